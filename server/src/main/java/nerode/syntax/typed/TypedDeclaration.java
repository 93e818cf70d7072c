package nerode.syntax.typed;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.syntax.Key;
import nerode.syntax.Marks;
import nerode.syntax.Quoting;
import nerode.syntax.Signs;
import nerode.syntax.Vocabulary;
import nerode.syntax.YesNo;
import nerode.text.Markup;
import nerode.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Declarations in words, or in a textbook's letters: {@code The start state is q0}, {@code q1 and
 * q2 are final}, {@code s = q0}.
 */
final class TypedDeclaration {
  /** The letter of a part that stands beside its name, as in {@code Final states (F)}. */
  private static final Pattern PART_LETTER = Pattern.compile("(?i)[sqf]|[qs]_?[0₀]");

  /** What books call the start state, in the spelling of {@link Markup#skeleton}: {@code q0}. */
  private static final Pattern START_LETTER = Pattern.compile("[qszp]0|s|i|q(start|init)");

  /** What books call the accepting states: {@code A}, {@code Q_f}. */
  private static final Pattern ACCEPT_LETTER = Pattern.compile("f|A|Q_?[fF]|q_?(f|accept)");

  /** What books call the states or, with {@code E}, the alphabet. */
  private static final Pattern SET_LETTER = Pattern.compile("[SKE]|Q\\w");

  /** A word such as {@code final}, and not a name such as {@code q0}. */
  private static final Pattern WORD = Pattern.compile("\\p{L}{3,}");

  private static final List<String> KEYWORDS =
      Arrays.stream(Key.values())
          .flatMap(key -> key.spellings().stream())
          .filter(word -> word.length() > 1)
          .toList();

  private TypedDeclaration() {}

  /** Null where there is no good guess. */
  static @Nullable Reading read(Phrase phrase, KnownNames known) {
    int[] signs = phrase.outermost(token -> isSign(token, known));
    if (signs.length == 0 || signs[0] == 0) {
      return unseparated(phrase, known);
    }
    int first = signs[0];
    Phrase value = phrase.from(first + 1);
    if (SetFormula.fits(value, known)
        && keys(phrase.part(0, first), value, known).equals(Set.of(Key.ACCEPT))) {
      return of(Key.ACCEPT, value, known);
    }
    return separated(phrase, signs, known);
  }

  private static @Nullable Reading separated(Phrase phrase, int[] signs, KnownNames known) {
    int first = signs[0];
    int last = signs[signs.length - 1];
    // "Start state: q0 = A" names its part twice, and "q0 ∈ Q is the start state" says where it
    // lies.
    if (signs.length > 2 || last - first > 2 || (first < last && phrase.is(last, Phrase.ARROW))) {
      return null;
    }
    if (first < last && !inWords(phrase.part(first + 1, last)).isEmpty()) {
      return null;
    }
    Phrase before = phrase.part(0, first);
    Phrase after = phrase.from(last + 1);
    Set<Key> keys = keys(before, after, known);
    List<String> items = items(after, keys, known);
    if (!keys.isEmpty() && items != null && !mayBeTransition(phrase, first, items, known)) {
      return declaring(keys, items, isTextbook(phrase, first, last));
    } else if (phrase.is(last, Phrase.ARROW)) {
      return null;
    }
    Reading rejecting = rejecting(before, after, known);
    return rejecting != null
        ? rejecting
        : statesFirst(before, after, Phrase.isName(phrase.get(last)), known);
  }

  /** The declaration of a list or a formula whose key is known; or null. */
  static @Nullable Reading of(Key key, Phrase value, KnownNames known) {
    List<String> items =
        key == Key.ACCEPT && SetFormula.fits(value, known)
            ? SetFormula.states(value, known)
            : items(value, Set.of(key), known);
    return items == null ? null : declaring(Set.of(key), items, true);
  }

  private static Reading declaring(Set<Key> keys, List<String> items, boolean isTextbook) {
    return new Reading(keys.stream().map(key -> key.line(items)).toList(), isTextbook);
  }

  private static boolean isSign(String token, KnownNames known) {
    return token.length() == 1
        ? ":=→∈-".contains(token)
        : Vocabulary.IS.has(token) && !known.isState(token);
  }

