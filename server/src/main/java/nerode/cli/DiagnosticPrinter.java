package nerode.cli;

import java.io.PrintWriter;
import java.util.List;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.ide.actions.Action;
import nerode.ide.actions.ActionId;
import nerode.text.Columns;
import nerode.text.Prose;
import nerode.text.Span;

/** Prints a diagnostic as a compiler does: place, source line, carets, and what to do about it. */
final class DiagnosticPrinter {
  private static final int CONTEXT = 60;
  private static final int MOST_NOTES = 3;

  private final PrintWriter out;
  private final boolean colour;
  private final String file;
  private final Snapshot snapshot;

  DiagnosticPrinter(PrintWriter out, boolean colour, String file, Snapshot snapshot) {
    this.out = out;
    this.colour = colour;
    this.file = Prose.printable(file);
    this.snapshot = snapshot;
  }

  /** Counted from 1, in characters, where an editor's protocol counts UTF-16 units. */
  static int column(Snapshot snapshot, Span span) {
    return snapshot.text().line(span.line()).codePointCount(0, span.start()) + 1;
  }

  void print(Diagnostic diagnostic) {
    Span span = diagnostic.span();
    String style =
        switch (diagnostic.severity()) {
          case ERROR -> "1;31";
          case WARNING -> "1;33";
          case INFORMATION, HINT -> "1;36";
        };
    out.println(
        styled("1", place(span) + ":")
            + " "
            + styled(style, diagnostic.severity().word() + ":")
            + " "
            + Prose.printable(diagnostic.message())
            + " ["
            + diagnostic.code().id()
            + "]");

    String line = snapshot.text().line(span.line());
    String before =
        shown(
            span.start() > CONTEXT
                ? "…" + line.substring(wholeCharacter(line, span.start() - CONTEXT), span.start())
                : line.substring(0, span.start()));
    String marked = shown(Prose.shorten(snapshot.text().slice(span), 2 * CONTEXT));
    String number = Columns.padStart(Integer.toString(span.line() + 1), 4);
    String margin = " ".repeat(number.length());
    out.println(
        styled("34", number + " |")
            + " "
            + before
            + marked
            + shown(Prose.shorten(line.substring(span.end()), CONTEXT)));
    out.println(
        styled("34", margin + " |")
            + " "
            + " ".repeat(Columns.width(before))
            + styled(style, "^".repeat(Math.max(1, Columns.width(marked)))));
    diagnostic.related().stream()
        .limit(MOST_NOTES)
        .forEach(
            related ->
                footnote(
                    margin,
                    "note",
                    related.message() + " (line " + (related.span().line() + 1) + ")"));
    List<String> fixes =
        Subcommand.SERVICE.fixes(snapshot, diagnostic).stream()
            .filter(
                action ->
                    action.id() != ActionId.ALLOW_CODE
                        && action.id() != ActionId.APPLY_SMALLEST_REPAIR)
            .limit(2)
            .map(Action::title)
            .toList();
    if (diagnostic.code() == Code.EQUIVALENT_STATES && !fixes.isEmpty()) {
      footnote(margin, "fix", fixes.get(0) + "; nerode minimize --write does it");
    } else if (diagnostic.code() == Code.FOREIGN_NOTATION && !fixes.isEmpty()) {
      footnote(margin, "fix", fixes.get(0) + "; nerode convert FILE -o FILE does it");
    } else if (!fixes.isEmpty()) {
      footnote(margin, "fix", String.join("; or: ", fixes));
    }
    out.println();
  }

  private void footnote(String margin, String kind, String text) {
    out.println(
        styled("34", margin + " =") + " " + styled("1", kind + ":") + " " + Prose.printable(text));
  }

  private String place(Span span) {
    return file + ":" + (span.line() + 1) + ":" + column(snapshot, span);
  }

  private String styled(String code, String text) {
    return colour ? "\033[" + code + "m" + text + "\033[0m" : text;
  }

  private static int wholeCharacter(String line, int index) {
    return Character.isLowSurrogate(line.charAt(index)) ? index + 1 : index;
  }

  private static String shown(String source) {
    return Prose.printable(source.replace("\t", "    "));
  }
}
