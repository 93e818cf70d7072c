package nerode.ide;

import java.util.List;
import java.util.Locale;
import nerode.syntax.Key;
import nerode.syntax.Lexeme;
import nerode.syntax.MachineKind;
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

  record Output() implements CursorContext {}

  /** The word after the string of an {@code expect}. */
  record Gives() implements CursorContext {}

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
    String word =
        first.type() == Lexeme.Type.NAME && !hasArrow ? first.text().toLowerCase(Locale.ROOT) : "";
    if (isWithinText(before.get(before.size() - 1))) {
      return new Nothing();
    } else if (count(before, "|") > 0 && !List.of("expect", "dfa").contains(word)) {
      return inRow(before, inHeaderRow);
    } else if (MachineKind.of(word) != null) {
      return before.size() > 2 ? inExpression(before.subList(3, before.size())) : new Nothing();
    } else if (word.equals("expect")) {
      return afterExpect(before);
    } else if (before.stream().limit(2).anyMatch(lexeme -> lexeme.is("("))) {
      return inFunction(before);
    }
    return afterWord(word, before);
  }

  /** What belongs at the cursor only in a machine with outputs, or null. */
  static @Nullable CursorContext ofOutputs(List<Lexeme> before, MachineKind kind) {
    if (before.size() < 2 || !kind.hasOutputs()) {
      return null;
    }
    String word = before.get(0).text().toLowerCase(Locale.ROOT);
    Lexeme last = before.get(before.size() - 1);
    if (word.equals("expect")) {
      return before.size() == 2 && last.type() == Lexeme.Type.QUOTED ? new Gives() : null;
    } else if (kind == MachineKind.MEALY) {
      return last.is("/") ? new Output() : null;
    } else if ((word.equals("output") && before.get(1).is(":"))
        || (word.equals("λ") && before.get(1).is("("))) {
      return last.is("=") ? new Output() : new State();
    }
    return null;
  }

  private static boolean isWithinText(Lexeme last) {
    return last.type() == Lexeme.Type.COMMENT
        || last.type() == Lexeme.Type.REGEX
        || last.is("/")
        || last.is("\"");
  }

  private static CursorContext inRow(List<Lexeme> before, boolean inHeaderRow) {
    if (!inHeaderRow) {
      return new State();
    }
    boolean inCorner = before.get(0).is("|") && count(before, "|") == 1;
    return inCorner ? new Nothing() : new Symbol(null);
  }

  /**
   * In a declaration, a setting or a layout if the first word starts one, or else in a transition.
   */
  private static CursorContext afterWord(String word, List<Lexeme> before) {
    boolean separated =
        before.stream().limit(3).anyMatch(lexeme -> lexeme.is(":") || lexeme.is("="));
    if (separated
        && word.equals("layout")
        && before.stream().noneMatch(lexeme -> lexeme.type() == Lexeme.Type.ARROW)) {
      return count(before, "(") > count(before, ")") ? new Nothing() : new State();
    }
    Setting.Kind setting = separated ? Setting.Kind.of(word) : null;
    if (setting != null) {
      return before.get(before.size() - 1).isName() ? new Nothing() : new SettingValue(setting);
    }
    Key key = word.isEmpty() ? null : Key.of(before.get(0).text());
    return key != null && (separated || !List.of("q", "f").contains(word))
        ? inDeclaration(key)
        : inTransition(before);
  }

  private static CursorContext inDeclaration(Key key) {
    return switch (key) {
      case ALLOW -> new Allowable();
      case ALPHABET -> new Symbol(null);
      default -> key.listsStates() ? new State() : new Nothing();
    };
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
