package nerode.syntax.typed;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import nerode.syntax.Key;
import nerode.syntax.Signs;
import nerode.text.Markup;
import org.jspecify.annotations.Nullable;

/**
 * {@code M = (Q, Σ, δ, q0, F)}, with its parts named or written out, in any of the textbooks'
 * orders.
 *
 * @param heading the line that starts the automaton, if the tuple says its kind
 */
record FiveTuple(@Nullable String heading, Map<Key, Phrase> parts) {
  /** {@code δ}, {@code δ1} or {@code transitions}. */
  private static final Pattern FUNCTION = Pattern.compile("(?i)[δ∂Δ].{0,2}|delta|[dT]|trans.*");

  /** {@code Σ}, {@code Σ1} or {@code V}. */
  private static final Pattern ALPHABET = Pattern.compile("Σ.{0,2}|(?i:sigma|alphabet)|[EVX]");

  /** Null if the phrase is none. */
  static @Nullable FiveTuple read(Phrase phrase) {
    int open = 0;
    while (open < phrase.size() && !phrase.is(open, "(⟨<{[")) {
      open++;
    }
    int end = phrase.size();
    while (end > open && Set.of("where", "with", ",", ":").contains(phrase.get(end - 1))) {
      end--;
    }
    List<Phrase> five = phrase.part(open, end).unwrapped().splitAt(",;");
    boolean isNamed = phrase.is(open - 1, "=:") && Phrase.isName(phrase.get(open - 2));
    if (five.size() != 5
        || five.stream()
            .anyMatch(
                part -> part.size() != 1 && !part.is(0, "{") && !SetFormula.isDifference(part))
        || (open > 0 && !isNamed)) {
      return null;
    }
    Map<Key, Phrase> parts = byKey(five);
    String heading =
        phrase.part(0, open).tokens().stream()
            .filter(word -> word.matches("(?i)[dn]fa"))
            .findFirst()
            .orElse(null);
    if (heading != null) {
      heading = heading.toLowerCase(Locale.ROOT) + " " + phrase.get(open - 2);
    }
    return parts == null ? null : new FiveTuple(heading, parts);
  }

  private static @Nullable Map<Key, Phrase> byKey(List<Phrase> five) {
    List<Phrase> rest = new ArrayList<>(five);
    Phrase function =
        take(
            rest,
            part -> FUNCTION.matcher(part.get(0)).matches() || part.is(1, "(") || part.is(2, "("));
    if (function == null && five.get(2).size() == 1 && five.get(2).get(0).equals("f")) {
      function = rest.remove(2);
    }
    if (function == null) {
      return null;
    }
    Phrase start = rest.get(2);
    boolean alphabetIsFirst =
        ALPHABET.matcher(rest.get(0).get(0)).matches()
            || (rest.get(1).names().containsAll(start.names())
                && !rest.get(0).names().containsAll(start.names()));
    return new EnumMap<>(
        Map.of(
            Key.TRANSITIONS,
            function,
            Key.ALPHABET,
            rest.get(alphabetIsFirst ? 0 : 1),
            Key.STATES,
            rest.get(alphabetIsFirst ? 1 : 0),
            Key.START,
            start,
            Key.ACCEPT,
            rest.get(3)));
  }

  /**
   * The declarations of the parts that it writes out, and of a start state that no other line
   * gives.
   */
  @Nullable List<String> declarations(KnownNames known) {
    List<String> lines = new ArrayList<>();
    for (Key key : List.of(Key.ALPHABET, Key.STATES, Key.START, Key.ACCEPT)) {
      Phrase part = requireNonNull(parts.get(key));
      if (part.size() > 1 || isValue(part.get(0), key, known)) {
        Reading declaration = TypedDeclaration.of(key, part, known);
        if (declaration == null) {
          return null;
        }
        lines.addAll(declaration.lines());
      }
    }
    return lines;
  }

  /** Whether a name stands for states, and not for a part that another line gives. */
  private static boolean isValue(String name, Key key, KnownNames known) {
    return (key == Key.ACCEPT && known.isAllStates(name))
        || (key.listsStates()
            && key != Key.STATES
            && !known.assigned.contains(Markup.skeleton(name))
            && !known.declared.contains(key)
            && (known.isState(name) || Signs.looksLikeEmptySet(name)));
  }

  private static @Nullable Phrase take(List<Phrase> parts, Predicate<Phrase> wanted) {
    // The first two are never the function, though a set may be called T.
    for (int index = 2; index < parts.size(); index++) {
      if (wanted.test(parts.get(index))) {
        return parts.remove(index);
      }
    }
    return null;
  }
}
