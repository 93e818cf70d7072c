package nerode.syntax.typed;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.syntax.Key;
import nerode.syntax.Quoting;
import nerode.syntax.Signs;
import nerode.text.Markup;
import nerode.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Declarations in words, or in a textbook's letters: {@code The start state is q0}, {@code q1 and
 * q2 are final}, {@code s = q0}.
 *
 * @param isTextbook false for what may be a slip in Nerode's own notation
 */
record TypedDeclaration(Set<Key> keys, List<String> items, boolean isTextbook) {
  private static final Map<Key, Pattern> WORDS =
      new EnumMap<>(
          Map.of(
              Key.START, Pattern.compile("start(s|ing)?|initials?|init|begin(ning)?|entry"),
              Key.ACCEPT,
                  Pattern.compile(
                      "accept(s|ing|ed|ance|able)?|finals?|finish(ing)?|end(ing)?|terminal|goal"),
              Key.ALPHABET, Pattern.compile("alphabets?|symbols?|inputs?|sigma|σ|letters")));
  private static final Pattern NOISE =
      Pattern.compile(
          "the|set|of|an?|let|where|finite|only|all|and|both|also|our|its|states?|nodes?|s|q|[qs]0|f");

  List<String> lines() {
    return keys.stream()
        .map(key -> (key.spellings().get(0) + ": " + String.join(", ", items)).strip())
        .toList();
  }

  /** Null where there is no good guess. */
  static @Nullable TypedDeclaration read(Phrase phrase, Vocabulary known) {
    int[] signs = phrase.outermost(token -> token.matches("[:=→∈-]|is|are"));
    if (signs.length == 0 || signs[0] == 0) {
      return unseparated(phrase, known);
    }
    int first = signs[0];
    int last = signs[signs.length - 1];
    // "Start state: q0 = A" names its part twice, and "q0 ∈ Q is the start state" says where it
    // lies.
    boolean isChain =
        signs.length == 1
            || (signs.length == 2 && last - first <= 2 && !phrase.is(last, Phrase.ARROW));
    Set<Key> keys = isChain ? keys(phrase.part(0, first), phrase.from(last + 1), known) : Set.of();
    List<String> items = items(phrase.from(last + 1), keys, known);
    boolean inWords = Phrase.isName(phrase.get(first));
    boolean mayBeTransition =
        phrase.is(first, Phrase.ARROW + "-")
            && (items == null
                || items.size() != 1
                || !phrase.part(0, first).tokens().stream()
                    .allMatch(word -> word.matches("\\p{L}{3,}"))
                || (first > 1 && known.isState(phrase.get(0))));
    if (!keys.isEmpty() && items != null && !mayBeTransition) {
      String key = String.join(" ", phrase.part(0, first).tokens());
      boolean isOwnKey =
          Key.of(key) != null
              || (!key.matches(".*[a-z_]S.*")
                  && Spelling.nearest(
                          key,
                          Arrays.stream(Key.values())
                              .flatMap(each -> each.spellings().stream())
                              .filter(word -> word.length() > 1)
                              .toList())
                      != null);
      return new TypedDeclaration(
          keys,
          items,
          inWords
              || (signs.length > 1 && !phrase.is(last, ":-"))
              || phrase.tokens().contains("…")
              || (!isOwnKey && phrase.is(first, key.matches(".*\\p{L}{3}.*") ? ":=" : "=")));
    }
    keys = isChain && !phrase.is(last, Phrase.ARROW) ? inWords(phrase.from(last + 1)) : Set.of();
    items = items(phrase.part(0, first), keys, known);
    return keys.isEmpty()
            || items == null
            || items.isEmpty()
            || !keys.stream().allMatch(Key::listsStates)
            || keys.contains(Key.STATES)
        ? null
        : new TypedDeclaration(keys, items, Phrase.isName(phrase.get(last)));
  }

  /** {@code Start state q0}, {@code -> q0} and {@code * q1}. */
  private static @Nullable TypedDeclaration unseparated(Phrase phrase, Vocabulary known) {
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
        : new TypedDeclaration(keys, items, false);
  }

