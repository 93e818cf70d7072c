package nerode.automata;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A labelled graph in compressed sparse rows, so that cost follows the transitions there are and
 * not states × symbols. A state's edges are numbered from {@link #first} up to {@link #end}, sorted
 * by symbol and then target, without repeats.
 */
public final class Transitions {
  /** The symbol of a move that reads nothing. It sorts first. */
  public static final int EPSILON = -1;

  /** In place of an edge's number, where there is no such edge. */
  public static final int MISSING = -1;

  final int[] offsets;
  final int[] symbols;
  final int[] targets;
  private final boolean hasEpsilon;

  /** Takes over arrays that are already in order. */
  Transitions(int[] offsets, int[] symbols, int[] targets) {
    this.offsets = offsets;
    this.symbols = symbols;
    this.targets = targets;
    int lowest = 0;
    for (int symbol : symbols) {
      lowest = Math.min(lowest, symbol);
    }
    hasEpsilon = lowest == EPSILON;
  }

  public int stateCount() {
    return offsets.length - 1;
  }

  public int size() {
    return targets.length;
  }

  public int first(int state) {
    return offsets[state];
  }

  public int end(int state) {
    return offsets[state + 1];
  }

  public int symbol(int edge) {
    return symbols[edge];
  }

  public int target(int edge) {
    return targets[edge];
  }

  /** The state's first edge on this symbol or a later one; {@link #end} if there is none. */
  public int seek(int state, int symbol) {
    int low = first(state);
    int high = end(state);
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (symbols[middle] < symbol) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The state's first edge on a symbol, or {@link #MISSING}. */
  public int edge(int state, int symbol) {
    int edge = seek(state, symbol);
    return edge < end(state) && symbols[edge] == symbol ? edge : MISSING;
  }

  /** Whether no edge is an ε-move and no state has two edges on one symbol. */
  public boolean isDeterministic() {
    for (int state = 0; state < stateCount(); state++) {
      if (!isDeterministic(state)) {
        return false;
      }
    }
    return true;
  }

  public boolean isDeterministic(int state) {
    int previous = EPSILON;
    for (int edge = first(state); edge < end(state); edge++) {
      if (symbols[edge] == previous) {
        return false;
      }
      previous = symbols[edge];
    }
    return true;
  }

  public boolean hasEpsilon() {
    return hasEpsilon;
  }

  /** Calls the visitor with every edge, in order. */
  public void forEach(Visitor visitor) {
    for (int state = 0; state < stateCount(); state++) {
      for (int edge = first(state); edge < end(state); edge++) {
        visitor.visit(state, symbols[edge], targets[edge]);
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Transitions that
        && Arrays.equals(offsets, that.offsets)
        && Arrays.equals(symbols, that.symbols)
        && Arrays.equals(targets, that.targets);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(targets);
  }

  /** Receives edges. */
  public interface Visitor {
    void visit(int source, int symbol, int target);
  }

  /** Collects edges in any order. */
  public static final class Builder {
    private final IntList sources;
    private final IntList symbols;
    private final IntList targets;

    public Builder() {
      this(8);
    }

    public Builder(int capacity) {
      sources = new IntList(capacity);
      symbols = new IntList(capacity);
      targets = new IntList(capacity);
    }

    public void add(int source, int symbol, int target) {
      sources.add(source);
      symbols.add(symbol);
      targets.add(target);
    }

    /** The number of edges added, repeats included. */
    public int size() {
      return sources.size();
    }

    /** The number of edges added from each state, repeats included. */
    public int[] countBySource(int stateCount) {
      int[] counts = new int[stateCount];
      for (int edge = 0; edge < size(); edge++) {
        counts[sources.get(edge)]++;
      }
      return counts;
    }

    public Transitions build(int stateCount) {
      int[] counts = countBySource(stateCount);
      int[] offsets = new int[stateCount + 1];
      for (int state = 0; state < stateCount; state++) {
        offsets[state + 1] = offsets[state] + counts[state];
      }
      if (isInOrder()) {
        return new Transitions(offsets, symbols.toArray(), targets.toArray());
      }
      long[] packed = new long[size()];
      int[] next = offsets.clone();
      for (int edge = 0; edge < size(); edge++) {
        packed[next[sources.get(edge)]++] = pack(edge);
      }
      IntList sortedSymbols = new IntList(size());
      IntList sortedTargets = new IntList(size());
      for (int state = 0, from = 0; state < stateCount; from = next[state++]) {
        Arrays.sort(packed, from, next[state]);
        for (int edge = from; edge < next[state]; edge++) {
          if (edge == from || packed[edge] != packed[edge - 1]) {
            sortedSymbols.add((int) (packed[edge] >> 32));
            sortedTargets.add((int) packed[edge]);
          }
        }
        offsets[state + 1] = sortedTargets.size();
      }
      return new Transitions(offsets, sortedSymbols.toArray(), sortedTargets.toArray());
    }

    private boolean isInOrder() {
      for (int edge = 1; edge < size(); edge++) {
        int step = sources.get(edge) - sources.get(edge - 1);
        if (step < 0 || (step == 0 && pack(edge) <= pack(edge - 1))) {
          return false;
        }
      }
      return true;
    }

    private long pack(int edge) {
      return ((long) symbols.get(edge) << 32) | targets.get(edge);
    }
  }
}
