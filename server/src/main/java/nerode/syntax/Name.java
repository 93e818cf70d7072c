package nerode.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * The name of a state, symbol or automaton, as it stands in a line.
 *
 * @param text without quotes or escapes, in NFC
 * @param id the same for equal texts within a {@link ParsedFile}, and below its {@code nameCount}
 */
public record Name(String text, int id, Spelled spelled, int start, int end) implements Label {
  /** The last three are keywords where a symbol stands, and plain names anywhere else. */
  public enum Spelled {
    BARE,
    QUOTED,
    ELSE,
    EPSILON,
    SIGMA;

    static Spelled ofBare(String text) {
      if (Signs.isEpsilon(text)) {
        return EPSILON;
      } else if (text.equals("Σ") || text.equals("∑")) {
        return SIGMA;
      }
      return text.equalsIgnoreCase("else") ? ELSE : BARE;
    }
  }

  /** One that stands without quotes, just as its text is. */
  static Name bare(String text, int id, int start) {
    return new Name(text, id, Spelled.ofBare(text), start, start + text.length());
  }

  /** The labels that are not ranges. */
  public static List<Name> among(List<Label> labels) {
    if ((List<? extends Label>) labels instanceof PlainNames all) {
      return all;
    } else if (labels.size() == 1 && labels.get(0) instanceof Name only) {
      return List.of(only);
    }
    List<Name> names = new ArrayList<>(labels.size());
    for (Label label : labels) {
      if (label instanceof Name name) {
        names.add(name);
      }
    }
    return names;
  }

  /** Whether, standing where a symbol does, this is one and not a keyword. */
  public boolean isSymbol() {
    return spelled == Spelled.BARE || spelled == Spelled.QUOTED;
  }
}
