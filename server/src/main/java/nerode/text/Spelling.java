package nerode.text;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the word that a misspelt one was meant to be. */
public final class Spelling {
  private static final int LONGEST = 64;

  private Spelling() {}

  /** The first of the closest candidates, if it is close enough to be a slip of the fingers. */
  public static @Nullable String nearest(String word, Iterable<String> candidates) {
    if (word.length() > LONGEST) {
      return null;
    }
    String lower = word.toLowerCase(Locale.ROOT);
    String best = null;
    int bound = word.length() < 6 ? 2 : 3;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - word.length()) < bound && !candidate.equals(word)) {
        // Once a single slip is found, only a difference of case can beat it.
        int distance = 0;
        if (!candidate.equalsIgnoreCase(word)) {
          distance = bound == 1 ? 1 : distance(lower, candidate.toLowerCase(Locale.ROOT));
        }
        if (distance < bound) {
          best = candidate;
          bound = distance;
        }
      }
    }
    return best;
  }

  /** Insertions, deletions, replacements and swaps of neighbours each count one. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
