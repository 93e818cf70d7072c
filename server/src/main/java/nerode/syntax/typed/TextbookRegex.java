package nerode.syntax.typed;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.automata.IntList;
import nerode.syntax.Located;
import nerode.syntax.PosixClasses;
import nerode.syntax.Signs;
import nerode.syntax.Symbols;
import nerode.syntax.Vocabulary;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * Reads a regex as its writer probably meant it: with + or U for union, a dot for concatenation, a
 * word for ε. Context decides, so that a regex that is plainly right is left alone.
 */
public final class TextbookRegex {
  /** {@code *}, {@code ⁺} or {@code {2,3}}. */
  private static final Pattern QUANTIFIER = Pattern.compile("[*∗⋆+⁺?]|\\{.+");

  /** {@code α} or {@code ж}. */
  private static final Pattern GREEK_OR_CYRILLIC = Pattern.compile("[α-ωΑ-Ωа-яА-Я]");

  private static final int LONGEST = 2_000;

  /** An escape, {@code <coin>}, {@code [a-z]}, {@code {2,3}} or one character. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\\\u\\p{XDigit}{4}|\\\\.|<(?:[^>\\\\]|\\\\.){1,200}+>|\\[(?:[^\\]\\\\]|\\\\.){0,500}+]|\\{[ \\d,]{1,20}}|\\S");

  /**
   * A class with a range and one space that seems to be a member: {@code [a-z ]}, {@code [ a-z]}.
   */
  private static final Pattern CLASS_WITH_SPACE =
      Pattern.compile("(?=.*\\w-\\w)(?:\\[\\S++ ]|\\[\\^? \\S+]|\\[\\S++ \\p{Punct}\\S*])");

  private final String body;
  private final Collection<String> alphabet;
  private final List<MatchResult> tokens;
  private final Set<String> symbols = new HashSet<>();
  private final List<Slip> slips = new ArrayList<>();

  /** The pluses that may be unions, by their tokens. */
  private final IntList unions = new IntList();

  /**
   * Part of a regex that probably means something else. Places count from the opening slash's end.
   *
   * @param literal says what the part says now, beyond doubt
   * @param isGrave whether a regex given by itself is refused for it
   */
  public record Slip(
      int start,
      int end,
      String meant,
      String literal,
      String reason,
      boolean isPlus,
      boolean isGrave)
      implements Located {}

  /**
   * @param alphabet the symbols that are known to be meant
   */
  public TextbookRegex(String body, Collection<String> alphabet) {
    this.body = body;
    this.alphabet = alphabet;
    tokens = TOKEN.matcher(body).results().toList();
    tokens.stream()
        .map(MatchResult::group)
        .filter(token -> isLetter(token) && !isEpsilon(token) && !token.equals("Σ"))
        .forEach(symbols::add);
    findPluses();
    findLookAlikes();
    if (body.length() <= LONGEST) {
      findWords();
      findDots();
      findSetsAndSpaces();
    }
    slips.sort(Comparator.comparingInt(Slip::start));
  }

  /** From left to right. */
  public List<Slip> slips() {
    return slips;
  }

  /** What is in doubt, and the whole regex in both readings. Requires a slip. */
  public String advice() {
    boolean onlyPlus = slips.stream().allMatch(Slip::isPlus);
    String meant = "/" + Prose.shorten(meant(), LONGEST) + "/";
    String literal = "/" + Prose.shorten(literal(), LONGEST) + "/";
    return slips.get(0).reason
        + (onlyPlus
            ? ". Write " + meant + " for union, or " + literal + " for one or more"
            : ". Write " + meant + " if that was meant, or " + literal + " if not");
  }

  /** The same language, with nothing in doubt. */
  public String literal() {
    BitSet opens = new BitSet();
    Arrays.stream(unions.toArray())
        .forEach(plus -> opens.set(tokens.get(operandStart(plus)).start()));
    return rewritten(Slip::literal, opens);
  }

