package nerode.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.formats.common.Imported;
import nerode.formats.common.Translation;
import nerode.syntax.ParsedFile;
import nerode.text.SourceText;
import nerode.text.Span;

/** Moves the diagnostics of a translation to the lines of the file that the user has. */
final class Relocation {
  private Relocation() {}

  static Snapshot into(SourceText original, Snapshot translated, Imported imported) {
    List<Diagnostic> moved = new ArrayList<>();
    imported
        .warnings()
        .forEach(
            warning ->
                moved.add(
                    new Diagnostic(
                        Code.DOUBTFUL_IMPORT,
                        wholeLine(original, warning.line()),
                        warning.message())));
    moved.addAll(
        mover(original, translated, imported)
            .apply(
                translated
                    .diagnostics(code -> true)
                    .sorted(Comparator.comparing(Diagnostic::span))
                    .toList()));
    moved.sort(Comparator.comparing(Diagnostic::span));
    return Snapshot.standIn(ParsedFile.unread(original), translated.options(), moved);
  }

  static UnaryOperator<List<Diagnostic>> mover(
      SourceText original, Snapshot translated, Imported imported) {
    Translation translation = imported.translation();
    // A state with no transitions has its home in a declaration, which comes from no one line.
    UnaryOperator<Span> move =
        span ->
            wholeLine(
                original,
                translation
                    .stateOrigins()
                    .getOrDefault(translated.text().slice(span), translation.origin(span.line())));
    return diagnostics ->
        diagnostics.stream()
            .map(
                each ->
                    new Diagnostic(
                        each.code(),
                        move.apply(each.span()),
                        each.message(),
                        each.states(),
                        each.related().stream()
                            .map(
                                other ->
                                    new Diagnostic.Related(
                                        move.apply(other.span()), other.message()))
                            .toList(),
                        List.of(),
                        null,
                        null))
            .toList();
  }

  private static Span wholeLine(SourceText original, int line) {
    return original.trimmed(Math.min(line, original.lineCount() - 1));
  }
}
