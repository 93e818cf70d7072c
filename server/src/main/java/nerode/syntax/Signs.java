package nerode.syntax;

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
    return OTHER_EPSILONS.contains(symbol) || symbol.equals("ɛ")
        ? EPSILON
        : symbol.equals("Ø") ? EMPTY : null;
  }

  /** What stands for the empty set in another tool's file. */
  public static boolean isEmptySet(String text) {
    return text.length() == 1 && "∅Øø".contains(text);
  }
}
