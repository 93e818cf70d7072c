package nerode.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import nerode.automata.Nfa;
import nerode.automata.Reachability;
import nerode.automata.Transitions;
import nerode.automata.Walk;
import nerode.syntax.MachineKind;
import nerode.syntax.Quoting;
import nerode.syntax.StringLiteral;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * Checks strings against a machine as they come in, keeping nothing of them. A string fails at the
 * first step after which it can no longer be accepted or, where there are no verdicts, at a missing
 * transition. A {@link TraceStep} that says what was seen fails if the machine shows something
 * else.
 */
public final class TraceCheck {
  private final Machine machine;
  private final TraceReader reader;
  private final Walk walk;

  /** The states that a string may be in. */
  private final BitSet viable;

  private int[] states;
  private long step;
  private @Nullable Failure failure;

  /** Whether the last step said all that there is to see, so that being rejected is no failure. */
  private boolean isJudged;

  /**
   * @param step counted from 1; one past the last symbol if the string ends too early
   * @param symbol null at the start or the end
   * @param allowed the symbols that could have come there
   */
  public record Failure(
      long step,
      @Nullable String symbol,
      List<String> states,
      List<String> allowed,
      String message) {}

  public TraceCheck(Machine machine) {
    this.machine = machine;
    reader = new TraceReader(machine);
    Nfa graph = machine.classGraph().onRepresentatives();
    walk = new Walk(graph);
    viable = Reachability.live(graph);
    viable.set(0, machine.hasVerdicts() ? 0 : graph.stateCount());
    states = walk.start();
  }

  /**
   * @param isWhole false for a piece of a long string, which cannot be in quotes or brackets
   */
  public void read(String text, boolean isWhole) {
    if (failure != null) {
      return;
    }
    Alphabet alphabet = machine.alphabet();
    List<String> word =
        isWhole
            ? alphabet.read(text)
            : StringLiteral.split(Quoting.normalized(text), alphabet.isByCharacter());
    List<TraceStep> steps = stepsIn(text, word);
    if (steps == null) {
      word.forEach(symbol -> take(new TraceStep(symbol, List.of())));
    } else {
      steps.forEach(this::take);
    }
  }

  /** Whether a text gives outputs or verdicts beside this machine's symbols, as a test does. */
  public boolean isTest(String text) {
    List<TraceStep> steps = stepsIn(text, machine.alphabet().read(text));
    return steps != null && showSomething(steps) && steps.stream().allMatch(reader::hasKnownSymbol);
  }

  /** Null where reading it as a plain string does as well. */
  private @Nullable List<TraceStep> stepsIn(String text, List<String> asWord) {
    Alphabet alphabet = machine.alphabet();
    long known = asWord.stream().takeWhile(symbol -> alphabet.indexOf(symbol) >= 0).count();
    List<TraceStep> steps = known == asWord.size() ? null : reader.read(text);
    boolean isBetter =
        steps != null
            && (showSomething(steps)
                || (!alphabet.isByCharacter()
                    && steps.stream().takeWhile(reader::hasKnownSymbol).count() > known));
    return isBetter ? steps : null;
  }

  private static boolean showSomething(List<TraceStep> steps) {
    return steps.stream().anyMatch(step -> !step.seen().isEmpty());
  }

  /** Ends a string, and makes ready for the next. Null if it passes. */
  public @Nullable Failure finish() {
    if (failure == null && machine.hasVerdicts() && !isJudged && !accepts(states)) {
      step++;
      failure =
          notAllowed(
              null, "the string ends in " + Evidence.step(machine, states) + ", and is rejected");
    }
    Failure result = failure;
    failure = null;
    isJudged = false;
    step = 0;
    states = walk.start();
    return result;
  }

  private void take(TraceStep written) {
    String symbol = written.symbol();
    if (failure != null) {
      return;
    } else if (symbol == null) {
      compare(written, states, states.length == 0 ? null : machine.outputOf(states[0]));
      return;
    }
    step++;
    int number = machine.alphabet().indexOf(symbol);
    if (number < 0) {
      failure =
          notAllowed(symbol, Quoting.symbol(Prose.shorten(symbol, 40)) + " is not in the alphabet");
      return;
    }
    int[] next = walk.after(states, machine.classes().representative(number));
    compare(written, next, output(number, next));
    if (failure == null && !isJudged && !isViable(next)) {
      failure = notAllowed(symbol, Quoting.symbol(symbol) + " is not allowed in " + where());
    }
    states = next;
  }

  private @Nullable String output(int symbol, int[] next) {
    if (next.length == 0) {
      return null;
    }
    return machine.kind() == MachineKind.MEALY
        ? machine.outputOn(states[0], symbol)
        : machine.outputOf(next[0]);
  }

  private void compare(TraceStep written, int[] next, @Nullable String output) {
    isJudged = false;
    if (written.seen().isEmpty()) {
      return;
    }
    List<String> right = TraceStep.seenIn(machine, output, accepts(next));
    isJudged = written.seen().size() == right.size();
    if (!written.seen().equals(right.subList(0, Math.min(right.size(), written.seen().size())))) {
      String message =
          "the trace has %s, but in %s the machine has %s"
              .formatted(
                  Prose.shorten(written.written(), 200),
                  where(),
                  new TraceStep(written.symbol(), right).written());
      failure = new Failure(step, written.symbol(), machine.names(states), allowed(), message);
    }
  }

  private Failure notAllowed(@Nullable String symbol, String cause) {
    List<String> allowed = allowed();
    List<String> choices = new ArrayList<>();
    if (!allowed.isEmpty()) {
      choices.add(Prose.shorten(Quoting.symbols(allowed), 400));
    }
    if (accepts(states)) {
      choices.add("the end of the string");
    }
    return new Failure(
        step,
        symbol,
        machine.names(states),
        allowed,
        cause
            + ". Allowed there: "
            + (choices.isEmpty() ? "nothing" : String.join(", or ", choices)));
  }

  private List<String> allowed() {
    Transitions graph = machine.classGraph().onRepresentatives().transitions();
    int[] symbols =
        Arrays.stream(states)
            .flatMap(state -> IntStream.range(graph.first(state), graph.end(state)))
            .filter(
                edge -> graph.symbol(edge) != Transitions.EPSILON && viable.get(graph.target(edge)))
            .map(graph::symbol)
            .sorted()
            .distinct()
            .toArray();
    return machine.alphabet().decode(machine.classes().all(symbols));
  }

  private String where() {
    return states.length == 0 ? "the trap" : Evidence.step(machine, states);
  }

  private boolean isViable(int[] some) {
    for (int state : some) {
      if (viable.get(state)) {
        return true;
      }
    }
    return false;
  }

  private boolean accepts(int[] some) {
    return Arrays.stream(some).anyMatch(machine::isAccepting);
  }
}
