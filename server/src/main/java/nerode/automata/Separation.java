package nerode.automata;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Which states of a DFA are equivalent, and the first string that tells any other two apart, in O(m
 * log n) time and O(n) space. Covers unreachable states, and takes {@link Dfa#NONE} as a dead one.
 *
 * <p>After round k of the refinement, two states share a block if no string of up to k symbols
 * tells them apart. So the round that parted them is the length of their first distinguishing
 * string, and the tree of splits stands in for an n × n table.
 *
 * <p>Outputs tell states apart as accepting does, and a dead state gives none.
 */
public final class Separation {
  /** The {@link #distance} of equivalent states. */
  public static final int NEVER = Integer.MAX_VALUE;

  /** The class of the dead states, which may have no members. */
  public static final int DEAD = 0;

  private static final long FEW = 32;

  private final Dfa dfa;
  private final SplitTree tree;

  public Separation(Dfa dfa, Budget budget) {
    this.dfa = dfa;
    tree = new SplitTree(dfa);
    int round = 1;
    int firstNewBlock = 1;
    if (dfa.outputs().areInStates()) {
      OutputRounds.splitByStates(dfa, tree);
    } else if (dfa.outputs().areOnEdges()) {
      firstNewBlock = tree.blockCount;
      OutputRounds.splitByEdges(dfa, tree);
      round++;
    }
    int apart = dfa.outputs().exist() ? tree.countApart() : dfa.accepting.cardinality();
    // With one symbol, or few states apart from the rest, the first rounds can split only a little.
    if (dfa.symbolCount() > 1 && FEW * apart >= dfa.stateCount()) {
      SignatureRounds signatures = new SignatureRounds(dfa, tree);
      // Signature rounds are much the faster while blocks multiply. Each round that doubles them
      // earns one that does not, so there are O(log n) in all.
      for (int credit = 0; credit >= 0 && firstNewBlock < tree.blockCount; round++) {
        budget.spend(dfa.transitions().size());
        firstNewBlock = tree.blockCount;
        signatures.refine(round);
        credit += tree.blockCount >= 2 * firstNewBlock ? 1 : -1;
      }
    }
    if (firstNewBlock < tree.blockCount) {
      new SmallerHalfRounds(dfa, tree).finish(round, firstNewBlock, budget);
    }
  }

  /** Classes are numbered from 0 up to this. */
  public int classCount() {
    return tree.blockCount;
  }

  public int classOf(int state) {
    return state == Dfa.NONE ? DEAD : tree.blockOf[state];
  }

  public boolean isDead(int state) {
    return classOf(state) == DEAD;
  }

  /** The length of the shortest string that tells two states apart, or NEVER. O(log n). */
  public int distance(int p, int q) {
    int distance = NEVER;
    for (int a = classOf(p), b = classOf(q); a != b; ) {
      int later = Math.max(a, b);
      distance = tree.round[later];
      a = Math.min(a, b);
      b = tree.parent[later];
    }
    return distance;
  }

  /** The {@link #distance} from one state to every class. O(n). */
  public int[] distancesByClass(int state) {
    int[] distances = new int[classCount()];
    Arrays.fill(distances, -1);
    for (int block = classOf(state), left = NEVER; ; block = tree.parent[block]) {
      distances[block] = left;
      left = tree.round[block];
      if (block == DEAD) {
        break;
      }
    }
    for (int block = 1; block < distances.length; block++) {
      if (distances[block] < 0) {
        distances[block] = Math.min(distances[tree.parent[block]], tree.round[block]);
      }
    }
    return distances;
  }

  /** The first string that tells two states apart, or null if they are equivalent. */
  public int @Nullable [] firstDifference(int p, int q) {
    int length = distance(p, q);
    if (length == NEVER) {
      return null;
    }
    int[] word = new int[length];
    EdgePairs edges = new EdgePairs(dfa, dfa);
    edges.reset(p, q);
    for (int at = 0; at < length && edges.next(); ) {
      if (distance(edges.leftTarget, edges.rightTarget) == length - at - 1
          || edges.outputsDiffer()) {
        word[at++] = edges.symbol;
        edges.reset(edges.leftTarget, edges.rightTarget);
      }
    }
    return word;
  }
}
