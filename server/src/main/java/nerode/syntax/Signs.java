package nerode.syntax;

import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The ways in which people write ε and ∅. */
public final class Signs {
  public static final String EPSILON = "ε";
  public static final String EMPTY = "∅";

  /** What books, equation editors and other tools write for ε. */
  private static final Set<String> OTHER_EPSILONS = Set.of("Λ", "𝜀", "𝜖", "𝜆", "eps");

  private static final Set<String> LATEX_EPSILONS =
      Set.of("eps", "varepsilon", "\\epsilon", "\\varepsilon", "\\lambda");

  /** Letters and signs that are picked from a character map for ε. */
  private static final String LIKE_EPSILON = "ɛƐєЄԑԐ∈∊϶ℇℰ𝛆𝛜𝜺𝝐ᵋ";

  private static final String LIKE_EMPTY = "ØøΦφϕФф⌀ɸ𝜙𝜑𝛷";

  private Signs() {}

  /** The keyword of Nerode's notation. */
  static boolean isEpsilon(String text) {
    return text.length() == 1
        ? "εϵλ".contains(text)
        : text.equalsIgnoreCase("lambda") || text.equalsIgnoreCase("epsilon");
  }

  /** What a label in another tool's file is read as ε for. */
  public static boolean isEpsilonLabel(String text) {
    return isEpsilon(text)
        || OTHER_EPSILONS.contains(text)
        || LATEX_EPSILONS.contains(text.toLowerCase(Locale.ROOT));
  }

  /** The sign that an ordinary symbol was probably meant as, or null. */
  public static @Nullable String meant(String symbol) {
    boolean isCharacter = Symbols.isCharacter(symbol);
    boolean likeEpsilon =
        isCharacter
            ? LIKE_EPSILON.contains(symbol)
            : symbol.length() > 2 && Vocabulary.EPSILON.has(symbol);
    if (likeEpsilon || OTHER_EPSILONS.contains(symbol)) {
      return EPSILON;
    }
    return symbol.equals("Ø") ? EMPTY : null;
  }

  /** Any spelling or look-alike of ε, also in angle brackets as in {@code <eps>}. */
  public static boolean looksLikeEpsilon(String text) {
    String bare =
        text.length() > 2 && text.startsWith("<") && text.endsWith(">")
            ? text.substring(1, text.length() - 1)
            : text;
    return isEpsilonLabel(bare) || EPSILON.equals(meant(bare));
  }

  /**
   * Whether a symbol such as e stands for ε, given all the symbols that are used: it does beside
   * just the few that exercises use, and no true ε.
   */
  public static boolean standsInForEpsilon(String symbol, Collection<String> all) {
    return Vocabulary.EPSILON.isAbbreviatedBy(symbol)
        && all.size() > 1
        && all.stream()
            .allMatch(
                other ->
                    other.equals(symbol) || (other.length() == 1 && "012abcxy".contains(other)));
  }

  /** What people write for no target: φ, none. */
  public static boolean looksLikeEmptySet(String text) {
    return isEmptySet(text)
        || (Symbols.isCharacter(text) ? LIKE_EMPTY.contains(text) : Vocabulary.NO_TARGET.has(text));
  }

  /** What stands for the empty set in another tool's file. */
  public static boolean isEmptySet(String text) {
    return text.length() == 1 && "∅Øø".contains(text);
  }
}