  public String meant() {
    return rewritten(Slip::meant, new BitSet());
  }

  /**
   * @param opens the places before which a parenthesis goes
   */
  private String rewritten(Function<Slip, String> reading, BitSet opens) {
    StringBuilder text = new StringBuilder();
    for (int at = 0, next = 0; at < body.length(); ) {
      text.append(opens.get(at) ? "(" : "");
      Slip slip = next < slips.size() && slips.get(next).start == at ? slips.get(next++) : null;
      text.append(slip == null ? body.charAt(at) : reading.apply(slip));
      at = slip == null ? at + 1 : slip.end;
    }
    return text.toString();
  }

  /**
   * A + with an operand after it may be union, unless the regex has another way to write that or
   * the + has a twin that can only repeat.
   */
  private void findPluses() {
    boolean hasOtherUnion =
        tokens.stream().anyMatch(token -> isBar(token.group()) || token.group().matches("\\[.+"));
    Deque<IntList> open = new ArrayDeque<>(List.of(new IntList()));

    boolean anyRepeats = false;
    for (int index = 0; index <= tokens.size(); index++) {
      if (text(index).equals("(")) {
        open.push(new IntList());
      } else if (text(index).equals("+") && startsOperand(index + 1)) {
        sortPlus(index, hasOtherUnion, open.element());
      } else if (index == tokens.size() || (text(index).equals(")") && open.size() > 1)) {
        IntList pluses = open.pop();
        boolean repeats = text(index - 1).equals("+");
        anyRepeats |= repeats;
        Arrays.stream(pluses.toArray()).filter(plus -> !repeats).forEach(unions::add);
      }
    }
    for (int plus : unions.toArray()) {
      MatchResult token = tokens.get(plus);
      slips.add(
          new Slip(
              token.start(),
              token.end(),
              "|",
              "+)",
              "+ means \"one or more\" here, but textbooks use it for union",
              true,
              !hasOtherUnion && !anyRepeats));
    }
  }

  /** Some pluses are unions for sure. The others of a group wait for its end. */
  private void sortPlus(int index, boolean hasOtherUnion, IntList waiting) {
    if (isQuantifier(text(index - 1)) || isSpaced(index)) {
      unions.add(index);
    } else if (!hasOtherUnion || isInStarredChoice(index)) {
      waiting.add(index);
    }
  }

  /** {@code (a+b)*} is a textbook's idiom, whatever else the regex has. */
  private boolean isInStarredChoice(int plus) {
    IntPredicate endsGroup =
        step -> {
          int at = plus;
          while (text(at).equals("+") && isLetter(text(at + step))) {
            at += 2 * step;
          }
          return step < 0 ? text(at).equals("(") : text(at).equals(")") && text(at + 1).equals("*");
        };
    return body.length() <= LONGEST && endsGroup.test(-1) && endsGroup.test(1);
  }

  private void findLookAlikes() {
    boolean isGreek =
        symbols.stream()
            .anyMatch(
                symbol ->
                    GREEK_OR_CYRILLIC.matcher(symbol).matches()
                        && Signs.meant(symbol) == null
                        && !Signs.looksLikeEmptySet(symbol));
    for (int index = 0; index < tokens.size(); index++) {
      String token = text(index);
      String sign = Signs.meant(token);
      boolean isGrave = sign != null && "Λɛ𝜀𝜖𝜆Ø".contains(token);
      sign =
          sign == null && !token.equals(Signs.EMPTY) && Signs.looksLikeEmptySet(token)
              ? Signs.EMPTY
              : sign;
      if (sign != null
          && (isGrave || (!isGreek && !alphabet.contains(token) && !isInWord(index, index)))) {
        slips.add(
            new Slip(
                tokens.get(index).start(),
                tokens.get(index).end(),
                sign,
                "\\" + token,
                token + " is read as an ordinary symbol, and only looks like " + sign,
                false,
                isGrave));
      }
    }
  }

