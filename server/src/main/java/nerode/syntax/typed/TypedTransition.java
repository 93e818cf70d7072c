package nerode.syntax.typed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.syntax.Key;
import nerode.syntax.Marks;
import nerode.syntax.Signs;
import nerode.syntax.Symbols;
import nerode.syntax.Transition;
import nerode.syntax.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * A transition in any of the ways that people type one: {@code q0 -(a)-> q1}, {@code q0 -> q1 on
 * a}, {@code q0, a = q1}, {@code from q0 on a or b go to q1}.
 */
final class TypedTransition {
  /** {@code Σ}, {@code else}, or a range such as {@code a-z}. */
  private static final Pattern SEVERAL_SYMBOLS = Pattern.compile("(?s)Σ|else|.+[-.].+");

  /** What may stand between two names. The first two are brackets, and come in pairs. */
  private static final String OPENING = "([{";

  private static final String CLOSING = ")]}";
  private static final String SEPARATORS = ",:;";
  private static final String JOINERS = "/|+×∪=\\";

  /**
   * A name for the transition function, such as {@code δ1} or {@code move}; λ and ω give outputs.
   */
  private static final Pattern FUNCTION_NAME = Pattern.compile("(?i)[^\\dλω]\\D*|δ.*");

  private final KnownNames known;

  /** The source of the transition before, for one that names none. */
  private final @Nullable String inherited;

  /** The declarations that marks such as * on its states stand for. */
  private final List<String> marked = new ArrayList<>();

  private TypedTransition(KnownNames known, @Nullable String inherited) {
    this.known = known;
    this.inherited = inherited;
  }

  /** Null where there is no good guess. */
  static @Nullable Reading read(Phrase phrase, KnownNames known, @Nullable String inherited) {
    return new TypedTransition(known, inherited).read(phrase);
  }

  /** Three names with no arrow, in one order or the other. */
  static @Nullable Reading triple(Phrase phrase, KnownNames known, boolean symbolIsLast) {
    List<String> names = phrase.names();
    boolean isBare =
        phrase.isBalanced()
            && names.size() == 3
            && phrase.tokens().stream()
                .allMatch(token -> Phrase.isName(token) || "(),;:".contains(token));
    if (!isBare
        || startsLikeADeclaration(phrase, known)
        || names.stream().anyMatch(known::isFiller)) {
      return null;
    }
    String symbol = names.get(symbolIsLast ? 2 : 1);
    String target = names.get(symbolIsLast ? 1 : 2);
    boolean isRuledOut = known.isSymbol(target) && !known.isSymbol(symbol);
    String source = known.asState(names.get(0));
    return isRuledOut
        ? null
        : new Reading(
            List.of(Transition.line(source, symbol, List.of(known.asState(target)))),
            false,
            source);
  }

  private static boolean startsLikeADeclaration(Phrase phrase, KnownNames known) {
    List<String> names = phrase.names();
    String firstTwo = names.get(0) + " " + names.get(1);
    boolean hasKey =
        phrase.is(2, ":")
            && !known.isState(phrase.get(0))
            && !TypedDeclaration.inWords(phrase.part(0, 1)).isEmpty();
    return hasKey
        || Key.of(names.get(0)) == Key.ALPHABET
        || (!known.isState(names.get(0))
            && Marks.inWords(firstTwo) != null
            && names.get(1).length() > 1)
        || Key.of(firstTwo) != null;
  }

  private @Nullable Reading read(Phrase whole) {
    Phrase phrase = withoutMarks(whole.withoutDots());
    int arrow = arrow(phrase);
    if (arrow <= 0 || !phrase.isBalanced()) {
      return null;
    }
    Phrase left = withoutFunctionName(phrase.part(0, phrase.is(arrow, ")") ? arrow + 1 : arrow));
    Phrase right =
        phrase.from(phrase.is(arrow, ")") && phrase.is(arrow + 1, ":") ? arrow + 2 : arrow + 1);
    List<String> before = names(left);
    if (before == null || before.isEmpty()) {
      return null;
    }
    return before.size() > 1 ? ofNames(before, left, right) : ofOneName(before, left, right);
  }

  /** With one name before the arrow, the symbol stands after it, is left out, or is that name. */
  private @Nullable Reading ofOneName(List<String> before, Phrase left, Phrase right) {
    int cut = labelStart(right);
    if (cut < right.size()) {
      List<String> label = names(right.from(cut));
      return label == null ? null : of(before, label, right.part(0, cut));
    } else if (inherited != null && !known.isOnlyState(before.get(0))) {
      return of(List.of(inherited), before, right);
    } else if ((known.isNfa || !known.hasHeading)
        && left.unwrapped().is(left.unwrapped().size() - 1, ",")) {
      return of(before, List.of(Signs.EPSILON), right);
    }
    return ofNames(splitAtHyphen(before.get(0)), left, right);
  }

