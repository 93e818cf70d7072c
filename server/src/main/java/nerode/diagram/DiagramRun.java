package nerode.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.analysis.ExpectedVerdicts;
import nerode.automata.Budget;
import nerode.automata.Run;
import nerode.automata.Transitions;
import nerode.model.ClassGraph;
import nerode.model.Evidence;
import nerode.model.Machine;
import nerode.model.OutputStrings;
import nerode.model.Response;
import nerode.syntax.Quoting;
import nerode.text.Prose;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A run to step through in the diagram.
 *
 * @param steps one before the first symbol and one after each; the last is empty if it gets stuck
 * @param expected what an {@code expect} line wants for the string, if any does
 * @param accepted in a machine with no accepting state but outputs, whether the whole string is
 *     read
 * @param outputs for each symbol, or empty for none; null in an automaton without outputs
 */
public record DiagramRun(
    List<String> symbols,
    List<Step> steps,
    boolean accepted,
    String summary,
    @Nullable Expected expected,
    @Nullable List<String> outputs) {
  static final int LONGEST = 2_000;
  private static final int MOST_STRINGS = 100;

  /** Far more than a diagram draws. A large NFA may be in most of its states at every step. */
  private static final int MOST_LISTED = 1_000;

  /** The states that the run is in, and the edges that it has just followed. */
  public record Step(List<String> states, List<FollowedEdge> edges, String description) {}

  public record FollowedEdge(String from, String to) {}

  /**
   * @param gives set if the run gives something else
   */
  public record Expected(int line, boolean accepted, @Nullable String gives) {
    public Expected(int line, boolean accepted) {
      this(line, accepted, null);
    }
  }

  /** The run of a string as the user typed it. */
  public static DiagramRun of(DiagramSubject subject, String typed, Budget budget) {
    Machine machine = subject.machine();
    List<String> word = machine.alphabet().read(typed);
    if (word.size() > LONGEST) {
      throw new Refusal(
          "The diagram runs strings of up to "
              + Prose.count(LONGEST, "symbol")
              + ". For a longer one, use the command line's \"nerode run\"");
    }
    return of(machine, machine.classGraph(), word, machine.alphabet().show(word), budget);
  }

  /** With the first expectation that it fails, or else the first that it meets. */
  public DiagramRun judgedBy(ExpectedVerdicts verdicts, Machine machine) {
    List<Expected> all = new ArrayList<>();
    if (machine.hasVerdicts()) {
      verdicts.of(symbols).forEach(each -> all.add(new Expected(each.line(), each.accepts())));
    }
    for (ExpectedVerdicts.ExpectedOutputs each :
        machine.hasOutputs()
            ? verdicts.outputsOf(symbols)
            : List.<ExpectedVerdicts.ExpectedOutputs>of()) {
      boolean isMet = each.outputs().equals(Response.of(machine, symbols).given());
      all.add(
          new Expected(
              each.line(),
              accepted,
              isMet ? null : OutputStrings.show(each.outputs(), machine.outputs())));
    }
    Expected telling =
        all.stream()
            .min(Comparator.comparing(each -> each.accepted == accepted && each.gives == null))
            .orElse(null);
    return new DiagramRun(symbols, steps, accepted, summary, telling, outputs);
  }

  /** The runs of all the strings in a text. */
  public static List<DiagramRun> ofEach(DiagramSubject subject, String typed, Budget budget) {
    return subject.machine().alphabet().cutIntoStrings(typed).stream()
        .limit(MOST_STRINGS)
        .map(string -> of(subject, string, budget))
        .toList();
  }

  static DiagramRun from(Machine machine, int state, List<String> word, Budget budget) {
    return of(
        machine,
        machine.classGraph().startingAt(state),
        word,
        "From " + machine.show(state) + " it",
        budget);
  }

  private static DiagramRun of(
      Machine machine, ClassGraph graph, List<String> word, String subject, Budget budget) {
    int[] symbols = machine.alphabet().encode(word);
    Run run = graph.run(symbols, budget);
    Response response =
        machine.hasOutputs() ? Response.from(machine, run.steps().get(0)[0], symbols) : null;
    List<Step> steps = new ArrayList<>();
    for (int read = 0; read <= run.symbolsRead(); read++) {
      int[] states = run.steps().get(read);
      Set<FollowedEdge> edges = new LinkedHashSet<>();
      String description = "Starts in " + Evidence.step(machine, states);
      if (read > 0) {
        int[] before = run.steps().get(read - 1);
        addEdges(machine, before, symbols[read - 1], edges);
        description =
            progress(read, word)
                + Evidence.step(machine, before)
                + " reads "
                + Quoting.symbol(word.get(read - 1))
                + " and goes to "
                + Evidence.step(machine, states);
      }
      String output = response == null ? null : response.outputAfter(read);
      description += output == null ? "" : ", giving " + Quoting.symbol(output);
      addEdges(machine, states, Transitions.EPSILON, edges);
      steps.add(
          new Step(
              machine.names(Arrays.copyOf(states, Math.min(states.length, MOST_LISTED))),
              List.copyOf(edges),
              description));
    }
    if (run.symbolsRead() < word.size()) {
      steps.add(
          new Step(
              List.of(),
              List.of(),
              progress(steps.size(), word) + Evidence.outcome(machine, word, run)));
    }
    String summary = subject + " " + Evidence.result(machine, word, run);
    List<String> outputs =
        response == null
            ? null
            : IntStream.rangeClosed(1, word.size())
                .mapToObj(read -> Objects.requireNonNullElse(response.outputAfter(read), ""))
                .toList();
    return new DiagramRun(
        word, steps, Evidence.succeeds(machine, word, run), summary, null, outputs);
  }

  private static String progress(int read, List<String> word) {
    return "Step " + read + " of " + word.size() + ": ";
  }

  private static void addEdges(
      Machine machine, int[] sources, int symbol, Set<FollowedEdge> edges) {
    for (int source : sources) {
      for (int target : machine.classGraph().targets(source, symbol)) {
        if (edges.size() == MOST_LISTED) {
          return;
        }
        edges.add(new FollowedEdge(machine.states().get(source), machine.states().get(target)));
      }
    }
  }
}
