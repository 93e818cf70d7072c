package nerode.syntax.typed;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.syntax.Vocabulary;
import org.jspecify.annotations.Nullable;

/** The accepting states as a formula. Only {@code Q} and {@code Q - {p}} are worked out. */
public final class SetFormula {
  /** The start of {@code F = Q - …}, {@code F = {p} ∪ …} or {@code F = {q | …}}, with its key. */
  private static final Pattern FORMULA =
      Pattern.compile(
          "([^=:]{1,40}+)[=:]\\s*+(?:(?:[QKS]|\\{[^{}]*+})\\s*+[-\\\\∖∪∩×]\\s*+\\S|\\{\\s*+(\\w++)\\s*+(?:∈\\s*+\\w++\\s*+)?[|:][^{}]*?\\b\\2\\b)");

  private SetFormula() {}

  /** Whether a line has one with an operator, even one that is not worked out. */
  public static boolean isIn(String code) {
    Matcher formula = FORMULA.matcher(PlainCode.of(code, false));
    return formula.lookingAt() && Vocabulary.ACCEPTING.isKey(formula.group(1).strip());
  }

  /** Whether it starts as {@code Q - {p}} does. */
  static boolean isDifference(Phrase value) {
    return value.is(0, "QKS") && value.is(1, "-\\∖") && value.size() > 2;
  }

  static boolean fits(Phrase value, KnownNames known) {
    return isDifference(value) || (value.size() == 1 && known.isAllStates(value.get(0)));
  }

  /** Null unless the states are listed, and it takes only some of those away. */
  static @Nullable List<String> states(Phrase value, KnownNames known) {
    List<String> others =
        value.size() == 1 ? List.of() : TypedDeclaration.items(value.from(2), Set.of(), known);
    return known.isAllStates(value.get(0)) && others != null && known.listed.containsAll(others)
        ? known.listed.stream().filter(state -> !others.contains(state)).toList()
        : null;
  }
}
