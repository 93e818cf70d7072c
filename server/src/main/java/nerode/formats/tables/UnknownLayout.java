package nerode.formats.tables;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.Unreadable;
import nerode.syntax.ParsedFile;
import nerode.syntax.Row;
import nerode.syntax.Statement;
import nerode.syntax.Transition;
import nerode.syntax.Vocabulary;
import nerode.syntax.typed.Guess;
import nerode.syntax.typed.LineGuesser;
import nerode.syntax.typed.SetFormula;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** The one message for a text that no reader takes, in place of an error on each of its lines. */
public final class UnknownLayout {
  private static final int FEWEST_BROKEN_LINES = 6;
  private static final int MOST_SAMPLED = 18;
  private static final int LINES_DESCRIBED = 200;
  private static final String START = "the start state";
  private static final String EXAMPLE =
      "What would work is a line for each of \"start: q0\", \"accept: q1\" and \"q0 a -> q1\"";

  private UnknownLayout() {}

  public static int[] brokenLines(ForeignFile file) {
    return file.snapshot().sections().stream()
        .flatMapToInt(each -> Arrays.stream(each.section().brokenLines()))
        .toArray();
  }

  /** How many lines are transitions or rows in Nerode's notation. */
  public static long ownMoves(ForeignFile file) {
    return file.statements()
        .filter(statement -> statement instanceof Transition || statement instanceof Row)
        .count();
  }

  /** Completes "This is …". Null where each line is better served by its own error and fix. */
  public static @Nullable String of(ForeignFile file) {
    int[] broken = brokenLines(file);
    String formula = ofFormula(file, broken);
    if (formula != null || broken.length < (file.isNamedAsOwn() ? FEWEST_BROKEN_LINES : 2)) {
      return formula;
    }
    for (int line : broken) {
      if (file.lines().line(line).length() > LineGuesser.LONGEST_LINE) {
        return "text in another notation, which is read only up to %s characters a line. Line %s is longer: give each set and transition a line of its own"
            .formatted(Prose.number(LineGuesser.LONGEST_LINE), line + 1);
      }
    }
    long sampled = Math.min(broken.length, MOST_SAMPLED);
    boolean hasFixes =
        Arrays.stream(broken).limit(sampled).filter(line -> guess(file, line) != null).count() * 2
            >= sampled;
    boolean isOwn =
        file.isNamedAsOwn() ? hasFixes || ownMoves(file) > 0 : ownMoves(file) > broken.length;
    return isOwn ? null : describe(file, broken);
  }

  private static @Nullable String ofFormula(ForeignFile file, int[] broken) {
    return Arrays.stream(broken)
        .limit(file.snapshot().sections().size() == 1 ? LINES_DESCRIBED : 0)
        .filter(
            line ->
                SetFormula.isIn(Prose.shorten(file.lines().line(line), 200))
                    && guess(file, line) == null)
        .mapToObj(
            line ->
                "an automaton whose accepting states are a formula, in line %s. Nerode works out only Q and Q - {p}, if one line lists the states of Q and none is itself named Q. Write them out, as in F = {q1, q2}"
                    .formatted(line + 1))
        .findFirst()
        .orElse(null);
  }

  /** For a spreadsheet that was not read. Null if it has a table's shape, whose error says more. */
  static @Nullable String ofSheet(ForeignFile file) {
    int[] broken = brokenLines(file);
    List<List<String>> rows =
        Arrays.stream(broken)
            .limit(LINES_DESCRIBED)
            .mapToObj(line -> List.of(file.lines().line(line).split("[,;\t]", -1)))
            .toList();
    boolean hasHeader =
        rows.stream()
            .limit(2)
            .anyMatch(
                row ->
                    row.size() > 2
                        && row.stream().limit(2).anyMatch(Vocabulary.STATE::isMentionedIn));
    long alone = rows.stream().filter(row -> row.size() == 1).count();
    if (rows.size() < 3 || alone == rows.size() || hasHeader || file.hasOwnStatements()) {
      return null;
    }
    long heads =
        rows.stream().map(row -> row.get(0)).filter(head -> !head.isBlank()).distinct().count();
    return heads < rows.size() - 1 || alone > 1 ? describe(file, broken) : null;
  }

  private static String describe(ForeignFile file, int[] broken) {
    Set<String> found = new LinkedHashSet<>();
    int unknown = -1;
    int unsure = -1;
    for (int line = 0; line < Math.min(file.lines().lineCount(), LINES_DESCRIBED); line++) {
      Statement statement = file.parsed().statement(line);
      Guess guess = statement.isBroken() ? guess(file, line) : null;
      if (guess != null) {
        guess.lines().forEach(text -> found.add(partOf(ParsedFile.statementOf(text))));
        unsure = unsure < 0 && guess.kind() == Guess.Kind.LIKELY ? line : unsure;
      } else if (!statement.isBroken()) {
        found.add(partOf(statement));
      } else if (unknown < 0) {
        unknown = line;
      }
    }
    found.remove("");
    int shown = unknown < 0 ? Math.max(unsure, broken[0]) : unknown;
    String trouble = unknown < 0 ? "is not sure how to read" : "does not understand";
    return "text in an unknown notation. Nerode finds "
        + recognised(found)
        + ", and "
        + trouble
        + " line "
        + (shown + 1)
        + ": "
        + Unreadable.quote(file.lines().line(shown).strip())
        + ". "
        + EXAMPLE;
  }

  private static String recognised(Set<String> found) {
    if (found.isEmpty()) {
      return "no part of an automaton";
    }
    return "what look like "
        + Prose.list(List.copyOf(found))
        + (found.contains(START) ? "" : ", but no start state");
  }

  private static String partOf(Statement statement) {
    if (statement instanceof Statement.Declaration declaration) {
      return switch (declaration.key()) {
        case START -> START;
        case ACCEPT -> "the accepting states";
        case STATES -> "the states";
        case ALPHABET -> "the alphabet";
        default -> "";
      };
    }
    return statement instanceof Transition || statement instanceof Row ? "transitions" : "";
  }

  /** The likeliest reading of a broken line, if it is sure enough and says something. */
  static @Nullable Guess guess(ForeignFile file, int line) {
    return guess(file, line, Guess.Kind.LIKELY);
  }

  /** The likeliest reading of a broken line, if a command may take it unasked. */
  static @Nullable Guess sureGuess(ForeignFile file, int line) {
    return guess(file, line, Guess.Kind.PROSE);
  }

  private static @Nullable Guess guess(ForeignFile file, int line, Guess.Kind besideTextbook) {
    Guess guess = requireNonNull(file.snapshot().automatonAt(line)).guesser().likeliest(line);
    return guess != null && (guess.kind() == Guess.Kind.TEXTBOOK || guess.kind() == besideTextbook)
        ? guess
        : null;
  }
}
