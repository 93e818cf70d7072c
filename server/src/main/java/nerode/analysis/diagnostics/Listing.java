package nerode.analysis.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import nerode.text.Prose;

/**
 * Diagnostics for a person to read: up to a cap for each code, in the order of their places. The
 * last of a code says how many more there are. No decision may rest on one.
 *
 * @param omitted how many of each code were past the cap
 */
public record Listing(List<Diagnostic> shown, Map<Code, Integer> omitted) {
  public static final int DEFAULT_CAP = 100;

  /** Each member of a class names the whole class, which is quadratic unless it is bounded. */
  private static final long MOST_STATE_NAMES = 5_000_000;

  public static Listing of(List<DiagnosticSink> sinks, int cap) {
    List<Diagnostic> shown = new ArrayList<>();
    Map<Code, Integer> omitted = new EnumMap<>(Code.class);
    long stateNames = 0;
    for (Code code : Code.values()) {
      boolean namesClass = code == Code.EQUIVALENT_STATES || code == Code.BISIMILAR_STATES;
      int kept = 0;
      int all = 0;
      for (DiagnosticSink sink : sinks) {
        int count = sink.count(code);
        for (int index = 0;
            index < count
                && kept < cap
                && (kept == 0 || !namesClass || stateNames <= MOST_STATE_NAMES);
            index++, kept++) {
          shown.add(sink.get(code, index));
          stateNames += shown.get(shown.size() - 1).states().size();
        }
        all += count;
      }
      if (kept < all) {
        omitted.put(code, all - kept);
        Diagnostic last = shown.remove(shown.size() - 1);
        shown.add(
            last.saying(
                "%s (%s more of this kind not shown)"
                    .formatted(last.message(), Prose.number(all - kept))));
      }
    }
    shown.sort(Comparator.comparing(Diagnostic::span));
    return new Listing(List.copyOf(shown), omitted);
  }
}
