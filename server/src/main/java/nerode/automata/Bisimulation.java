package nerode.automata;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Strong bisimilarity on an NFA: two states agree on accepting, and each matches the other's moves
 * with moves to bisimilar states. An ε-move counts as a move on a symbol of its own.
 *
 * <p>Paige and Tarjan's refinement (1987), in O(m log n). A state's edges on one symbol into what
 * was once one block share a counter. When a smaller half is taken out of that, a counter that
 * falls to zero tells, with no look at the larger half, that the state has no edge there.
 */
public final class Bisimulation {
  private static final int NONE = -1;

  private final Blocks blocks;
  private final IncomingEdges incoming;
  private int blockCount = 1;

  private final int[] counterOf;
  private final int[] counts;

  /** While a splitter is handled, the counter that takes over each old one's edges into it. */
  private final int[] successor;

  private final IntList freeCounters = new IntList();

  /** Pairs of an old counter and its state. */
  private final IntList drawnOn = new IntList();

  private Bisimulation(Nfa nfa) {
    Transitions graph = nfa.transitions();
    blocks = new Blocks(new int[nfa.stateCount()], blockCount);
    incoming = new IncomingEdges(graph, nfa.symbolCount());
    counterOf = new int[graph.size()];
    counts = new int[graph.size() + nfa.stateCount()];
    successor = new int[counts.length];
    Arrays.fill(successor, NONE);
    for (int edge = 0; edge < graph.size(); edge++) {
      counterOf[edge] = graph.seek(incoming.all.sources[edge], incoming.all.symbols[edge]);
      counts[counterOf[edge]]++;
    }
    IntStream.range(0, counts.length)
        .filter(counter -> counts[counter] == 0)
        .forEach(freeCounters::add);
  }

  /** For each state a number, at most the number of states, that just the bisimilar ones share. */
  public static int[] classes(Nfa nfa, Budget budget) {
    Bisimulation refinement = new Bisimulation(nfa);
    Blocks blocks = refinement.blocks;
    refinement.splitByEdgesInto(0, nfa.stateCount(), budget);
    nfa.accepting.stream().forEach(blocks::mark);
    refinement.splitMarked();
    for (int block = 1; block < refinement.blockCount; block++) {
      refinement.splitByEdgesInto(blocks.begin(block), blocks.end(block), budget);
    }
    return IntStream.range(0, nfa.stateCount()).map(blocks::blockOf).toArray();
  }

  /** Whether each start state of either automaton is bisimilar to one of the other's. */
  public static boolean areBisimilar(Nfa left, Nfa right, Budget budget) {
    int offset = left.stateCount();
    int[] classes = classes(Operations.sideBySide(left, right, budget), budget);
    return Arrays.equals(
        Arrays.stream(left.starts()).map(state -> classes[state]).sorted().distinct().toArray(),
        Arrays.stream(right.starts())
            .map(state -> classes[offset + state])
            .sorted()
            .distinct()
            .toArray());
  }

  private void splitByEdgesInto(int begin, int end, Budget budget) {
    budget.spend(incoming.gather(blocks, begin, end));
    for (int run = 0; run < incoming.runCount(); run++) {
      for (int at = incoming.runBegin(run); at < incoming.runEnd(run); at++) {
        move(incoming.edge(at), incoming.source(at));
      }
      splitMarked();
      while (!drawnOn.isEmpty()) {
        int state = drawnOn.removeLast();
        int counter = drawnOn.removeLast();
        successor[counter] = NONE;
        if (counts[counter] == 0) {
          freeCounters.add(counter);
          blocks.mark(state);
        }
      }
      splitMarked();
    }
  }

  private void move(int edge, int source) {
    int old = counterOf[edge];
    if (successor[old] == NONE) {
      successor[old] = freeCounters.removeLast();
      drawnOn.add(old);
      drawnOn.add(source);
      blocks.mark(source);
    }
    counterOf[edge] = successor[old];
    counts[old]--;
    counts[successor[old]]++;
  }

  private void splitMarked() {
    while (blocks.hasTouched()) {
      int block = blocks.nextTouched();
      if (blocks.unmarkedCount(block) == 0) {
        blocks.unmark(block);
      } else {
        blocks.split(block, blocks.markedCount(block) <= blocks.unmarkedCount(block), blockCount++);
      }
    }
  }
}