  /** {@code q1 and q2 are final}. */
  private static @Nullable Reading statesFirst(
      Phrase states, Phrase roles, boolean isTextbook, KnownNames known) {
    Set<Key> keys = inWords(roles);
    List<String> items = items(states, keys, known);
    if (items == null
        || items.isEmpty()
        || keys.contains(Key.STATES)
        || keys.contains(Key.ALPHABET)) {
      return null;
    }
    return keys.isEmpty() ? rejecting(roles, states, known) : declaring(keys, items, isTextbook);
  }

  /** {@code Non-accepting states: q0} adds nothing, if other lines say which states do accept. */
  private static @Nullable Reading rejecting(Phrase roles, Phrase states, KnownNames known) {
    Marks said = Marks.inWords(words(roles));
    List<String> items = items(states, Set.of(), known);
    boolean agrees =
        said != null
            && said.accepting() == YesNo.NO
            && items != null
            && roles.names().stream().noneMatch(known::isState)
            && !known.accepting.isEmpty()
            && items.stream()
                .allMatch(item -> known.isState(item) && !known.accepting.contains(item));
    return agrees
        ? new Reading(List.of("# Not accepting: " + String.join(", ", requireNonNull(items))), true)
        : null;
  }

  /** In {@code start -> q0} the arrow declares, and in {@code start a -> q0} it does not. */
  private static boolean mayBeTransition(
      Phrase phrase, int sign, List<String> items, KnownNames known) {
    return phrase.is(sign, Phrase.ARROW + "-")
        && (items.size() != 1
            || !phrase.part(0, sign).tokens().stream()
                .allMatch(word -> WORD.matcher(word).matches())
            || (sign > 1 && known.isState(phrase.get(0))));
  }

  private static boolean isTextbook(Phrase phrase, int firstSign, int lastSign) {
    String key = String.join(" ", phrase.part(0, firstSign).tokens());
    boolean isOwnKey =
        Key.of(key) != null
            || (Vocabulary.wordsOf(key).size() == key.split(" ", -1).length
                && Marks.inWords(key) == null
                && Spelling.nearest(key, KEYWORDS) != null);
    return Phrase.isName(phrase.get(firstSign))
        || (firstSign < lastSign && !phrase.is(lastSign, ":-"))
        || phrase.tokens().contains("…")
        || (!isOwnKey && phrase.is(firstSign, WORD.matcher(key).find() ? ":=" : "="));
  }

  /** {@code Start state q0}, {@code -> q0} and {@code * q1}. */
  private static @Nullable Reading unseparated(Phrase phrase, KnownNames known) {
    int cut = 0;
    Set<Key> keys = EnumSet.noneOf(Key.class);
    for (; phrase.is(cut, Phrase.ARROW + "*"); cut++) {
      keys.add(phrase.is(cut, "*") ? Key.ACCEPT : Key.START);
    }
    if (cut == 0) {
      while (cut < phrase.size()
          && Phrase.isName(phrase.get(cut))
          && !known.isState(phrase.get(cut))) {
        cut++;
      }
      keys = inWords(phrase.part(0, cut));
    }
    List<String> items = items(phrase.from(cut), keys, known);
    return keys.isEmpty()
            || items == null
            || items.isEmpty()
            || !items.stream().allMatch(known::isState)
            || (phrase.is(0, Phrase.ARROW) && items.size() > 1)
        ? null
        : declaring(keys, items, false);
  }

  private static Set<Key> keys(Phrase key, Phrase value, KnownNames known) {
    List<String> names =
        key.names().stream()
            .filter(name -> !Set.of("let", "where", "and").contains(name.toLowerCase(Locale.ROOT)))
            .toList();
    boolean isBare =
        key.tokens().stream().allMatch(token -> Phrase.isName(token) || ",;()".contains(token));
    String only = names.size() == 1 && isBare ? names.get(0) : "";
    Key part = known.parts.containsKey(only) ? known.parts.get(only) : Key.of(only);
    if (part == null) {
      part = byLetter(only, value, known);
    }
    if (part == null) {
      return inWords(key);
    }
    return part == Key.TRANSITIONS || part == Key.ALLOW ? Set.of() : Set.of(part);
  }

