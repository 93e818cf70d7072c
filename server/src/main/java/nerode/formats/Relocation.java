package nerode.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import nerode.analysis.Code;
import nerode.analysis.Diagnostic;
import nerode.analysis.Snapshot;
import nerode.formats.common.Imported;
import nerode.formats.common.Translation;
import nerode.syntax.ParsedFile;
import nerode.text.SourceText;
import nerode.text.Span;

/** Moves the diagnostics of a translation to the lines of the file that the user has. */
final class Relocation {
  private Relocation() {}

  static Snapshot into(SourceText original, Snapshot translated, Imported imported) {
    IntFunction<Span> wholeLine =
        line -> original.trimmed(Math.min(line, original.lineCount() - 1));
    UnaryOperator<Span> move = span -> wholeLine.apply(origin(span, translated, imported));
    List<Diagnostic> moved = new ArrayList<>();
    imported
        .warnings()
        .forEach(
            warning ->
                moved.add(
                    new Diagnostic(
                        Code.DOUBTFUL_IMPORT, wholeLine.apply(warning.line()), warning.message())));
    for (Diagnostic diagnostic :
        translated
            .diagnostics(code -> true)
            .sorted(Comparator.comparing(Diagnostic::span))
            .toList()) {
      moved.add(
          new Diagnostic(
              diagnostic.code(),
              move.apply(diagnostic.span()),
              diagnostic.message(),
              diagnostic.states(),
              diagnostic.related().stream()
                  .map(other -> new Diagnostic.Related(move.apply(other.span()), other.message()))
                  .toList(),
              List.of(),
              null));
    }
    moved.sort(Comparator.comparing(Diagnostic::span));
    return Snapshot.standIn(ParsedFile.unread(original), translated.options(), moved);
  }

  /** A state with no transitions has its home in a declaration, which comes from no one line. */
  private static int origin(Span span, Snapshot translated, Imported imported) {
    Translation translation = imported.translation();
    return translation
        .stateOrigins()
        .getOrDefault(translated.text().slice(span), translation.origin(span.line()));
  }
}
