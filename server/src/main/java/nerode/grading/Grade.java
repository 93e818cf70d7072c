package nerode.grading;

import java.util.List;
import nerode.text.Ids;
import org.jspecify.annotations.Nullable;

/**
 * The result for one submission. Each string is the first of its kind.
 *
 * @param message sentences that can go to the student
 * @param states null if it is invalid
 * @param witness the earlier of {@code wronglyAccepted} and {@code wronglyRejected}
 * @param warnings what may have been misread in another tool's file
 */
public record Grade(
    Verdict verdict,
    String message,
    @Nullable Integer states,
    @Nullable Witness witness,
    @Nullable Witness wronglyAccepted,
    @Nullable Witness wronglyRejected,
    List<String> warnings) {
  /** The ids are a stable interface. */
  public enum Verdict {
    CORRECT,
    CORRECT_NOT_MINIMAL,
    CORRECT_NOT_DETERMINISTIC,
    WRONG,
    INVALID;

    public String id() {
      return Ids.of(this);
    }

    public boolean hasTheLanguage() {
      return this != WRONG && this != INVALID;
    }
  }

  /** A string, and its spelling in a file. */
  public record Witness(List<String> symbols, String written) {}

  public static Grade invalid(String message) {
    return new Grade(Verdict.INVALID, message, null, null, null, null, List.of());
  }
}
