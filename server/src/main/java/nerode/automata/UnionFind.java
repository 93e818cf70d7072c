package nerode.automata;

import java.util.Arrays;

/** Disjoint sets of ints, with union by size and path halving. Grows as it is asked. */
public final class UnionFind {
  /** An element's parent plus one; for a root, one minus the size of its set. */
  private int[] links = new int[16];

  public int find(int element) {
    if (element >= links.length) {
      links = Arrays.copyOf(links, Math.max(element + 1, 2 * links.length));
    }
    int at = element;
    while (links[at] > 0) {
      int parent = links[at] - 1;
      if (links[parent] <= 0) {
        return parent;
      }
      links[at] = links[parent];
      at = links[at] - 1;
    }
    return at;
  }

  /** Returns whether the two were apart. */
  public boolean union(int a, int b) {
    int rootA = find(a);
    int rootB = find(b);
    if (rootA == rootB) {
      return false;
    }
    int larger = links[rootA] <= links[rootB] ? rootA : rootB;
    int smaller = rootA + rootB - larger;
    links[larger] += links[smaller] - 1;
    links[smaller] = larger + 1;
    return true;
  }
}
