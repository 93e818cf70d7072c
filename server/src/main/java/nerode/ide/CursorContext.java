package nerode.ide;

import java.util.List;
import java.util.Locale;
import nerode.syntax.Key;
import nerode.syntax.Lexeme;
import nerode.syntax.Quoting;
import nerode.syntax.Setting;
import org.jspecify.annotations.Nullable;

/** What belongs at the cursor, told from the tokens before it, since the line is half typed. */
public sealed interface CursorContext {
  /** A keyword, a snippet, or the source of a transition. */
  record LineStart() implements CursorContext {}

  record State() implements CursorContext {}

  /** A symbol; of a transition from {@code source}, if that is known. */
  record Symbol(@Nullable String source) implements CursorContext {}

  /** What follows {@code expect}: a verb, or a state to compare. */
  record Claim() implements CursorContext {}

  /** An automaton or an operation. */
  record Language() implements CursorContext {}

  /** A code for {@code allow}. */
  record Allowable() implements CursorContext {}

  /** A value of a line that says how a problem is graded. */
  record SettingValue(Setting.Kind kind) implements CursorContext {}

  record Nothing() implements CursorContext {}

  /**
   * @param before the tokens before the word being typed
   * @param hasArrow whether there is an arrow anywhere in the line
   */
  static CursorContext of(List<Lexeme> before, boolean hasArrow, boolean inHeaderRow) {
    if (before.isEmpty()) {
      return new LineStart();
    }
    Lexeme first = before.get(0);
    Lexeme last = before.get(before.size() - 1);
    String word =
        first.type() == Lexeme.Type.NAME && !hasArrow ? first.text().toLowerCase(Locale.ROOT) : "";
    boolean isFunction = first.is("(") || (before.size() > 1 && before.get(1).is("("));
    if (last.type() == Lexeme.Type.COMMENT
        || last.type() == Lexeme.Type.REGEX
        || last.is("/")
        || last.is("\"")) {
      return new Nothing();
    } else if (count(before, "|") > 0 && !List.of("expect", "dfa").contains(word)) {
      boolean inCorner = first.is("|") && count(before, "|") == 1;
      return !inHeaderRow ? new State() : inCorner ? new Nothing() : new Symbol(null);
    } else if (word.equals("dfa") || word.equals("nfa")) {
      return before.size() > 2 ? inExpression(before.subList(3, before.size())) : new Nothing();
    } else if (word.equals("expect")) {
      return afterExpect(before);
    } else if (isFunction) {
      return inFunction(before);
    }
    Key key = word.isEmpty() ? null : Key.of(first.text());
    boolean separated =
        before.stream().limit(3).anyMatch(lexeme -> lexeme.is(":") || lexeme.is("="));
    if (separated
        && word.equals("layout")
        && before.stream().noneMatch(lexeme -> lexeme.type() == Lexeme.Type.ARROW)) {
      boolean inPlace =
          before.stream().filter(lexeme -> lexeme.is("(")).count()
              > before.stream().filter(lexeme -> lexeme.is(")")).count();
      return inPlace ? new Nothing() : new State();
    }
    Setting.Kind setting = separated ? Setting.Kind.of(word) : null;
    if (setting != null) {
      return last.isName() ? new Nothing() : new SettingValue(setting);
    }
    if (key != null && (separated || (!word.equals("q") && !word.equals("f")))) {
      return key.listsStates()
          ? new State()
          : key == Key.ALLOW
              ? new Allowable()
              : key == Key.ALPHABET ? new Symbol(null) : new Nothing();
    }
    return inTransition(before);
  }

  private static CursorContext afterExpect(List<Lexeme> before) {
    if (before.size() == 1) {
      return new Claim();
    } else if (before.size() == 3 && (before.get(2).is("==") || before.get(2).is("!="))) {
      return new State();
    }
    return switch (before.get(1).text().toLowerCase(Locale.ROOT)) {
      case "equals", "within", "contains", "disjoint" ->
          inExpression(before.subList(2, before.size()));
      case "accepts", "rejects" ->
          count(before, "(") > count(before, ")") ? new Symbol(null) : new Nothing();
      default -> new Nothing();
    };
  }

  private static CursorContext inExpression(List<Lexeme> before) {
    boolean inRegex = count(before, "/") > 0;
    return !inRegex
            && (before.isEmpty()
                || before.get(before.size() - 1).is("(")
                || before.get(before.size() - 1).is(","))
        ? new Language()
        : new Nothing();
  }

  private static CursorContext inFunction(List<Lexeme> before) {
    int source = before.get(0).is("(") ? 1 : 2;
    if (count(before, ")") > 0 || before.size() == source) {
      return new State();
    }
    return before.get(before.size() - 1).is(",")
        ? new Symbol(Quoting.typed(before.get(source).text()))
        : new Nothing();
  }

  private static CursorContext inTransition(List<Lexeme> before) {
    Lexeme last = before.get(before.size() - 1);
    if (!before.get(0).isName() || (before.size() > 1 && last.isName())) {
      return new Nothing();
    }
    boolean pastArrow = before.stream().anyMatch(lexeme -> lexeme.type() == Lexeme.Type.ARROW);
    boolean pastEdgeColon =
        pastArrow && before.get(1).type() == Lexeme.Type.ARROW && count(before, ":") > 0;
    return pastArrow && !pastEdgeColon
        ? new State()
        : new Symbol(Quoting.typed(before.get(0).text()));
  }

  private static long count(List<Lexeme> lexemes, String punctuation) {
    return lexemes.stream().filter(lexeme -> lexeme.is(punctuation)).count();
  }
}
