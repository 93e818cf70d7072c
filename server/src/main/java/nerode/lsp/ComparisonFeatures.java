package nerode.lsp;

import java.util.List;
import java.util.Map;
import nerode.analysis.binding.AnalyzedSection;
import nerode.model.Language;
import nerode.model.Likeness;
import nerode.model.Machine;
import nerode.text.Fields;
import nerode.text.Position;
import org.jspecify.annotations.Nullable;

/** The requests {@code nerode/automata} and {@code nerode/compare}. */
final class ComparisonFeatures {
  private ComparisonFeatures() {}

  static void register(Workspace workspace) {
    workspace.onRequest("nerode/automata", ComparisonFeatures::automata);
    workspace.onRequest("nerode/compare", ComparisonFeatures::compare);
  }

  private static Object automata(Request request) {
    List<?> automata =
        request.snapshot().automata().stream()
            .map(AnalyzedSection::section)
            .map(
                each ->
                    Fields.of(
                        "name",
                        each.name(),
                        "kind",
                        each.kind().keyword(),
                        "line",
                        each.firstLine()))
            .toList();
    Position cursor = request.cursor();
    AnalyzedSection current = cursor == null ? null : request.snapshot().automatonAt(cursor.line());
    return Fields.of(
        "automata",
        automata,
        "current",
        current != null && current.section().isAutomaton() ? current.name() : null);
  }

  private static Object compare(Request request) {
    Language other = request.other();
    Machine left = request.machine();
    Likeness comparison = request.service().compare(left, other);
    boolean sameName = left.label().equals(other.label());
    Map<String, @Nullable Object> result = comparison.fields();
    result.put(
        "summary",
        comparison.summary(
            (sameName ? "this " : "") + left.label(),
            (sameName ? "the other " : "") + other.label()));
    return result;
  }
}
