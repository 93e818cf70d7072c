package nerode.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The name of a state, symbol or automaton, as it stands in a line. Its text is looked up only when
 * it is asked for, since what goes over a large file needs just the id.
 */
public final class Name implements Label {
  private final NameTexts texts;
  private final int id;
  private final Spelled spelled;
  private final int start;
  private final int end;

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

  Name(NameTexts texts, int id, Spelled spelled, int start, int end) {
    this.texts = texts;
    this.id = id;
    this.spelled = spelled;
    this.start = start;
    this.end = end;
  }

  /** Without quotes or escapes, in NFC. */
  public String text() {
    return texts.get(id);
  }

  /** The same for equal texts within a {@link ParsedFile}, and below its {@code nameCount}. */
  public int id() {
    return id;
  }

  public Spelled spelled() {
    return spelled;
  }

  @Override
  public int start() {
    return start;
  }

  @Override
  public int end() {
    return end;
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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Name that
        && id == that.id
        && spelled == that.spelled
        && start == that.start
        && end == that.end
        && text().equals(that.text());
  }

  @Override
  public int hashCode() {
    return 31 * id + start;
  }

  @Override
  public String toString() {
    return "Name[text=%s, id=%d, spelled=%s, start=%d, end=%d]"
        .formatted(text(), id, spelled, start, end);
  }
}
