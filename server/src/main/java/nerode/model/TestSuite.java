package nerode.model;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import nerode.automata.Budget;
import nerode.automata.WpMethod;
import nerode.syntax.MachineKind;
import nerode.text.Fields;
import org.jspecify.annotations.Nullable;

/** Tests for an implementation of a machine, each with all that it must show. */
public final class TestSuite {
  private final Machine machine;
  private final List<int[]> words;

  /**
   * @param extraStates how many more states than the minimal complete machine an implementation may
   *     have
   * @throws LimitExceeded if the suite is too large
   */
  public TestSuite(Machine given, int extraStates, Budget budget) {
    machine = given.minimal(budget);
    // An implementation may treat each symbol in its own way, so each is tried in each state.
    WpMethod.checkSize((double) machine.states().size() * machine.alphabet().size());
    words =
        WpMethod.tests(
            machine.classGraph().over(machine.alphabet()).asDfa(), extraStates, budget.renewed());
  }

  public int size() {
    return words.size();
  }

  public long symbolCount() {
    return words.stream().mapToLong(word -> word.length).sum();
  }

  /** Of the minimal complete machine. */
  public int stateCount() {
    return machine.states().size();
  }

  /** A test's JSON, whose names are a stable interface. */
  public Map<String, @Nullable Object> fields(int test) {
    Response response = Response.from(machine, 0, words.get(test));
    Map<String, @Nullable Object> fields =
        Fields.of("word", machine.alphabet().decode(words.get(test)));
    if (machine.hasOutputs()) {
      fields.put("outputs", response.outputs());
    }
    if (machine.hasVerdicts()) {
      fields.put("accepted", response.verdicts());
    }
    return fields;
  }

  /** A test as {@link TraceStep}s. */
  public String line(int test) {
    int[] word = words.get(test);
    Response response = Response.from(machine, 0, word);
    boolean showsStart = machine.hasVerdicts() || machine.kind() == MachineKind.MOORE;
    StringJoiner line = new StringJoiner(" ");
    for (int read = showsStart ? 0 : 1; read <= word.length; read++) {
      String symbol = read == 0 ? null : machine.alphabet().symbols().get(word[read - 1]);
      line.add(
          new TraceStep(
                  symbol,
                  TraceStep.seenIn(
                      machine, response.outputAfter(read), response.verdicts().get(read)))
              .written());
    }
    return line.toString();
  }
}
