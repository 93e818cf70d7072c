package nerode.syntax.typed;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.syntax.Key;
import nerode.syntax.Located;
import nerode.syntax.Marks;
import nerode.syntax.ParsedFile;
import nerode.syntax.Statement;
import nerode.syntax.Transition;
import nerode.syntax.Vocabulary;
import org.jspecify.annotations.Nullable;

/** A comment in another language's signs, or words in parentheses, and the code before it. */
record Remark(String code, String words, boolean isInParentheses) {
  /** The sign that opens another language's comment: {@code %}, {@code --}, {@code <!--}. */
  private static final Pattern COMMENT_OPENING =
      Pattern.compile("(?<!\\S)(?:%++|--++(?=\\s)|;++|/\\*++|\\(\\*|<!--|<--?|←)");

  /** The sign that closes one: {@code *)} or {@code -->}. */
  private static final Pattern COMMENT_CLOSING = Pattern.compile("(?:\\*{1,9}/|\\*\\)|-->)$");

  /** Three letters in a row, as in {@code (a note)} and not in {@code (q0, a)}. */
  private static final Pattern WORD = Pattern.compile("\\p{L}{3}");

  /** {@code even} or {@code 2}, which may stand in a sentence though a state has that name. */
  private static final Pattern WORD_OR_NUMBER = Pattern.compile("\\p{Ll}+|\\d+");

  /** {@code DFA for strings ending in 1} or {@code Problem 2}. */
  private static final Pattern TITLE =
      Pattern.compile(
          "(?i)\\b(strings?|language|words?|automaton|machine|[dn]fa)\\b|^(problem|question|exercise|example|figure|solution|answer|name|homework|task)\\b");

  /** {@code expect …} or {@code dfa Name}, but not a sentence: {@code DFA for even strings}. */
  private static final Pattern OWN_HEADING =
      Pattern.compile("(?i)expect.*|[dn]fa\\s++[^\\s=]++(\\s*+=.*|\\s++\\S++)?");

  static @Nullable Remark in(String line) {
    Matcher opening = COMMENT_OPENING.matcher(line);
    int comment = opening.find() ? opening.start() : line.length();
    int open = line.indexOf(" (");
    if (open >= 0 && open + 1 < comment && line.endsWith(")") && WORD.matcher(line).find(open)) {
      return new Remark(
          line.substring(0, open).strip(), line.substring(open + 2, line.length() - 1), true);
    } else if (comment == line.length()) {
      return null;
    }
    String words = COMMENT_CLOSING.matcher(line.substring(opening.end())).replaceFirst("");
    return new Remark(line.substring(0, comment).strip(), words.strip(), false);
  }

  /**
   * In {@code q0 a -> q1 (final)} the remark is about the target. One that is not understood may be
   * too, so it is not passed over unasked.
   */
  Guess withRoles(Guess guess) {
    List<String> lines = new ArrayList<>(guess.lines());
    String last = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
    Marks said = Marks.inWords(words);
    Located states = statesDescribed(ParsedFile.statementOf(last));
    if (said != null && said.isAccepting() && states != null) {
      lines.add(0, "accept: " + last.substring(states.start(), states.end()));
    }
    boolean isInDoubt =
        said == null
            && guess.kind() == Guess.Kind.TEXTBOOK
            && (!words.contains(" ") || Vocabulary.ACCEPTING.isMentionedIn(words));
    return new Guess(guess.title(), lines, isInDoubt ? Guess.Kind.LIKELY : guess.kind());
  }

  private static @Nullable Located statesDescribed(Statement statement) {
    if (statement instanceof Statement.Declaration declaration && declaration.key() == Key.START) {
      return declaration.list();
    }
    return statement instanceof Transition transition ? transition.targetPlace() : null;
  }

  /**
   * Whether a whole line is a title or a remark. One that names a state, or speaks of a state's
   * role, may be more.
   */
  static boolean isProse(String code, KnownNames known) {
    if (!TITLE.matcher(code).find()) {
      return false;
    }
    Phrase phrase = Phrase.of(code);
    boolean speaksOfRoles =
        Vocabulary.STATE.isMentionedIn(code.replace("states", "state"))
            && (Vocabulary.ACCEPTING.isMentionedIn(code) || Vocabulary.START.isMentionedIn(code));
    return phrase.names().size() >= 2
        && !speaksOfRoles
        && !phrase.tokens().contains(Phrase.ARROW)
        && !OWN_HEADING.matcher(code).matches()
        && phrase.names().stream()
            .noneMatch(name -> known.isState(name) && !WORD_OR_NUMBER.matcher(name).matches());
  }
}