  /** {@code c, -> b}, as course tools write an ε-move. */
  static boolean omitsItsSymbol(Phrase phrase) {
    return phrase.is(1, ",") && phrase.is(2, Phrase.ARROW);
  }

  /** Tells the sources from the symbols among the names before the arrow. */
  private @Nullable Reading ofNames(List<String> before, Phrase left, Phrase right) {
    if (inherited != null
        && before.stream().noneMatch(known::isOnlyState)
        && before.stream().allMatch(known::isSymbol)) {
      return of(List.of(inherited), before, right);
    }
    String last = before.get(before.size() - 1);
    boolean sourceIsLast =
        before.size() > 1
            && !known.isOnlyState(before.get(0))
            && (known.isOnlyState(last) || left.get(0).equalsIgnoreCase("on"));
    if (sourceIsLast) {
      return of(List.of(last), before.subList(0, before.size() - 1), right);
    }
    int sources = 1;
    while (sources < before.size() - 1 && known.isOnlyState(before.get(sources))) {
      sources++;
    }
    return of(before.subList(0, sources), before.subList(sources, before.size()), right);
  }

  private @Nullable Reading of(List<String> sources, List<String> label, Phrase right) {
    List<String> targets = targets(right);
    List<String> symbols = symbols(label);
    if (targets == null || !isPlausible(label, symbols)) {
      return null;
    }
    List<String> states = sources.stream().map(known::asState).toList();
    String move = Transition.line(String.join(", ", states), String.join(", ", symbols), targets);
    return new Reading(
        Stream.concat(marked.stream(), Stream.of(move)).toList(), false, states.get(0));
  }

  private List<String> symbols(List<String> label) {
    List<String> symbols = new ArrayList<>();
    for (String symbol : label) {
      String plain = Signs.looksLikeEpsilon(symbol) ? Signs.EPSILON : symbol;
      symbols.add(Objects.requireNonNullElse(Symbols.rangesMeant(symbol), plain));
    }
    int sigma = symbols.indexOf("Σ");
    if (sigma >= 0) {
      // Σ, or Σ less some symbols.
      List<String> rest =
          known.symbols.stream().filter(symbol -> !symbols.contains(symbol)).toList();
      symbols.subList(sigma, symbols.size()).clear();
      symbols.addAll(rest.isEmpty() || rest.size() > 12 ? List.of("else") : rest);
    }
    return symbols;
  }

  private boolean isPlausible(List<String> label, List<String> symbols) {
    return !symbols.isEmpty()
        && Set.copyOf(symbols).size() == symbols.size()
        && (label.size() == 1
            || label.stream().noneMatch(word -> Vocabulary.NOT.has(word) && !known.isSymbol(word)))
        && (symbols.size() == 1 || symbols.stream().noneMatch(known::isOnlyState))
        && (!known.declared.contains(Key.ALPHABET)
            || label.size() == 1
            || label.stream()
                .allMatch(
                    symbol -> known.isSymbol(symbol) || SEVERAL_SYMBOLS.matcher(symbol).matches()));
  }

  private @Nullable List<String> targets(Phrase right) {
    Phrase inside = right.unwrapped();
    String only = inside.size() == 1 ? inside.get(0) : "";
    if ((right.size() > 0 && inside.size() == 0)
        || only.equals("-")
        || (Signs.looksLikeEmptySet(only) && !known.isState(only))) {
      return List.of();
    }
    List<String> names = names(right);
    boolean isSetApart =
        inside.size() < right.size()
            || (names != null
                && inside.size() >= 2 * names.size() - 1
                && inside.tokens().stream().noneMatch(token -> "(;-".contains(token)));
    return names == null
            || names.isEmpty()
            || (names.size() > 1 && !isSetApart && !names.stream().allMatch(known::isState))
        ? null
        : names.stream().map(known::asState).toList();
  }

  /** The token that parts the sources from the targets, or -1. */
  private int arrow(Phrase phrase) {
    for (String sign : List.of(Phrase.ARROW, "=", ">", "to")) {
      int[] found = phrase.outermost(token -> token.equals(sign) && !known.isState(token));
      if (found.length > 0) {
        // In q0 -> a -> q1 the first arrow only leads to the symbol.
        return found.length == 1 || (found.length == 2 && found[0] == 1)
            ? found[found.length - 1]
            : -1;
      }
    }
    int close = phrase.tokens().indexOf(")");
    return close > 0
            && close < phrase.size() - 1
            && phrase.part(0, close).tokens().contains(",")
            && phrase.tokens().lastIndexOf("(") <= 1
            && !phrase.is(close + 1, ",")
        ? close
        : -1;
  }

  private Phrase withoutFunctionName(Phrase left) {
    boolean isCall =
        Phrase.isName(left.get(0))
            && left.is(1, "([")
            && left.is(left.size() - 1, ")]")
            && !known.isState(left.get(0))
            && left.from(1).names().size() + (left.is(left.size() - 2, ",") ? 1 : 0) > 1
            && FUNCTION_NAME.matcher(left.get(0)).matches();
    return isCall ? left.from(1) : left;
  }

