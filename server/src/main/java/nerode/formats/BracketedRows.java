package nerode.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.syntax.Key;
import nerode.syntax.ParsedFile;
import nerode.syntax.Quoting;
import nerode.syntax.Statement;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/** Rewrites rows such as {@code Q0 (0-> Q1) (1-> Q0)}. Declarations and comments stay. */
final class BracketedRows {
  private static final Pattern MOVE =
      Pattern.compile("\\(\\s*+(\\S[^()]{0,200}?)\\s*+(?:->|→)([^()]++)\\)[\\s,;]*+");

  private BracketedRows() {}

  static boolean matches(SourceText text) {
    for (int line = 0; line < text.lineCount(); line++) {
      if (text.line(line).indexOf('(') >= 0) {
        MarkedName head = MarkedName.of(CodeLine.of(text.line(line)).code());
        List<String> moves = head == null ? null : moves(head);
        // δ(q0, a -> q1) is a slip in Nerode's function style.
        if (head != null
            && moves != null
            && !moves.isEmpty()
            && Key.of(head.name()) != Key.TRANSITIONS) {
          return true;
        }
      }
    }
    return false;
  }

  static Translation rewrite(ParsedFile file) throws Unreadable {
    Translation result = new Translation();
    for (int line = 0; line < file.lineCount(); line++) {
      CodeLine source = CodeLine.of(file.text().line(line));
      MarkedName head = MarkedName.of(source.code());
      List<String> lines = head == null ? null : moves(head);
      Statement statement = file.statement(line);
      if (!statement.isBroken()) {
        result.add(file.text().line(line), line);
        continue;
      } else if (head == null || lines == null) {
        throw new Unreadable(
            line, "this is neither a row such as Q0 (0-> Q1) nor a declaration such as start: Q0");
      }
      if (head.accepting()) {
        lines.add(0, "accept: " + Quoting.name(head.name()));
      }
      if (head.start()) {
        lines.add(0, "start: " + Quoting.name(head.name()));
      }
      if (lines.isEmpty()) {
        throw new Unreadable(
            line,
            Unreadable.quote(source.code())
                + " stands alone. Say what it is, as in start: Q0 or accept: Q1");
      }
      lines.set(0, source.with(lines.get(0)));
      for (String text : lines) {
        result.add(text, line);
      }
    }
    return result;
  }

  /** Null unless all the rest of the row is moves. */
  private static @Nullable List<String> moves(MarkedName head) {
    List<String> lines = new ArrayList<>();
    Matcher move = MOVE.matcher(head.rest());
    for (int at = 0; at < head.rest().length(); at = move.end()) {
      if (!move.region(at, head.rest().length()).lookingAt()) {
        return null;
      }
      String symbols =
          LabelList.strict(move.group(1)).stream()
              .map(symbol -> symbol.equals(Draft.EPSILON) ? "ε" : Quoting.symbol(symbol))
              .collect(Collectors.joining(", "));
      String targets =
          Arrays.stream(move.group(2).split("[\\s,{}∅]++", -1))
              .filter(target -> !target.isEmpty())
              .map(target -> Quoting.name(Quoting.typed(target)))
              .collect(Collectors.joining(", "));
      lines.add(
          Quoting.name(head.name()) + " " + symbols + " -> " + (targets.isEmpty() ? "∅" : targets));
    }
    return lines;
  }
}
