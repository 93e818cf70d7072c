package nerode.model;

import nerode.automata.LimitExceeded;

/** The largest input that is analysed. Nesting and ranges have their limits in the syntax. */
public final class Limits {
  public static final int FILE_MEGABYTES = 256;
  public static final int STATES = 5_000_000;
  public static final int TRANSITIONS = 30_000_000;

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
}
