package nerode.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import nerode.analysis.ExpectedVerdicts;
import nerode.automata.Budget;
import nerode.automata.Run;
import nerode.automata.Transitions;
import nerode.model.ClassGraph;
import nerode.model.Evidence;
import nerode.model.Machine;
import nerode.syntax.Quoting;
import nerode.text.Prose;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A run to step through in the diagram.
 *
 * @param steps one before the first symbol and one after each; the last is empty if it gets stuck
 * @param expected what an {@code expect} line wants for the string, if any does
 */
public record DiagramRun(
    List<String> symbols,
    List<Step> steps,
    boolean accepted,
    String summary,
    @Nullable Expected expected) {
  static final int LONGEST = 2_000;
  private static final int MOST_STRINGS = 100;

  /** Far more than a diagram draws. A large NFA may be in most of its states at every step. */
  private static final int MOST_LISTED = 1_000;

  /** The states that the run is in, and the edges that it has just followed. */
  public record Step(List<String> states, List<FollowedEdge> edges, String description) {}

  public record FollowedEdge(String from, String to) {}

  public record Expected(int line, boolean accepted) {}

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
  public DiagramRun judgedBy(ExpectedVerdicts verdicts) {
    Expected telling =
        verdicts.of(symbols).stream()
            .min(Comparator.comparing(each -> each.accepts() == accepted))
            .map(each -> new Expected(each.line(), each.accepts()))
            .orElse(null);
    return new DiagramRun(symbols, steps, accepted, summary, telling);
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
    String summary =
        subject
            + (run.accepted() ? " is accepted: " : " is rejected: ")
            + Evidence.run(machine, word, run);
    return new DiagramRun(word, steps, run.accepted(), summary, null);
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
