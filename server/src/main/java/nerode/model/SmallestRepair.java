package nerode.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import nerode.automata.Budget;
import nerode.syntax.Quoting;
import nerode.text.Fields;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * The fewest edits that were found to give an automaton a goal's language.
 *
 * @param edits null where an NFA has no repair of one edit, or none was found
 * @param atLeast how many are proven to be needed
 * @param suspects the automaton's states that the edits concern
 */
public record SmallestRepair(
    @Nullable List<AutomatonEdit> edits, int atLeast, List<String> suspects) {
  public static SmallestRepair of(Machine machine, Language goal, Budget budget) {
    return new RepairSearch(machine, goal).finish(budget);
  }

  public boolean isExact() {
    return edits != null && edits.size() == atLeast;
  }

  /** Whether the language is right as it is. */
  public boolean isNeedless() {
    return isExact() && atLeast == 0;
  }

  /** How far off it is, with nothing that gives the edits away. */
  public String summary() {
    if (edits == null) {
      return "No repair of one edit was found";
    }
    return isExact()
        ? Prose.count(atLeast, "edit") + " from right"
        : "At least "
            + Prose.count(atLeast, "edit")
            + " from right, and at most "
            + Prose.number(edits.size());
  }

  public List<String> sentences() {
    return edits == null ? List.of() : edits.stream().map(SmallestRepair::sentence).toList();
  }

  public Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields =
        Fields.of(
            "distance",
            edits == null ? null : edits.size(),
            "exact",
            isExact(),
            "edits",
            edits == null ? List.of() : edits.stream().map(SmallestRepair::fields).toList());
    if (!isExact()) {
      fields.put("atLeast", atLeast);
    }
    return fields;
  }

  private static Object fields(AutomatonEdit edit) {
    if (edit instanceof AutomatonEdit.Redirect move) {
      return Fields.of(
          "kind",
          "transition",
          "state",
          move.state(),
          "symbol",
          move.symbol(),
          "was",
          move.was(),
          "to",
          move.to());
    } else if (edit instanceof AutomatonEdit.SetAccepting role) {
      return Fields.of("kind", role.accepts() ? "accept" : "reject", "state", role.state());
    }
    return edit instanceof AutomatonEdit.SetStart start
        ? Fields.of("kind", "start", "state", start.state())
        : Fields.of("kind", "add-state", "state", ((AutomatonEdit.AddState) edit).state());
  }

  private static String sentence(AutomatonEdit edit) {
    if (edit instanceof AutomatonEdit.Redirect move) {
      return sentenceOnTransition(move);
    } else if (edit instanceof AutomatonEdit.SetAccepting role) {
      return "Make "
          + Quoting.name(role.state())
          + (role.accepts() ? " accepting." : " not accepting.");
    }
    return edit instanceof AutomatonEdit.SetStart start
        ? "Start at " + Quoting.name(start.state()) + "."
        : "Add a state " + Quoting.name(((AutomatonEdit.AddState) edit).state()) + ".";
  }

  private static String sentenceOnTransition(AutomatonEdit.Redirect move) {
    String from =
        Quoting.name(move.state())
            + " on "
            + (move.symbol().isEmpty() ? "ε" : Quoting.symbol(move.symbol()));
    String was = move.was();
    String to = move.to();
    if (to == null) {
      return "Remove the transition from "
          + from
          + " to "
          + Quoting.name(requireNonNull(was))
          + ".";
    } else if (was == null) {
      return "Add a transition from " + from + " to " + Quoting.name(to) + ".";
    }
    return "From " + from + ", go to " + Quoting.name(to) + ", not to " + Quoting.name(was) + ".";
  }
}
