package nerode.grading;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.automata.Nfa;
import nerode.automata.Transitions;
import nerode.formats.LoadedFile;
import nerode.model.Alphabet;
import nerode.model.Machine;
import nerode.model.Names;

/**
 * The states that an import puts inside an arrow whose label is a string, such as JFLAP's {@code
 * 0,1}. The student never saw them, so feedback leaves them out.
 */
final class ImplicitStates {
  /** {@code q0_2}, as an import names a state that it adds after q0 */
  private static final Pattern NUMBERED = Pattern.compile("(?s).*_[0-9]+");

  /** An arrow of the student's, as far as it has been followed. */
  private record Path(int from, String label, int at) {}

  private ImplicitStates() {}

  static Set<String> of(Machine machine, LoadedFile source) {
    if (source.imported() == null
        || machine.states().stream().noneMatch(name -> NUMBERED.matcher(name).matches())
        || source.imported().comments().stream().noneMatch(note -> note.contains("Added for"))) {
      return Set.of();
    }
    Nfa graph = machine.classGraph().onRepresentatives();
    int[] arrowsInto = new int[graph.stateCount()];
    graph.transitions().forEach((from, symbol, to) -> arrowsInto[to]++);
    String written = source.report().text().toString();
    return IntStream.range(0, graph.stateCount())
        .filter(state -> arrowsInto[state] == 1 && !graph.isStart(state))
        .mapToObj(machine.states()::get)
        .filter(name -> NUMBERED.matcher(name).matches() && !written.contains(name))
        .collect(toSet());
  }

  /** With each string as one symbol on one arrow again. It serves only as a picture. */
  static Machine folded(Answer answer) {
    Machine machine = answer.machine();
    Nfa graph = machine.graph();
    int[] own = IntStream.range(0, graph.stateCount()).filter(s -> !answer.isImplicit(s)).toArray();
    List<Path> arrows = arrows(answer, own);
    Alphabet labels =
        new Alphabet(arrows.stream().map(Path::label).filter(label -> !label.isEmpty()).toList());
    Transitions.Builder moves = new Transitions.Builder();
    for (Path arrow : arrows) {
      moves.add(
          Arrays.binarySearch(own, arrow.from),
          arrow.label.isEmpty() ? Transitions.EPSILON : labels.indexOf(arrow.label),
          Arrays.binarySearch(own, arrow.at));
    }
    BitSet accepting = new BitSet();
    IntStream.range(0, own.length).filter(s -> graph.isAccepting(own[s])).forEach(accepting::set);
    int[] starts = Arrays.stream(graph.starts()).map(s -> Arrays.binarySearch(own, s)).toArray();
    return new Machine(
        machine.name(),
        true,
        labels,
        new Names(machine.names(own)),
        new Nfa(labels.size(), moves.build(own.length), starts, accepting));
  }

  private static List<Path> arrows(Answer answer, int[] own) {
    Machine machine = answer.machine();
    Transitions moves = machine.graph().transitions();
    Deque<Path> pending = new ArrayDeque<>();
    Arrays.stream(own).forEach(state -> pending.add(new Path(state, "", state)));
    List<Path> arrows = new ArrayList<>();
    while (!pending.isEmpty()) {
      Path path = pending.remove();
      for (int edge = moves.first(path.at); edge < moves.end(path.at); edge++) {
        int symbol = moves.symbol(edge);
        String read = symbol == Transitions.EPSILON ? "" : machine.alphabet().symbols().get(symbol);
        Path longer = new Path(path.from, path.label + read, moves.target(edge));
        (answer.isImplicit(longer.at) ? pending : arrows).add(longer);
      }
    }
    return arrows;
  }
}
