package nerode.analysis;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import nerode.automata.LimitExceeded;

/**
 * The costly results of one snapshot, handed to the next, so that typing elsewhere in a file does
 * not determinize a definition again. Keeps only what the latest snapshot used.
 */
final class Memo {
  /** Everything that a definition's or an expectation's result depends on. */
  record Key(String line, Object subject, List<Machine> operands) {}

  private final Map<Key, Object> earlier;
  private final Map<Key, Object> results = new HashMap<>();

  Memo(Map<Key, Object> earlier) {
    this.earlier = earlier;
  }

  /** A limit that was passed is remembered too, and thrown again. */
  <T> T get(Key key, Class<T> type, Supplier<T> computation) {
    Object result = results.getOrDefault(key, earlier.get(key));
    if (result == null) {
      try {
        result = requireNonNull(computation.get());
      } catch (LimitExceeded limit) {
        result = limit;
      } catch (OutOfMemoryError e) {
        result = LimitExceeded.ofMemory();
      }
    }
    results.put(key, result);
    if (result instanceof LimitExceeded limit) {
      throw limit;
    }
    return type.cast(result);
  }

  Map<Key, Object> results() {
    return results;
  }
}
