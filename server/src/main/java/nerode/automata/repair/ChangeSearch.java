package nerode.automata.repair;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A search that is run a slice at a time, so that one thread can do other work in between. How it
 * is sliced does not change its outcome.
 */
public interface ChangeSearch {
  /**
   * @param changes the fewest that were found, or null if none were
   * @param atLeast how many are proven to be needed
   */
  record Outcome(@Nullable List<Change> changes, int atLeast) {}

  /** Works for about so many steps. Null until the search has ended. */
  @Nullable Outcome advance(long steps);
}
