package nerode.formats;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import nerode.analysis.Code;
import nerode.analysis.Diagnostic;
import nerode.analysis.Snapshot;
import nerode.syntax.Expectation;
import nerode.syntax.ParsedFile;
import nerode.syntax.Row;
import nerode.syntax.Statement;
import nerode.syntax.Transition;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/** Tells another tool's file from one of Nerode's, which may have mistakes. */
final class Detector {
  /** How much of a file's start is looked at. */
  static final int OPENING = 8192;

  private static final Map<String, Notation> BY_EXTENSION =
      Map.of(
          "jff", Notation.JFLAP,
          "jflap", Notation.JFLAP,
          "dot", Notation.DOT,
          "gv", Notation.DOT,
          "json", Notation.JSON,
          "yaml", Notation.YAML,
          "yml", Notation.YAML);

  private Detector() {}

  /** In a class of its own, so that no pattern is compiled until a file needs it. */
  private static final class Patterns {
    static final Pattern XML = Pattern.compile("<(\\?xml|structure|!--|!DOCTYPE)");
    static final Pattern JSON = Pattern.compile("\\{\\s*+\"[^\"\\r\\n]*+\"\\s*+:");
    static final Pattern DOT =
        Pattern.compile(
            "(?i)(strict\\s++)?+(di)?+graph\\b\\s*+(\"[^\"]*+\"|[^\\s{:,>→=]*+)\\s*+\\{");
    static final Pattern YAML_DELTA = Pattern.compile("(delta|transitions)\\h*+:");
    static final Pattern YAML_ENTRY = Pattern.compile("[^:>→]++:[^>→]*+");
    static final Pattern YAML_FLOW = Pattern.compile("[^:]++:\\s*+\\{[^:>→]++:|-\\s++\\[");
  }

  static @Nullable Notation byExtension(String fileName) {
    int dot = fileName.lastIndexOf('.');
    return dot < 0 ? null : BY_EXTENSION.get(fileName.substring(dot + 1).toLowerCase(Locale.ROOT));
  }

  /** The notations that show in their first words, with which no file of Nerode's can start. */
  static @Nullable Notation byOpening(String text) {
    int at = afterComments(text);
    if (at == text.length() || "<{dDgGsS".indexOf(text.charAt(at)) < 0) {
      return null;
    }
    String opening = text.substring(at, Math.min(text.length(), at + OPENING));
    return switch (opening.charAt(0)) {
      case '<' -> Patterns.XML.matcher(opening).lookingAt() ? Notation.JFLAP : null;
      case '{' -> Patterns.JSON.matcher(opening).lookingAt() ? Notation.JSON : null;
      default ->
          opening.indexOf('{') >= 0
                  && Patterns.DOT.matcher(opening.replace('\u00A0', ' ')).lookingAt()
              ? Notation.DOT
              : null;
    };
  }

  /** The first line with a syntax error, or -1. */
  static int firstBroken(Snapshot snapshot) {
    for (Diagnostic diagnostic : snapshot.diagnostics()) {
      if (diagnostic.code() == Code.SYNTAX
          && snapshot.file().statement(diagnostic.span().line()).isBroken()) {
        return diagnostic.span().line();
      }
    }
    return -1;
  }

  /**
   * The notation of a file with syntax errors. One line that only Nerode's notation has settles the
   * matter, so a large file of Nerode's costs no more than the lines up to its first transition.
   */
  static @Nullable Notation byShape(ParsedFile file) {
    for (int line = 0; line < file.lineCount(); line++) {
      Statement statement = file.statement(line);
      if (statement instanceof Transition
          || statement instanceof Row
          || statement instanceof Expectation
          || (statement instanceof Statement.Heading && !statement.isBroken())) {
        return null;
      }
    }
    SourceText text = file.text();
    if (looksLikeYaml(text)) {
      return Notation.YAML;
    } else if (BracketedRows.matches(text)) {
      return Notation.BRACKETED_ROWS;
    }
    return SpacedTable.matches(text) ? Notation.SPACED_TABLE : null;
  }

  /** Nerode reads the heading "delta:" too, but not a mapping of mappings under it. */
  private static boolean looksLikeYaml(SourceText text) {
    int heading = 0;
    while (heading < text.lineCount() && !isDeltaHeading(text.line(heading))) {
      heading++;
    }
    int rowIndent = 0;
    for (int line = heading; line < text.lineCount() && line < heading + OPENING; line++) {
      String source = text.line(line);
      String code = CodeLine.of(source).code();
      int indent = code.isEmpty() ? 0 : source.indexOf(code.charAt(0));
      if (Patterns.YAML_FLOW.matcher(code).lookingAt()) {
        return true;
      } else if (line == heading || code.isEmpty()) {
        continue;
      } else if (indent == 0 || !Patterns.YAML_ENTRY.matcher(code).matches()) {
        return false;
      } else if (rowIndent > 0 && indent > rowIndent) {
        return true;
      }
      rowIndent = indent;
    }
    return false;
  }

  private static boolean isDeltaHeading(String line) {
    return (line.startsWith("delta") || line.startsWith("transitions"))
        && Patterns.YAML_DELTA.matcher(line).lookingAt();
  }

  private static int afterComments(String text) {
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (LabelList.isSpace(c)) {
        at++;
      } else if (c == '#' || text.startsWith("//", at)) {
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
          at++;
        }
      } else if (text.startsWith("/*", at) && text.indexOf("*/", at + 2) >= 0) {
        at = text.indexOf("*/", at + 2) + 2;
      } else {
        break;
      }
    }
    return at;
  }
}
