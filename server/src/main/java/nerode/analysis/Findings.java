package nerode.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import nerode.text.Prose;

/** A file's diagnostics, up to a cap for each code, and a count of the rest. */
final class Findings {
  /** Each member of a class names the whole class, which is quadratic unless it is bounded. */
  private static final long MAX_STATE_NAMES = 5_000_000;

  private final int cap;
  private final Map<Code, List<Diagnostic>> kept = new EnumMap<>(Code.class);
  private final int[] counts = new int[Code.values().length];
  private long stateNames;

  Findings(int cap) {
    this.cap = cap;
  }

  @SuppressWarnings("EnumOrdinal")
  void add(Code code, Supplier<Diagnostic> supplier) {
    int count = counts[code.ordinal()]++;
    boolean namesClass = code == Code.EQUIVALENT_STATES || code == Code.BISIMILAR_STATES;
    if (count == 0 || (count < cap && !(namesClass && stateNames > MAX_STATE_NAMES))) {
      Diagnostic diagnostic = supplier.get();
      stateNames += diagnostic.states().size();
      kept.computeIfAbsent(code, key -> new ArrayList<>()).add(diagnostic);
    }
  }

  @SuppressWarnings("EnumOrdinal")
  Map<Code, Integer> omitted() {
    Map<Code, Integer> omitted = new EnumMap<>(Code.class);
    kept.forEach((code, list) -> omitted.put(code, counts[code.ordinal()] - list.size()));
    omitted.values().removeIf(count -> count == 0);
    return omitted;
  }

  /** In the order of their places. The last of each code says how many more there are. */
  List<Diagnostic> sorted() {
    List<Diagnostic> all = new ArrayList<>();
    Map<Code, Integer> omitted = omitted();
    kept.forEach(
        (code, list) -> {
          all.addAll(list);
          Integer more = omitted.get(code);
          if (more != null) {
            Diagnostic last = all.remove(all.size() - 1);
            all.add(
                last.saying(
                    last.message() + " (" + Prose.number(more) + " more of this kind not shown)"));
          }
        });
    all.sort(Comparator.comparing(Diagnostic::span));
    return List.copyOf(all);
  }
}