  private void findWords() {
    for (int from = 0, to; from < tokens.size(); from = to + 1) {
      to = from;
      while (isAscii(text(from))
          && isAscii(text(to + 1))
          && tokens.get(to).end() == tokens.get(to + 1).start()) {
        to++;
      }
      String word = body.substring(tokens.get(from).start(), tokens.get(to).end());
      String meant = isAscii(text(from)) ? meaning(word, from, to) : null;
      if (meant == null) {
        IntStream.rangeClosed(from, to)
            .filter(this::isLetterForUnion)
            .forEach(this::addUnionLetter);
      } else {
        String sign = meant.equals("|") ? "Union is written |" : "The sign is " + meant;
        add(
            from,
            to,
            meant,
            "<" + word.charAt(0) + ">" + word.substring(1),
            word + " is read letter by letter. " + sign);
      }
    }
  }

  private void addUnionLetter(int index) {
    add(
        index,
        index,
        "|",
        "<" + text(index) + ">",
        text(index) + " is read as a symbol. Union is written | or ∪");
  }

  private @Nullable String meaning(String word, int from, int to) {
    if (word.codePoints().mapToObj(Character::toString).allMatch(alphabet::contains)) {
      return null;
    }

    if (word.length() > 2 && Signs.looksLikeEpsilon(word)) {
      return Signs.EPSILON;
    }
    if (word.equalsIgnoreCase("or")
        && isSpaced(from, to)
        && endsOperand(from - 1)
        && startsOperand(to + 1)) {
      return "|";
    }
    if (word.equalsIgnoreCase("sigma") && text(to + 1).equals("*")) {
      return "Σ";
    }
    return endsOption(text(from - 1)) && endsOption(text(to + 1))
        ? meaningOfOption(word, from, to)
        : null;
  }

  /** A word that is a whole option, as in {@code a|phi} or {@code (e+0)}, may be ∅ or ε. */
  private @Nullable String meaningOfOption(String word, int from, int to) {
    Set<String> others = new HashSet<>();
    IntStream.range(0, tokens.size())
        .filter(index -> (index < from || index > to) && symbols.contains(text(index)))
        .forEach(index -> others.add(text(index)));
    others.removeIf(other -> other.equalsIgnoreCase("u"));
    boolean isBesideExerciseSymbols =
        !others.isEmpty() && others.stream().allMatch("012abcxy"::contains);
    if (isBesideExerciseSymbols
        && word.length() > 2
        && Vocabulary.NO_TARGET.has(word)
        && !Vocabulary.EPSILON.isAbbreviatedBy(word)) {
      return Signs.EMPTY;
    }
    others.add(word);
    return !others.containsAll(List.of("a", "c", "e")) && Signs.standsInForEpsilon(word, others)
        ? Signs.EPSILON
        : null;
  }

  /** A U between operands that stands apart, or is the only letter of its kind. */
  private boolean isLetterForUnion(int index) {
    String letter = text(index);
    if (!letter.matches("[Uuv]")
        || alphabet.contains(letter)
        || !endsOperand(index - 1)
        || !startsOperand(index + 1)) {
      return false;
    }
    boolean hasBar =
        tokens.stream().anyMatch(token -> isBar(token.group()) || token.group().startsWith("["));
    String unlike = letter.equals("U") ? "[^A-TV-Z]" : "[0-9Uuv]";
    boolean standsOut =
        symbols.stream().allMatch(symbol -> symbol.matches(unlike))
            && (symbols.size() < 6 || !isInWord(index, index));
    boolean othersAreSpaced =
        isLetter(text(index + 1))
            && isLetter(text(index + 2))
            && isSpaced(index + 1)
            && !text(index + 2).equals(letter);
    return !hasBar && (standsOut || (isSpaced(index) && !othersAreSpaced));
  }

