package nerode.automata;

import java.util.Locale;

/** Work was given up at a stated limit. The message names the limit and ends a sentence. */
public final class LimitExceeded extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** For example {@code new LimitExceeded(500, "nested parentheses")}. */
  public LimitExceeded(long limit, String unit) {
    this(String.format(Locale.ROOT, "it passes the limit of %,d %s", limit, unit));
  }

  public LimitExceeded(String reason) {
    super(reason, null, false, false);
  }

  /** What to report in place of an {@link OutOfMemoryError}. */
  public static LimitExceeded ofMemory() {
    return new LimitExceeded(
        Runtime.getRuntime().maxMemory() >> 20, "MB of memory (Java's -Xmx option raises it)");
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
