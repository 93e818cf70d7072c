package nerode.automata;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Groups the symbols that every state treats alike. O(m). */
public final class AlikeSymbols {
  private AlikeSymbols() {}

  /**
   * In the order of their first symbols, and without ε.
   *
   * @param mostUngrouped in an alphabet of up to this size each symbol stays alone
   * @param automata over one alphabet
   */
  public static List<int[]> of(int mostUngrouped, Nfa... automata) {
    List<IntList> behaviours =
        Stream.generate(IntList::new).limit(automata[0].symbolCount()).toList();
    for (Nfa automaton : automata) {
      automaton
          .transitions()
          .forEach(
              (source, symbol, target) -> {
                if (symbol != Transitions.EPSILON) {
                  behaviours.get(symbol).add(source);
                  behaviours.get(symbol).add(target);
                  if (automaton.outputs().areOnEdges()) {
                    behaviours.get(symbol).add(automaton.outputOn(source, symbol));
                  }
                }
              });
      behaviours.forEach(behaviour -> behaviour.add(Dfa.NONE));
    }
    TupleTable distinct = new TupleTable();
    Map<Integer, IntList> classes = new LinkedHashMap<>();
    for (int symbol = 0; symbol < behaviours.size(); symbol++) {
      int[] behaviour = behaviours.get(symbol).toArray();
      int group =
          behaviours.size() <= mostUngrouped
              ? symbol
              : distinct.intern(behaviour, behaviour.length);
      classes.computeIfAbsent(group, key -> new IntList()).add(symbol);
    }
    return classes.values().stream().map(IntList::toArray).toList();
  }
}