  /**
   * Dots that all stand between operands, in a regex with nothing else that only programmers write.
   */
  private void findDots() {
    int[] dots =
        IntStream.range(0, tokens.size()).filter(index -> text(index).equals(".")).toArray();
    if (tokens.stream().noneMatch(token -> token.group().matches("[\\[\\\\?].*"))
        && Arrays.stream(dots).allMatch(dot -> endsOperand(dot - 1) && startsOperand(dot + 1))) {
      Arrays.stream(dots)
          .forEach(
              dot ->
                  add(
                      dot,
                      dot,
                      "",
                      "Σ",
                      ". is any one symbol here, but textbooks use it for concatenation"));
    }
  }

  private void findSetsAndSpaces() {
    for (int index = 0; index < tokens.size(); index++) {
      String token = text(index);
      if (token.replace(" ", "").equals("{0,1}")
          && Set.of("0", "1").containsAll(symbols)
          && !symbols.isEmpty()) {
        add(index, index, "(0|1)", "?", "{0,1} is a count here, \"at most once\", and not a set");
      } else if (PosixClasses.NAME.matcher(token).matches()
          && !PosixClasses.writtenOut(token).equals(token)) {
        add(
            index,
            index,
            PosixClasses.writtenOut(token),
            "[\\" + token.substring(1),
            token + " is read as a choice of its characters, and not as a named class");
      } else if (token.startsWith("[")
          && CLASS_WITH_SPACE.matcher(token.replace("\\ ", "")).matches()) {
        add(
            index,
            index,
            token.replaceAll("(?<!\\\\) ", "\\\\ "),
            token.replaceAll("(?<!\\\\) ", ""),
            "A space is ignored, also in brackets, unless a backslash stands before it");
      }
    }
  }

  private void add(int from, int to, String meant, String literal, String reason) {
    slips.add(
        new Slip(
            tokens.get(from).start(), tokens.get(to).end(), meant, literal, reason, false, false));
  }

  /** The first token of what a quantifier repeats. */
  private int operandStart(int quantifier) {
    int at = quantifier - 1;
    for (int depth = 0; at > 0; at--) {
      depth += Boolean.compare(text(at).equals(")"), text(at).equals("("));
      if (depth <= 0) {
        break;
      }
    }
    return Math.max(0, at);
  }

  private String text(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index).group() : "";
  }

  private boolean isSpaced(int index) {
    return isSpaced(index, index);
  }

  private boolean isSpaced(int from, int to) {
    return body.startsWith(" ", tokens.get(from).start() - 1)
        && body.startsWith(" ", tokens.get(to).end());
  }

  private boolean isInWord(int from, int to) {
    return !isSpaced(from, to)
        && (text(from - 1).matches("[d-z]") || text(to + 1).matches("[d-z]"));
  }

  private boolean startsOperand(int index) {
    String token = text(index);
    return !token.isEmpty()
        && !isQuantifier(token)
        && !isBar(token)
        && !token.equals(")")
        && (!token.equals(".") || text(index - 1).equals("+"));
  }

  private boolean endsOperand(int index) {
    String token = text(index);
    return !token.isEmpty() && !isBar(token) && !token.equals("(") && !token.equals(".");
  }

  private static boolean endsOption(String token) {
    return token.isEmpty() || isBar(token) || "()+U".contains(token);
  }

  private static boolean isBar(String token) {
    return token.length() == 1 && "|∪⋃∣∨".contains(token);
  }

  private static boolean isQuantifier(String token) {
    return QUANTIFIER.matcher(token).matches();
  }

  private static boolean isEpsilon(String token) {
    return "εϵλ".contains(token);
  }

  private static boolean isLetter(String token) {
    return Symbols.isCharacter(token) && Character.isLetterOrDigit(token.codePointAt(0));
  }

  private static boolean isAscii(String token) {
    return token.length() == 1 && token.charAt(0) < 0x80 && Character.isLetter(token.charAt(0));
  }
}
