package nerode.automata;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The work that one operation may do, and its way to be cancelled. Work is counted and not timed,
 * so that a file gets the same verdict on every machine. Not thread-safe.
 */
public final class Budget {

  private static final int STEPS_BETWEEN_POLLS = 1 << 14;

  private final long limit;
  private final BooleanSupplier cancelled;
  private long spent;
  private long nextCheck;

  public Budget(long limit, BooleanSupplier cancelled) {
    this.limit = limit;
    this.cancelled = cancelled;
  }

  public static Budget standard() {
    return standard(() -> false);
  }

  public static Budget standard(BooleanSupplier cancelled) {
    return new Budget(Limits.STEPS, cancelled);
  }

  /** For work that is near-linear in its input, and so needs no limit of its own. */
  public static Budget unlimited(BooleanSupplier cancelled) {
    return new Budget(Long.MAX_VALUE, cancelled);
  }

  public static Budget unlimited() {
    return unlimited(() -> false);
  }

  public long spent() {
    return spent;
  }

  long remaining() {
    return Math.max(0, limit - spent);
  }

  /**
   * Tries one way to a result, within some of the steps that remain. If it passes a limit, the
   * result is null and nothing is spent, so that another way has as much as it would have had.
   */
  public <T> @Nullable T attempt(long steps, Function<Budget, @Nullable T> work) {
    Budget part = new Budget(Math.min(steps, remaining()), cancelled);
    try {
      T result = work.apply(part);
      spent += part.spent;
      return result;
    } catch (LimitExceeded exceeded) {
      return null;
    }
  }

  /** A budget like this one, with nothing spent. */
  public Budget renewed() {
    return new Budget(limit, cancelled);
  }

  /** A budget with no limit that is cancelled together with this one. */
  public Budget withoutLimit() {
    return unlimited(cancelled);
  }

  /**
   * @throws LimitExceeded if the budget is used up
   * @throws CancellationException if the result is no longer wanted
   */
  public void spend(long steps) {
    spent += steps;
    if (spent > nextCheck) {
      if (spent > limit) {
        throw new LimitExceeded(limit, "steps of work");
      }
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      nextCheck = Math.min(limit, spent + STEPS_BETWEEN_POLLS);
    }
  }

  static void checkStates(long states) {
    if (states > Limits.CONSTRUCTED_STATES) {
      throw new LimitExceeded(Limits.CONSTRUCTED_STATES, "constructed states");
    }
  }
}
