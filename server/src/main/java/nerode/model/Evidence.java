package nerode.model;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.automata.Run;
import nerode.syntax.Quoting;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** Runs and other evidence, put into words that the editor and the command line share. */
public final class Evidence {
  private static final int LONGEST_PATH = 16;
  private static final int LARGEST_SET = 8;

  private Evidence() {}

  /** "A → C → B"; for an NFA the sets, as "{A} → {A, B}". A long one loses its middle. */
  public static String path(Machine machine, Run run) {
    List<int[]> steps = run.steps();
    StringJoiner path = new StringJoiner(" → ");
    for (int index = 0; index < steps.size(); index++) {
      if (steps.size() > LONGEST_PATH && index == LONGEST_PATH / 2) {
        path.add("…");
        index = steps.size() - LONGEST_PATH / 2 + 1;
      }
      path.add(step(machine, steps.get(index)));
    }
    return path.toString();
  }

  /** The state, or for an NFA the set of states. */
  public static String step(Machine machine, int[] states) {
    String listed =
        machine
            .inOrder(states)
            .limit(LARGEST_SET)
            .map(machine::show)
            .collect(Collectors.joining(", "));
    String rest = states.length > LARGEST_SET ? ", …" : "";
    return machine.isNfa() ? "{" + listed + rest + "}" : listed;
  }

  /** Why a run ended as it did: "D is not accepting", "B has no transition on b". */
  public static String outcome(Machine machine, List<String> word, Run run) {
    return outcome(machine, word, run, UnaryOperator.identity());
  }

  /** With each name passed through {@code markup}. */
  public static String outcome(
      Machine machine, List<String> word, Run run, UnaryOperator<String> markup) {
    int[] last = run.steps().get(run.symbolsRead());
    String where = markup.apply(step(machine, last));
    if (run.symbolsRead() < word.size()) {
      String symbol = word.get(run.symbolsRead());
      String shown = markup.apply(Quoting.symbol(symbol));
      return machine.alphabet().indexOf(symbol) < 0
          ? shown + " is not in the alphabet"
          : where + " has no transition on " + shown;
    } else if (run.accepted()) {
      return markup.apply(
              machine.show(
                  Arrays.stream(last).filter(machine::isAccepting).findFirst().orElseThrow()))
          + " is accepting";
    }
    return machine.isNfa() ? "no state of " + where + " is accepting" : where + " is not accepting";
  }

  /** The path, and its outcome unless the string is accepted. */
  public static String run(Machine machine, List<String> word, Run run) {
    return path(machine, run) + (run.accepted() ? "" : ", and " + outcome(machine, word, run));
  }

  /** "a or b". */
  public static String missingSymbols(Machine machine, int state) {
    int[] missing = machine.classGraph().missingSymbols(state);
    return Prose.list(missing.length, index -> machine.alphabet().show(missing[index]), "or");
  }

  /** "\"bb\" is accepted from B but not from A". */
  public static String difference(Machine machine, int p, int q, int[] word) {
    String shown = machine.alphabet().show(word);
    if (machine.hasOutputs()) {
      String fromP = Response.from(machine, p, word).lastOutput();
      String fromQ = Response.from(machine, q, word).lastOutput();
      if (!Objects.equals(fromP, fromQ)) {
        return "%s ends with %s from %s but with %s from %s"
            .formatted(shown, output(fromP), machine.show(p), output(fromQ), machine.show(q));
      }
    }
    int accepting = machine.acceptsFrom(p, word) ? p : q;
    return "%s is accepted from %s but not from %s"
        .formatted(shown, machine.show(accepting), machine.show(p + q - accepting));
  }

  /** "the output x", or "no output". */
  public static String output(@Nullable String output) {
    return (output == null ? "" : "the output ") + OutputStrings.show(output);
  }

  /** What becomes of a string after a missing transition. */
  public static String fateInTheTrap(Machine machine) {
    return machine.hasVerdicts() ? "is rejected" : "gives no further output";
  }

  /** Why a DFA's states are equivalent, or those of a machine with outputs. */
  public static String whyEquivalent(Machine machine) {
    if (!machine.hasOutputs()) {
      return "they accept the same strings";
    }
    return "they give the same outputs on every string"
        + (machine.accepting().isEmpty() ? "" : ", and accept the same ones");
  }

  /**
   * What follows a string in a sentence on its run: "is accepted: A → B", "gives "01": A → B → A".
   */
  public static String result(Machine machine, List<String> word, Run run) {
    String verdict = run.accepted() ? "is accepted" : "is rejected";
    if (!machine.hasOutputs()) {
      return verdict + ": " + run(machine, word, run);
    }
    Response response =
        Response.from(machine, run.steps().get(0)[0], machine.alphabet().encode(word));
    String gives = "gives " + OutputStrings.show(response.given(), machine.outputs());
    if (machine.hasVerdicts()) {
      return gives + " and " + verdict + ": " + run(machine, word, run);
    }
    return gives
        + ": "
        + (run.symbolsRead() < word.size() ? run(machine, word, run) : path(machine, run));
  }

  /** Whether a run is accepted or, where there are no verdicts, reads the whole string. */
  public static boolean succeeds(Machine machine, List<String> word, Run run) {
    return machine.hasVerdicts() ? run.accepted() : run.symbolsRead() == word.size();
  }

  /**
   * One reason why a DFA is not minimal.
   *
   * @param mostNamed of a class of equivalent states
   * @param ifDead follows the name of a partial DFA's dead state
   */
  public static String spareState(Machine dfa, int mostNamed, String ifDead) {
    StateFacts facts = dfa.facts();
    int dead = 0;
    for (int state = 0; state < dfa.states().size(); state++) {
      if (!facts.isReachable(state)) {
        return dfa.show(state) + " is unreachable";
      } else if (facts.classSize(state) > 1) {
        return dfa.show(facts.firstOfClass(state, mostNamed)) + " are equivalent";
      }
      dead = facts.isUseless(state) ? state : dead;
    }
    return dfa.show(dead) + " " + ifDead;
  }

  /** "only X has c", or null if the two alphabets have the same symbols. */
  public static @Nullable String alphabetsDiffer(
      String leftLabel, Alphabet left, String rightLabel, Alphabet right) {
    String sides =
        Stream.of(extra(leftLabel, left, right), extra(rightLabel, right, left))
            .filter(side -> !side.isEmpty())
            .collect(Collectors.joining(", and "));
    return sides.isEmpty() ? null : "The alphabets differ: " + sides;
  }

  private static String extra(String label, Alphabet own, Alphabet other) {
    List<String> extra =
        own.symbols().stream().filter(symbol -> other.indexOf(symbol) < 0).toList();
    return extra.isEmpty()
        ? ""
        : "only %s has %s"
            .formatted(
                label, Prose.list(extra.size(), index -> Quoting.symbol(extra.get(index)), "and"));
  }
}
