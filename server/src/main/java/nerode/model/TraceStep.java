package nerode.model;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
  /** {@code coin} or {@code "a b"}. */
  private static final Pattern NAME = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|[^\\s/,\"]++");

  /** {@code coin}, {@code coin / unlock} or {@code /off}, with what parts it from the next step. */
  private static final Pattern STEP =
      Pattern.compile("\\s*+(" + NAME + ")?+((?:\\s*+/\\s*+(?:" + NAME + "))*+)[\\s,]*+");

  static List<String> seenIn(Machine machine, @Nullable String output, boolean accepts) {
    List<String> seen = new ArrayList<>();
    if (machine.hasOutputs()) {
      seen.add(output == null ? "-" : Quoting.symbol(output));
    }
    if (machine.hasVerdicts()) {
      seen.add(accepts ? "accept" : "reject");
    }
    return seen;
  }

  /** Null unless the text is such steps, and one has a slash. */
  static @Nullable List<TraceStep> readAll(String text) {
    List<TraceStep> steps = new ArrayList<>();
    Matcher step = STEP.matcher(text);
    for (int at = 0; at < text.length(); at = step.end()) {
      if (!step.region(at, text.length()).lookingAt() || step.end() == at) {
        return null;
      }
      List<String> seen = new ArrayList<>();
      for (Matcher name = NAME.matcher(step.group(2)); name.find(); ) {
        seen.add(name.group().equals("-") ? "-" : Quoting.symbol(Quoting.typed(name.group())));
      }
      steps.add(new TraceStep(step.group(1) == null ? null : Quoting.typed(step.group(1)), seen));
    }
    return steps.stream().allMatch(each -> each.seen.isEmpty()) ? null : steps;
  }

  String written() {
    return (symbol == null ? "" : Quoting.symbol(symbol)) + "/" + String.join("/", seen);
  }
}
