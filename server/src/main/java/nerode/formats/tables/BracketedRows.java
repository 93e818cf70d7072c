package nerode.formats.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.formats.common.CodeLine;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.Imported;
import nerode.formats.common.Unreadable;
import nerode.syntax.Key;
import nerode.syntax.Marks;
import nerode.syntax.Quoting;
import nerode.syntax.Signs;
import nerode.syntax.Transition;
import nerode.syntax.YesNo;
import org.jspecify.annotations.Nullable;

/** Rewrites rows such as {@code Q0 (0-> Q1) (1-> Q0)}. Declarations and comments stay. */
public final class BracketedRows {
  /** {@code -> q0*: moves}: the marks before, the name, the star after, and the rest. */
  private static final Pattern ROW =
      Pattern.compile(
          "(?s)((?:->|[→>*\\s])*+)(\"[^\"]*+\"|\\{[^{}]*+\\}|[^\\s*(){}|:]++)(\\*?+)\\s*+:?+(.*+)");

  /** {@code (0-> Q1)}, with its label and its targets as groups. */
  private static final Pattern MOVE =
      Pattern.compile("\\(\\s*+(\\S[^()]{0,200}?)\\s*+(?:-++>|→)([^()]++)\\)[\\s,;]*+");

  /** A comma between two moves in one bracket, as in {@code (0-> Q1, 1-> Q0)}. */
  private static final Pattern NEXT_MOVE =
      Pattern.compile(
          "(?<=>|→)(\\s*+[^\\s,;()>→]++)\\s*+[,;](?=\\s*+[^\\s,;()>→]{1,200}?\\s*+(?:-++>|→))");

  private record Bracket(String label, String targets) {}

  private record BracketedRow(RowHead head, List<Bracket> moves) {}

  private BracketedRows() {}

  public static boolean fits(ForeignFile file) {
    return !file.hasOwnStatements()
        && IntStream.range(0, file.lines().lineCount())
            .mapToObj(file.lines()::line)
            .filter(line -> line.indexOf('(') >= 0)
            .map(BracketedRows::rowIn)
            // δ(q0, a -> q1) is a slip in Nerode's function style.
            .anyMatch(
                row ->
                    row != null
                        && !row.moves.isEmpty()
                        && Key.of(row.head.name()) != Key.TRANSITIONS);
  }

  public static Imported read(ForeignFile file) throws Unreadable {
    int[] broken = UnknownLayout.brokenLines(file);
    Targets known =
        Targets.of(
            Arrays.stream(broken)
                .mapToObj(line -> rowIn(file.lines().line(line)))
                .filter(Objects::nonNull)
                .map(BracketedRow::head));
    Rewriting result = new Rewriting(file);
    for (int line : broken) {
      String source = file.lines().line(line);
      BracketedRow row = rowIn(source);
      if (row == null) {
        throw new Unreadable(
            line, "this is neither a row such as Q0 (0-> Q1) nor a declaration such as start: Q0");
      }
      String state = Targets.written(row.head.name());
      List<String> lines = new ArrayList<>(row.head.declarations(state));
      for (Bracket move : row.moves) {
        lines.add(
            Transition.line(
                state,
                result.labels.written(move.label, line),
                targets(move.targets, known, line)));
      }
      if (lines.isEmpty()) {
        throw new Unreadable(
            line,
            Unreadable.quote(CodeLine.of(source).code())
                + " stands alone. Say what it is, as in start: Q0 or accept: Q1");
      }
      result.replace(line, lines);
    }
    return result.finish();
  }

  /** Null unless the line is a name with its marks, and then only moves. */
  private static @Nullable BracketedRow rowIn(String line) {
    Matcher row = ROW.matcher(CodeLine.of(line).code());
    if (!row.matches()) {
      return null;
    }
    List<Bracket> moves = new ArrayList<>();
    String rest = NEXT_MOVE.matcher(row.group(4).strip()).replaceAll("$1) (");
    Matcher move = MOVE.matcher(rest);
    for (int at = 0; at < rest.length(); at = move.end()) {
      if (!move.region(at, rest.length()).lookingAt()) {
        return null;
      }
      moves.add(new Bracket(move.group(1), move.group(2).strip()));
    }
    String signs = row.group(1) + row.group(3);
    Marks marks =
        new Marks(
            YesNo.of(signs.contains(">") || signs.contains("→")), YesNo.of(signs.contains("*")));
    return new BracketedRow(new RowHead(Quoting.typed(row.group(2)), marks), moves);
  }

  /** A state needs no row, but one without is a slip unless its name is plain or quoted. */
  private static List<String> targets(String written, Targets rows, int line) throws Unreadable {
    List<String> targets = rows.asWritten(written);
    for (String target : targets) {
      if (!rows.hasRow(target)
          && !Quoting.name(target).equals(target)
          && !written.contains(Quoting.quoted(target))) {
        throw new Unreadable(
            line,
            Unreadable.quote(target)
                + " is not a state. A move is written (0-> Q1), with no marks on its target");
      }
    }
    return targets.isEmpty() ? List.of(Signs.EMPTY) : Quoting.each(targets);
  }
}
