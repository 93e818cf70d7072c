package nerode.syntax;

import java.util.List;
import nerode.text.Prose;

/** Why a line cannot be read, in plain words, with any corrections whose intent is clear. */
public record Problem(
    int start, int end, String message, boolean tooLarge, List<Correction> corrections)
    implements Located {
  public static Problem at(Located place, String message, Correction... corrections) {
    return new Problem(place.start(), place.end(), message, false, List.of(corrections));
  }

  static Problem tooLarge(Located place, String what, int limit, String unit) {
    String message =
        what + " is too large: it passes the limit of " + Prose.number(limit) + " " + unit;
    return new Problem(place.start(), place.end(), message, true, List.of());
  }

  /**
   * Replaces part of the line.
   *
   * @param isLastResort whether it only makes the line say what it says, which is seldom what was
   *     meant
   */
  public record Correction(String title, int start, int end, String text, boolean isLastResort)
      implements Located {
    public Correction(String title, int start, int end, String text) {
      this(title, start, end, text, false);
    }

    public Correction(String title, Located place, String text) {
      this(title, place.start(), place.end(), text);
    }

    public static Correction asLastResort(String title, Located place, String text) {
      return new Correction(title, place.start(), place.end(), text, true);
    }

    public String appliedTo(String line) {
      return line.substring(0, start) + text + line.substring(end);
    }
  }

  /** Abandons the reading of one line. */
  static final class Found extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Problem problem;

    Found(Problem problem) {
      super(problem.message(), null, false, false);
      this.problem = problem;
    }

    Found(Located place, String message, Correction... corrections) {
      this(at(place, message, corrections));
    }
  }
}
