package nerode.explain.topics;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;

/** Strings of numbered symbols. */
final class Words {
  /** Shortest first, and then in the order of symbols. */
  static final Comparator<int[]> ORDER =
      Comparator.<int[]>comparingInt(word -> word.length).thenComparing(Arrays::compare);

  private Words() {}

  static int[] concat(int[]... parts) {
    return Arrays.stream(parts).flatMapToInt(Arrays::stream).toArray();
  }

  static int[] repeat(int[] word, int times) {
    return concat(Collections.nCopies(times, word).toArray(int[][]::new));
  }
}
