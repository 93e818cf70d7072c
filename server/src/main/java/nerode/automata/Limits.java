package nerode.automata;

/**
 * The limits past which a file is not read or a question is not answered, as {@code docs/limits.md}
 * lists them. A limit that only shortens what one feature shows stays with that feature.
 */
public final class Limits {
  public static final int FILE_MEGABYTES = 256;
  public static final int STATES = 5_000_000;
  public static final int TRANSITIONS = 30_000_000;
  public static final int CHARACTERS_IN_A_RANGE = 65_536;
  public static final int NESTED_PARENTHESES = 200;

  /** Of elements, lists or subgraphs in another tool's file. */
  public static final int NESTED_ELEMENTS = 100;

  public static final int COUNT_IN_A_REGEX = 1_000_000;

  /** In symbols and operators. */
  public static final int LENGTH_OF_A_WRITTEN_REGEX = 1_000_000;

  public static final int DEPTH_OF_A_WRITTEN_REGEX = 400;

  /** The work of one operation. A step is about one transition followed. */
  public static final long STEPS = 25_000_000;

  public static final int CONSTRUCTED_STATES = 2_000_000;

  /** All tests together. */
  public static final int SYMBOLS_IN_A_TEST_SUITE = 10_000_000;

  /** For one file, and for all in one student's zips, once inflated. */
  public static final int MEGABYTES_IN_A_ZIP = 100;

  public static final int FILES_IN_A_ZIP = 2_000;
  public static final int NESTED_ZIPS = 3;

  /** Less than any file takes once it is parsed, so that nothing that would fit is turned away. */
  private static final int MEMORY_PER_BYTE = 3;

  private Limits() {}

  /** Turns down, before any work is done, a file that is past the limit or cannot fit in memory. */
  public static void checkFileSize(long bytes) {
    if (bytes > (long) FILE_MEGABYTES << 20) {
      throw new LimitExceeded(FILE_MEGABYTES, "MB in a file");
    } else if (bytes * MEMORY_PER_BYTE > Runtime.getRuntime().maxMemory()) {
      throw LimitExceeded.ofMemory();
    }
  }

  public static void checkStates(long count) {
    check(count, STATES, "states");
  }

  public static void checkTransitions(long count) {
    check(count, TRANSITIONS, "transitions");
  }

  public static void checkCells(long count) {
    check(count, TRANSITIONS, "cells in a table");
  }

  private static void check(long count, long limit, String unit) {
    if (count > limit) {
      throw new LimitExceeded(limit, unit);
    }
  }
}
