package nerode.model;

import java.util.ArrayList;
import java.util.List;
import nerode.syntax.Quoting;
import org.jspecify.annotations.Nullable;

/**
 * One step of a test or a log, as in {@code coin/unlock}: a symbol, and then what is seen after it.
 * That is the output, or {@code -} for none, and then {@code accept} or {@code reject}, as far as
 * the machine has those.
 *
 * @param symbol null for what is seen before any input
 * @param seen as it is written; may be cut short, or empty
 */
public record TraceStep(@Nullable String symbol, List<String> seen) {
  static final String NO_OUTPUT = "-";

  static List<String> seenIn(Machine machine, @Nullable String output, boolean accepts) {
    List<String> seen = new ArrayList<>();
    if (machine.hasOutputs()) {
      seen.add(output == null ? NO_OUTPUT : Quoting.symbol(output));
    }
    if (machine.hasVerdicts()) {
      seen.add(accepts ? "accept" : "reject");
    }
    return seen;
  }

  String written() {
    return (symbol == null ? "" : Quoting.symbol(symbol)) + "/" + String.join("/", seen);
  }
}