  private static @Nullable Key byLetter(String letter, Phrase value, KnownNames known) {
    if (START_LETTER.matcher(Markup.skeleton(letter)).matches()
        && value.unwrapped().size() == 1
        && !known.declared.contains(Key.START)
        && Marks.inWords(words(value)) == null) {
      return Key.START;
    } else if (value.is(0, "{") && SET_LETTER.matcher(letter).matches()) {
      return letter.equals("E") ? Key.ALPHABET : Key.STATES;
    }
    return ACCEPT_LETTER.matcher(letter).matches()
            && !known.isState(letter)
            && !known.declared.contains(Key.ACCEPT)
        ? Key.ACCEPT
        : null;
  }

  /** Empty unless every word belongs to the name of a part. */
  static Set<Key> inWords(Phrase phrase) {
    String text = words(phrase);
    Marks said = Objects.requireNonNullElse(Marks.inWords(text), Marks.NONE);
    Set<Key> keys = EnumSet.noneOf(Key.class);
    if (said.isStart()) {
      keys.add(Key.START);
    }
    if (said.isAccepting()) {
      keys.add(Key.ACCEPT);
    }
    if (Vocabulary.ALPHABET.isNamedBy(text) || Vocabulary.ALPHABET.has(text + "s")) {
      keys.add(Key.ALPHABET);
    } else if (Vocabulary.STATES.isNamedBy(text)) {
      keys.add(Key.STATES);
    }
    return keys;
  }

  private static String words(Phrase phrase) {
    return phrase.tokens().stream()
        .filter(token -> !PART_LETTER.matcher(token).matches())
        .collect(Collectors.joining(" "));
  }

  /** Null unless it is a plain list. */
  static @Nullable List<String> items(Phrase list, Set<Key> keys, KnownNames known) {
    Phrase inside = list.unwrapped().withoutDots();
    boolean areSymbols = keys.contains(Key.ALPHABET);
    List<String> items = new ArrayList<>();
    for (int index = 0; index < inside.size(); index++) {
      List<String> item =
          areSymbols ? symbolAt(inside, index, known) : statesAt(inside, index, known);
      if (item == null) {
        return null;
      }
      items.addAll(item);
    }
    // Several words with nothing between them are a sentence, unless they are known.
    boolean isSentence =
        items.size() > 1
            && inside.size() == inside.names().size()
            && inside.size() == list.size()
            && items.stream()
                .anyMatch(
                    item ->
                        WORD.matcher(item).matches()
                            && !known.isState(item)
                            && !known.isSymbol(item));
    return isSentence ? null : items;
  }

  /** None for a token that only joins the others, and null for one that has no place in a list. */
  private static @Nullable List<String> symbolAt(Phrase list, int index, KnownNames known) {
    String token = list.get(index);
    if (Signs.looksLikeEpsilon(token) || token.equals(Signs.EMPTY)) {
      return List.of();
    } else if (Phrase.isName(token)) {
      return known.isFiller(token) && !standsAlone(list, index) ? List.of() : List.of(token);
    } else if (standsAlone(list, index)) {
      return List.of(Quoting.symbol(token));
    }
    return list.is(index, ",;|/&") ? List.of() : null;
  }

  private static @Nullable List<String> statesAt(Phrase list, int index, KnownNames known) {
    String token = list.get(index);
    String[] ends = token.split("\\.\\.", -1);
    List<String> between = ends.length == 2 ? Phrase.between(ends[0], ends[1]) : null;
    if (list.size() == 1 && Signs.looksLikeEmptySet(token) && !known.isState(token)) {
      return List.of();
    } else if (between != null) {
      return Stream.of(List.of(ends[0]), between, List.of(ends[1])).flatMap(List::stream).toList();
    } else if (Vocabulary.NOT.has(token) && !known.isState(token) && !standsAlone(list, index)) {
      return null;
    } else if (Phrase.isName(token)) {
      return known.isFiller(token) && !standsAlone(list, index)
          ? List.of()
          : List.of(known.asState(token));
    }
    return list.is(index, ",;|/&") && Phrase.isName(list.get(index - 1)) ? List.of() : null;
  }

  private static boolean standsAlone(Phrase list, int index) {
    return (index == 0 || list.is(index - 1, ","))
        && (index == list.size() - 1 || list.is(index + 1, ","));
  }
}
