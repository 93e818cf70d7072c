package nerode.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import nerode.model.Alphabet;
import nerode.model.Arrow;
import nerode.model.Machine;
import nerode.model.SymbolClasses;
import org.jspecify.annotations.Nullable;

/**
 * Transitions by the names of their states and symbols, to be changed one at a time. An edge stands
 * for a whole class of symbols, and is named after the class's representative.
 */
final class NamedEdges {
  record Edge(String symbol, Effect effect) {
    String target() {
      return effect.target;
    }
  }

  /** Where a transition leads and, in a Mealy machine, what it gives. */
  record Effect(String target, @Nullable String output) {}

  private final Map<String, Set<Edge>> edges = new HashMap<>();
  private SymbolClasses classes = SymbolClasses.single(Alphabet.EMPTY);

  NamedEdges() {}

  NamedEdges(Machine machine) {
    classes = machine.classes();
    List<String> states = machine.states();
    List<String> symbols = machine.alphabet().symbols();
    machine
        .classGraph()
        .onRepresentatives()
        .transitions()
        .forEach(
            (from, symbol, to) ->
                from(states.get(from))
                    .add(
                        new Edge(
                            symbol < 0 ? Arrow.EPSILON : symbols.get(symbol),
                            new Effect(states.get(to), machine.outputOn(from, symbol)))));
  }

  Set<Edge> from(String state) {
    return edges.computeIfAbsent(state, key -> new LinkedHashSet<>());
  }

  void removeState(String state) {
    edges.remove(state);
    edges.values().forEach(each -> each.removeIf(edge -> edge.target().equals(state)));
  }

  /** Splits the classes so that each label, whose symbols may be new, is made of whole classes. */
  void makeRoomFor(List<List<String>> labels) {
    Alphabet named =
        new Alphabet(
            labels.stream().flatMap(List::stream).filter(symbol -> !symbol.isEmpty()).toList());
    refine(
        SymbolClasses.of(
            classes.alphabet().joinedWith(named),
            splitter -> {
              splitter.by(classes);
              labels.forEach(splitter::together);
            }));
  }

  /** Splits the classes of both until they are the same, so that their edges can be compared. */
  void alignWith(NamedEdges other) {
    SymbolClasses common =
        SymbolClasses.of(
            classes.alphabet().joinedWith(other.classes.alphabet()),
            splitter -> {
              splitter.by(classes);
              splitter.by(other.classes);
            });
    refine(common);
    other.refine(common);
  }

  /** Of a label that {@link #makeRoomFor} has been given. */
  List<String> representatives(List<String> label) {
    return label.stream()
        .filter(symbol -> symbol.isEmpty() || classes.representatives().indexOf(symbol) >= 0)
        .toList();
  }

  /** An edge for each symbol of some edges' classes. */
  List<Edge> spread(List<Edge> some) {
    if (classes.areSingle()) {
      return some;
    }
    Alphabet alphabet = classes.alphabet();
    return some.stream()
        .flatMap(edge -> members(edge.symbol).map(symbol -> new Edge(symbol, edge.effect)))
        .sorted(Comparator.comparingInt(edge -> alphabet.indexOf(edge.symbol)))
        .toList();
  }

  private Stream<String> members(String representative) {
    Alphabet alphabet = classes.alphabet();
    return representative.isEmpty()
        ? Stream.of(Arrow.EPSILON)
        : alphabet.decode(classes.all(alphabet.encode(List.of(representative)))).stream();
  }

  private void refine(SymbolClasses finer) {
    Map<String, List<String>> parts = new HashMap<>();
    parts.put(Arrow.EPSILON, List.of(Arrow.EPSILON));
    for (String symbol : finer.representatives().symbols()) {
      int known = classes.alphabet().indexOf(symbol);
      if (known >= 0) {
        String representative = classes.alphabet().symbols().get(classes.representative(known));
        parts.computeIfAbsent(representative, key -> new ArrayList<>()).add(symbol);
      }
    }
    classes = finer;
    for (Set<Edge> own : edges.values()) {
      List<Edge> coarse = List.copyOf(own);
      own.clear();
      for (Edge edge : coarse) {
        parts
            .getOrDefault(edge.symbol, List.of())
            .forEach(part -> own.add(new Edge(part, edge.effect)));
      }
    }
  }
}
