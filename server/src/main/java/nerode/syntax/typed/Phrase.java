package nerode.syntax.typed;

import static nerode.syntax.Quoting.QUOTED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.automata.IntList;
import nerode.syntax.Brackets;
import nerode.syntax.Signs;
import org.jspecify.annotations.Nullable;

/**
 * Part of a line that did not parse, as plain tokens. Every kind of arrow is → in it, and every
 * dash a hyphen.
 */
record Phrase(List<String> tokens) {
  /** {@code az} or {@code AZ}. */
  private static final Pattern TWO_LETTERS = Pattern.compile("[a-z]{2}|[A-Z]{2}");

  static final String ARROW = "→";

  private static final String LETTER = "[\\p{L}\\p{M}\\p{N}_]";

  /**
   * A quoted text, an arrow such as {@code ──>}, a run of dashes, a name such as {@code q0'}, or a
   * sign.
   */
  private static final Pattern TOKEN =
      Pattern.compile(
          QUOTED
              + "|'[^']++'|[-–—─━=~]{1,99}+>|[-–—─━]*+→|[-–—─━]++|:=|\\.\\.\\.|"
              + LETTER
              + "(?:"
              + LETTER
              + "|'|(?:-|\\.\\.?)"
              + LETTER
              + ")*+|\\S");

  /** The start of a name: the q of {@code q0}, or a quote with more after it. */
  private static final Pattern NAME = Pattern.compile(LETTER + "|[\"'].");

  /** {@code <eps>}, an empty pair of quotes, or an ∈ that no set follows. */
  private static final Pattern EPSILON_SIGN =
      Pattern.compile(
          "(?i)<eps(ilon)?>|[∈∊](?!\\s*+[\\p{Lu}{])|(?<=[\\s,(-])(\"\"|'')(?=\\s*+[-–—→),])");

  /** {@code <q0, a>}. */
  private static final Pattern ANGLES = Pattern.compile("[<⟨]([^<>⟨⟩,]++,[^<>⟨⟩]++)(?<![=-])[>⟩]");

  /** {@code q0 q4}: one prefix with two numbers. */
  private static final Pattern NUMBERED = Pattern.compile("([^\\d ]*+)(\\d{1,3}) \\1(\\d{1,3})");

  static Phrase of(String code) {
    String plain = EPSILON_SIGN.matcher(code).replaceAll(Signs.EPSILON);
    plain = ANGLES.matcher(plain).replaceAll("($1)");
    return new Phrase(
        TOKEN.matcher(plain).results().map(MatchResult::group).map(Phrase::plain).toList());
  }

  private static String plain(String token) {
    if (isName(token)) {
      return token;
    } else if (token.endsWith(ARROW) || (token.length() > 1 && token.endsWith(">"))) {
      return ARROW;
    } else if ("-–—─━".indexOf(token.charAt(0)) >= 0) {
      return "-";
    }
    return token.replace(":=", "=").replace("...", "…");
  }

  static boolean isName(String token) {
    if (token.length() == 1 && token.charAt(0) < 0x80) {
      return Character.isLetterOrDigit(token.charAt(0)) || token.equals("_");
    }
    return NAME.matcher(token).lookingAt();
  }

  int size() {
    return tokens.size();
  }

  /** Empty past either end. */
  String get(int index) {
    return index >= 0 && index < size() ? tokens.get(index) : "";
  }

  Phrase part(int from, int to) {
    return new Phrase(tokens.subList(from, to));
  }

  Phrase from(int index) {
    return part(index, size());
  }

  List<String> names() {
    return tokens.stream().filter(Phrase::isName).toList();
  }

  /** Whether a token is one of some characters. */
  boolean is(int index, String characters) {
    return get(index).length() == 1 && characters.contains(get(index));
  }

  /** The indexes, outside all brackets, of the tokens that match. */
  int[] outermost(Predicate<String> wanted) {
    IntList found = new IntList();
    for (int index = 0, depth = 0; index < size(); index++) {
      if (depth == 0 && wanted.test(get(index))) {
        found.add(index);
      }
      depth += depthChange(get(index));
    }
    return found.toArray();
  }

  /** The tokens that stand before an outermost colon, equals sign or "is". */
  Stream<String> assigned() {
    return Arrays.stream(outermost(token -> token.matches("[:=]|is")))
        .mapToObj(sign -> get(sign - 1));
  }

  boolean isBalanced() {
    int depth = 0;
    for (int index = 0; index < size() && depth >= 0; index++) {
      depth += depthChange(get(index));
    }
    return depth == 0;
  }

  /** What is inside, if one pair of brackets encloses it all; otherwise itself. */
  Phrase unwrapped() {
    boolean enclosed =
        size() >= 2
            && is(0, "([{⟨<")
            && is(size() - 1, ")]}⟩>")
            && part(1, size() - 1).isBalanced();
    return enclosed ? part(1, size() - 1) : this;
  }

  List<Phrase> splitAt(String separators) {
    List<Phrase> parts = new ArrayList<>();
    int from = 0;
    for (int at : outermost(token -> token.length() == 1 && separators.contains(token))) {
      parts.add(part(from, at));
      from = at + 1;
    }
    parts.add(from(from));
    return parts;
  }

  /** With q0, q1, …, q4 and a, …, z written out. */
  Phrase withoutDots() {
    List<String> all = new ArrayList<>();
    for (int index = 0; index < size(); index++) {
      int before = is(index - 1, ",") ? index - 2 : index - 1;
      int after = is(index + 1, ",") ? index + 2 : index + 1;
      List<String> between = is(index, "…") ? between(get(before), get(after)) : null;
      if (between == null) {
        all.add(get(index));
      } else {
        all.subList(all.size() - (index - before - 1), all.size()).clear();
        between.forEach(name -> all.addAll(List.of(",", name)));
        all.add(",");
        index = after - 1;
      }
    }
    return new Phrase(all);
  }

  /** The names after one and before another, or null if they make no sequence. */
  static @Nullable List<String> between(String first, String last) {
    Matcher numbered = NUMBERED.matcher(first + " " + last);
    if (numbered.matches()) {
      return IntStream.range(
              Integer.parseInt(numbered.group(2)) + 1, Integer.parseInt(numbered.group(3)))
          .mapToObj(number -> numbered.group(1) + number)
          .toList();
    }
    boolean areLetters = TWO_LETTERS.matcher(first + last).matches() && first.compareTo(last) < 0;
    return areLetters && first.length() == 1
        ? IntStream.range(first.charAt(0) + 1, last.charAt(0))
            .mapToObj(Character::toString)
            .toList()
        : null;
  }

  private static int depthChange(String token) {
    return Brackets.depthChange(token.replace('⟨', '(').replace('⟩', ')'));
  }
}
