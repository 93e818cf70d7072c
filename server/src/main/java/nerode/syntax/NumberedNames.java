package nerode.syntax;

import java.util.Arrays;

/**
 * Finds a name such as {@code q31415} by its number. The states of a large file are nearly always
 * numbered, and then they need neither a hash table nor a String each.
 *
 * <p>A name's code is its number and the index of its prefix. Whether it has one never changes.
 */
final class NumberedNames {
  static final int NONE = -1;

  private static final int PREFIXES = 4;

  /** A small file has no use for codes. */
  private static final int FEWEST_DIGITS = 3;

  private static final int MOST_DIGITS = 8;

  /** Higher numbers are too sparse for an array. */
  private final int highest;

  private final String[] prefixes = new String[PREFIXES];
  private int prefixCount;

  /** By prefix and number, a name's id plus one. */
  private final int[][] ids = new int[PREFIXES][0];

  NumberedNames(int highest) {
    this.highest = highest;
  }

  /** The code of the text that stands in part of a string, or {@link #NONE}. */
  int codeOf(String holder, int start, int end) {
    int number = 0;
    int first = end;
    for (int weight = 1; first > start && end - first < MOST_DIGITS; weight *= 10, first--) {
      int digit = holder.charAt(first - 1) - '0';
      if (digit < 0 || digit > 9) {
        break;
      }
      number += weight * digit;
    }
    if (end - first < FEWEST_DIGITS || number > highest || holder.charAt(first) == '0') {
      return NONE;
    }
    int prefix = prefixOf(holder, start, first);
    return prefix == NONE ? NONE : number * PREFIXES + prefix;
  }

  /** The id of a code's name. If it has none yet, it takes the one that is offered. */
  int idOf(int code, int offered) {
    int prefix = code % PREFIXES;
    int number = code / PREFIXES;
    if (number >= ids[prefix].length) {
      ids[prefix] = Arrays.copyOf(ids[prefix], Math.min(2 * number, highest) + 1);
    }
    if (ids[prefix][number] == 0) {
      ids[prefix][number] = offered + 1;
    }
    return ids[prefix][number] - 1;
  }

  String text(int code) {
    return prefixes[code % PREFIXES].concat(Integer.toString(code / PREFIXES));
  }

  int length(int code) {
    int length = prefixes[code % PREFIXES].length();
    for (int power = 1; power <= code / PREFIXES; power *= 10) {
      length++;
    }
    return length;
  }

  private int prefixOf(String holder, int start, int end) {
    for (int index = 0; index < prefixCount; index++) {
      if (prefixes[index].length() == end - start && holder.startsWith(prefixes[index], start)) {
        return index;
      }
    }
    if (prefixCount == PREFIXES) {
      return NONE;
    }
    prefixes[prefixCount] = holder.substring(start, end);
    return prefixCount++;
  }
}