  /** Takes out the arrow before a start state and the star on an accepting one. */
  private Phrase withoutMarks(Phrase phrase) {
    List<String> tokens = new ArrayList<>();
    for (int index = 0; index < phrase.size(); index++) {
      String next = phrase.get(phrase.is(index + 1, "*") ? index + 2 : index + 1);
      boolean isLeading = tokens.isEmpty() && Phrase.isName(next);
      boolean isOnTarget =
          index >= phrase.size() - 2
              && phrase.tokens().lastIndexOf(Phrase.ARROW) == phrase.size() - 3
              && phrase.size() > 4;
      if (isLeading && phrase.is(index, Phrase.ARROW + ">")) {
        marked.add("start: " + known.asState(next));
      } else if (phrase.is(index, "*") && (isLeading || isOnTarget)) {
        marked.add("accept: " + known.asState(next.isEmpty() ? phrase.get(index - 1) : next));
      } else {
        tokens.add(phrase.get(index));
      }
    }
    return new Phrase(tokens);
  }

  /** In {@code q1 on a}, {@code q1 [a]} or {@code q1, a}, where the symbols start; or the size. */
  private int labelStart(Phrase right) {
    if (right.is(0, "|") && right.tokens().lastIndexOf("|") > 0) {
      return right.size();
    }
    int[] signs =
        right.outermost(
            token ->
                token.matches("[:(\\[]")
                    || (known.isFiller(token) && !token.matches("and|or|state")));
    int sign = Arrays.stream(signs).filter(at -> at > 0).findFirst().orElse(right.size());
    int second = right.is(1, ",;/|") ? 2 : 1;
    boolean symbolFollows =
        Phrase.isName(right.get(0))
            && Phrase.isName(right.get(second))
            && !known.isOnlyState(right.get(second))
            && (known.isSymbol(right.get(second))
                || Symbols.isCharacter(right.get(second)) != Symbols.isCharacter(right.get(0)));
    return symbolFollows ? Math.min(second, sign) : sign;
  }

  /** {@code q0-a->q1} has the one name q0-a before its arrow. */
  private List<String> splitAtHyphen(String name) {
    int hyphen = name.lastIndexOf('-');
    boolean splits =
        hyphen > 0
            && !known.isState(name)
            && (known.isState(name.substring(0, hyphen)) || hyphen == name.length() - 2);
    return splits ? List.of(name.substring(0, hyphen), name.substring(hyphen + 1)) : List.of(name);
  }

  /**
   * Without the words and signs that only join them. Null if a sign stands where it may be a
   * symbol.
   */
  private @Nullable List<String> names(Phrase phrase) {
    List<String> names = new ArrayList<>();
    for (int index = 0; index < phrase.size(); index++) {
      String token = phrase.get(index);
      if (!Phrase.isName(token)) {
        if (!onlyJoins(phrase, index, names)) {
          return null;
        }
      } else if (index == 0 && phrase.is(1, ",/") && token.contains("-")) {
        names.addAll(splitAtHyphen(token));
      } else if (!isIdleWord(phrase, index)) {
        names.add(token);
      }
    }
    return names;
  }

  /** A filler, the x of {@code q0 x a}, or the key of {@code label=a}. */
  private boolean isIdleWord(Phrase phrase, int index) {
    String word = phrase.get(index);
    boolean isTimes =
        word.equals("x")
            && index == 1
            && !known.isSymbol(word)
            && isBetweenNames(phrase, index)
            && !phrase.get(index + 1).matches("[w-z]");
    return known.isFiller(word) || isTimes || (word.equals("label") && phrase.is(index + 1, "="));
  }

  private boolean onlyJoins(Phrase phrase, int index, List<String> before) {
    if (phrase.is(index, "-" + Phrase.ARROW)) {
      return isBetweenNames(phrase, index) && (before.size() <= 1 || before.contains("Σ"));
    } else if (phrase.is(index, JOINERS)) {
      // A slash between words is an output's, as in coin/unlock.
      boolean isOutput =
          phrase.is(index, "/")
              && Stream.of(phrase.get(index - 1), phrase.get(index + 1))
                  .anyMatch(
                      side -> side.length() > 2 && !known.isSymbol(side) && !known.isState(side));
      return isBetweenNames(phrase, index) && !isOutput;
    } else if (phrase.is(index, SEPARATORS)) {
      return !phrase.is(index - 1, SEPARATORS + OPENING);
    }
    return phrase.is(index, CLOSING)
        || (phrase.is(index, OPENING) && !phrase.is(index + 1, SEPARATORS + CLOSING));
  }

  private static boolean isBetweenNames(Phrase phrase, int index) {
    return (Phrase.isName(phrase.get(index - 1)) || phrase.is(index - 1, CLOSING))
        && (Phrase.isName(phrase.get(index + 1)) || phrase.is(index + 1, OPENING));
  }
}
