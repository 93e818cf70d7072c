package nerode.analysis;

import java.util.List;
import java.util.Locale;
import nerode.analysis.binding.AnalyzedSection;
import nerode.model.Machine;
import nerode.syntax.Quoting;
import nerode.text.Ids;
import nerode.text.Prose;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Finds what a command names, or refuses with the reason. */
public final class Lookup {
  private Lookup() {}

  /** With no name, the first automaton. */
  public static AnalyzedSection automaton(Snapshot snapshot, @Nullable String name) {
    List<AnalyzedSection> all = snapshot.automata();
    if (all.isEmpty()) {
      throw new Refusal("There is no automaton in this file");
    }
    AnalyzedSection automaton =
        name == null ? all.get(0) : snapshot.automaton(Quoting.normalized(name));
    // The one picture of a document is named after the file, and is still its first.
    automaton =
        automaton == null
                && "1".equals(name)
                && all.size() == 1
                && !all.get(0).name().matches("\\d+")
            ? all.get(0)
            : automaton;
    if (automaton == null) {
      throw new Refusal(
          "There is no automaton named %s in this file. It has %s"
              .formatted(
                  Quoting.name(String.valueOf(name)),
                  Prose.list(all.size(), index -> Quoting.name(all.get(index).name()), "and")));
    }
    return automaton;
  }

  public static Machine machine(AnalyzedSection automaton) {
    Machine machine = automaton.machine();
    if (machine == null) {
      throw new Refusal(
          Quoting.name(automaton.name())
              + " has errors, or is defined by an automaton that has. Fix them first");
    }
    return machine;
  }

  /** In any case. */
  public static <T extends Enum<T>> T choice(String id, String kind, T[] all) {
    T found = Ids.find(id.toLowerCase(Locale.ROOT), all);
    if (found == null) {
      throw new Refusal(
          "There is no " + kind + " " + Quoting.name(id) + ". Choose one of: " + Ids.list(all));
    }
    return found;
  }

  /** The name may be given as it is, or quoted as in a file. */
  public static int state(Machine machine, String name) {
    int state = machine.states().indexOf(Quoting.normalized(name));
    state = state >= 0 ? state : machine.states().indexOf(Quoting.typed(name));
    if (state < 0) {
      throw new Refusal(
          "%s has no state %s. It has %s"
              .formatted(machine.label(), Quoting.name(name), Quoting.names(machine.states())));
    }
    return state;
  }
}