  private static Set<Key> keys(Phrase key, Phrase value, Vocabulary known) {
    List<String> names =
        key.names().stream().filter(name -> !name.matches("(?i)let|where|and")).toList();
    String only =
        names.size() == 1
                && key.tokens().stream()
                    .allMatch(token -> Phrase.isName(token) || ",;()".contains(token))
            ? names.get(0)
            : "";
    Key part = known.parts.containsKey(only) ? known.parts.get(only) : Key.of(only);
    if (part != null) {
      return part == Key.TRANSITIONS || part == Key.ALLOW ? Set.of() : Set.of(part);
    }
    boolean isOneName = value.unwrapped().size() == 1;
    if (Markup.skeleton(only).matches("[qszp]0|s|i|q(start|init)")
        && isOneName
        && !known.declared.contains(Key.START)
        && inWords(value).isEmpty()) {
      return Set.of(Key.START);
    }
    if (value.is(0, "{") && only.matches("[SKE]|Q\\w")) {
      return Set.of(only.equals("E") ? Key.ALPHABET : Key.STATES);
    }
    return only.matches("f|A|Q_?[fF]|q_?(f|accept)")
            && !known.isState(only)
            && !known.declared.contains(Key.ACCEPT)
        ? Set.of(Key.ACCEPT)
        : inWords(key);
  }

  /** Empty unless every word belongs to the name of a part. */
  static Set<Key> inWords(Phrase phrase) {
    Set<Key> keys = EnumSet.noneOf(Key.class);
    String text =
        String.join(" ", phrase.tokens())
            .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
            .toLowerCase(Locale.ROOT)
            .replace("q₀", "q0")
            .replace("q_0", "q0");
    for (String word : text.split("[ _()/,-]+", -1)) {
      List<Key> named =
          WORDS.keySet().stream()
              .filter(key -> requireNonNull(WORDS.get(key)).matcher(word).matches())
              .toList();
      if (named.isEmpty() && !word.isEmpty() && !NOISE.matcher(word).matches()) {
        return Set.of();
      }
      keys.addAll(named);
    }
    return keys.isEmpty() && text.matches(".*\\bstates\\b.*") ? Set.of(Key.STATES) : keys;
  }

  /** Null unless it is a plain list. */
  static @Nullable List<String> items(Phrase list, Set<Key> keys, Vocabulary known) {
    Phrase inside = list.unwrapped().withoutDots();
    boolean areSymbols = keys.contains(Key.ALPHABET);
    List<String> items = new ArrayList<>();
    for (int index = 0; index < inside.size(); index++) {
      String token = inside.get(index);
      boolean standsAlone =
          (index == 0 || inside.is(index - 1, ","))
              && (index == inside.size() - 1 || inside.is(index + 1, ","));
      String[] ends = token.split("\\.\\.", -1);
      List<String> between =
          ends.length == 2 && !areSymbols ? Phrase.between(ends[0], ends[1]) : null;
      boolean meansNothing =
          areSymbols
              ? Signs.looksLikeEpsilon(token) || token.equals(Signs.EMPTY)
              : inside.size() == 1 && Signs.looksLikeEmptySet(token) && !known.isState(token);
      if (meansNothing) {
        continue;
      }
      if (between != null) {
        Stream.of(List.of(ends[0]), between, List.of(ends[1])).forEach(items::addAll);
      } else if (Phrase.isName(token)) {
        if (!known.isFiller(token) || standsAlone) {
          items.add(areSymbols ? token : known.asState(token));
        }
      } else if (areSymbols && standsAlone) {
        items.add(Quoting.symbol(token));
      } else if (!inside.is(index, ",;|/&")
          || (!Phrase.isName(inside.get(index - 1)) && !areSymbols)) {
        return null;
      }
    }
    // Several words with nothing between them are a sentence, unless they are known.
    boolean isSentence =
        items.size() > 1
            && inside.size() == inside.names().size()
            && inside.size() == list.size()
            && items.stream()
                .anyMatch(
                    item ->
                        item.matches("\\p{L}{3,}")
                            && !known.isState(item)
                            && !known.isSymbol(item));
    return isSentence ? null : items;
  }
}
