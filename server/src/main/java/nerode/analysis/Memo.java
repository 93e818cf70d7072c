package nerode.analysis;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import nerode.automata.Budget;
import nerode.automata.LimitExceeded;
import nerode.automata.Limits;
import nerode.model.Machine;
import org.jspecify.annotations.Nullable;

/**
 * The costly results of one snapshot, handed to the next, so that typing elsewhere in a file does
 * not determinize a definition again. Keeps only what the latest snapshot used.
 */
final class Memo {
  /** After this many, a file gets a fiftieth of the budget, so that hundreds of them end soon. */
  private static final int FULL_BLOW_UPS = 5;

  /** Everything that a definition's or an expectation's result depends on. */
  record Key(String line, Object subject, List<Machine> operands, long steps) {
    // A record's own two methods are linked on first use, which costs every command a tenth more.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that
          && steps == that.steps
          && line.equals(that.line)
          && subject.equals(that.subject)
          && operands.equals(that.operands);
    }

    @Override
    public int hashCode() {
      return Objects.hash(line, subject, operands);
    }
  }

  private final Map<Key, Object> earlier;
  private final BooleanSupplier cancelled;
  private final Map<Key, Object> results = new HashMap<>();

  private int blowUps;

  Memo(Map<Key, Object> earlier, BooleanSupplier cancelled) {
    this.earlier = earlier;
    this.cancelled = cancelled;
  }

  /** A limit that was passed is remembered too, and thrown again. */
  <T> T get(
      String line,
      Object subject,
      List<Machine> operands,
      Class<T> type,
      Function<Budget, T> computation) {
    Key key =
        new Key(
            line, subject, operands, blowUps < FULL_BLOW_UPS ? Limits.STEPS : Limits.STEPS / 50);
    Object result = results.computeIfAbsent(key, earlier::get);
    if (result == null) {
      try {
        result =
            requireNonNull(
                LimitExceeded.guardMemory(
                    () -> computation.apply(new Budget(key.steps, cancelled))));
      } catch (LimitExceeded limit) {
        result = limit;
      }
    }
    results.put(key, result);
    if (result instanceof LimitExceeded limit) {
      blowUps++;
      throw limit;
    }
    return type.cast(result);
  }

  /** An equal machine from before, with all that is already known of it; or else this one. */
  Machine same(Machine machine) {
    return get("", machine, List.of(), Machine.class, budget -> machine);
  }

  Map<Key, Object> results() {
    return results;
  }
}
