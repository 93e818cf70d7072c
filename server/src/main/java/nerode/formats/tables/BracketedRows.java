package nerode.formats.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.formats.common.CodeLine;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.Imported;
import nerode.formats.common.LabelReading;
import nerode.formats.common.Translation;
import nerode.formats.common.Unreadable;
import nerode.formats.common.Warning;
import nerode.syntax.Key;
import nerode.syntax.ParsedFile;
import nerode.syntax.Quoting;
import nerode.syntax.Statement;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/** Rewrites rows such as {@code Q0 (0-> Q1) (1-> Q0)}. Declarations and comments stay. */
public final class BracketedRows {
  /** {@code (0-> Q1)}, with its label and its targets as groups. */
  private static final Pattern MOVE =
      Pattern.compile("\\(\\s*+(\\S[^()]{0,200}?)\\s*+(?:-++>|→)([^()]++)\\)[\\s,;]*+");

  /** A comma between two moves in one bracket, as in {@code (0-> Q1, 1-> Q0)}. */
  private static final Pattern NEXT_MOVE =
      Pattern.compile(
          "(?<=>|→)(\\s*+[^\\s,;()>→]++)\\s*+[,;](?=\\s*+[^\\s,;()>→]{1,200}?\\s*+(?:-++>|→))");

  private record Bracket(String label, String targets) {}

  private BracketedRows() {}

  public static boolean fits(ForeignFile file) {
    if (file.hasOwnStatements()) {
      return false;
    }
    SourceText text = file.lines();
    for (int line = 0; line < text.lineCount(); line++) {
      if (text.line(line).indexOf('(') >= 0) {
        MarkedName head = MarkedName.of(CodeLine.of(text.line(line)).code());
        List<Bracket> moves = head == null ? null : moves(head);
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

  public static Imported read(ForeignFile foreign) throws Unreadable {
    ParsedFile file = foreign.parsed();
    List<Warning> warnings = new ArrayList<>();
    LabelReading labels = new LabelReading(foreign.options(), warnings::add);
    Translation result = new Translation();
    Targets known = new Targets(rowNames(file));
    for (int line = 0; line < file.lineCount(); line++) {
      CodeLine source = CodeLine.of(file.text().line(line));
      MarkedName head = MarkedName.of(source.code());
      List<Bracket> moves = head == null ? null : moves(head);
      Statement statement = file.statement(line);
      if (!statement.isBroken()) {
        result.add(file.text().line(line), line);
        continue;
      } else if (head == null || moves == null) {
        throw new Unreadable(
            line, "this is neither a row such as Q0 (0-> Q1) nor a declaration such as start: Q0");
      }
      List<String> lines = statements(head, moves, labels, known, line);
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
    return Imported.ofLines(result, warnings, foreign);
  }

  private static List<String> statements(
      MarkedName head, List<Bracket> moves, LabelReading labels, Targets known, int line)
      throws Unreadable {
    String state = Quoting.name(Targets.stateName(head.name()));
    List<String> lines = new ArrayList<>();
    if (head.start()) {
      lines.add("start: " + state);
    }
    if (head.accepting()) {
      lines.add("accept: " + state);
    }
    for (Bracket move : moves) {
      lines.add(
          state
              + " "
              + labels.written(move.label, line)
              + " -> "
              + targets(move.targets, known, line));
    }
    return lines;
  }

  private static Set<String> rowNames(ParsedFile file) {
    return IntStream.range(0, file.lineCount())
        .filter(line -> file.statement(line).isBroken())
        .mapToObj(line -> MarkedName.of(CodeLine.of(file.text().line(line)).code()))
        .filter(Objects::nonNull)
        .map(head -> Targets.stateName(head.name()))
        .collect(Collectors.toSet());
  }

  /** Null unless all the rest of the row is moves. */
  private static @Nullable List<Bracket> moves(MarkedName head) {
    List<Bracket> moves = new ArrayList<>();
    String rest = NEXT_MOVE.matcher(head.rest()).replaceAll("$1) (");
    Matcher move = MOVE.matcher(rest);
    for (int at = 0; at < rest.length(); at = move.end()) {
      if (!move.region(at, rest.length()).lookingAt()) {
        return null;
      }
      moves.add(new Bracket(move.group(1), move.group(2).strip()));
    }
    return moves;
  }

  /** A state needs no row, but one without is a slip unless its name is plain or quoted. */
  private static String targets(String written, Targets rows, int line) throws Unreadable {
    StringJoiner targets = new StringJoiner(", ").setEmptyValue("∅");
    for (String target : rows.asWritten(written)) {
      if (!rows.hasRow(target)
          && !Quoting.name(target).equals(target)
          && !written.contains(Quoting.quoted(target))) {
        throw new Unreadable(
            line,
            Unreadable.quote(target)
                + " is not a state. A move is written (0-> Q1), with no marks on its target");
      }
      targets.add(Quoting.name(target));
    }
    return targets.toString();
  }
}
