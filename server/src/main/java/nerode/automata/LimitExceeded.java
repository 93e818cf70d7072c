package nerode.automata;

import nerode.text.Prose;

/** Work was given up at a stated limit. The message names the limit and ends a sentence. */
public final class LimitExceeded extends RuntimeException {
  private static final long serialVersionUID = 1;

  private boolean isOfMemory;

  /** Work that may run out of memory. */
  public interface Work<T, E extends Exception> {
    T run() throws E;
  }

  /** For example {@code new LimitExceeded(500, "nested parentheses")}. */
  public LimitExceeded(long limit, String unit) {
    this("it passes the limit of " + Prose.number(limit) + " " + unit);
  }

  public LimitExceeded(String reason) {
    super(reason, null, false, false);
  }

  /** What to report in place of an {@link OutOfMemoryError}. */
  public static LimitExceeded ofMemory() {
    LimitExceeded limit =
        new LimitExceeded(
            Runtime.getRuntime().maxMemory() >> 20, "MB of memory (Java's -Xmx option raises it)");
    limit.isOfMemory = true;
    return limit;
  }

  /** Reports running out of memory as a limit like any other. */
  public static <T, E extends Exception> T guardMemory(Work<T, E> work) throws E {
    try {
      return work.run();
    } catch (OutOfMemoryError e) {
      throw ofMemory();
    }
  }

  public boolean isOfMemory() {
    return isOfMemory;
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
