package nerode.grading;

import java.util.List;
import nerode.automata.LimitExceeded;
import nerode.text.Ids;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The result for one submission. Each string is the first of its kind.
 *
 * @param message sentences that can go to the student
 * @param states null if it is invalid
 * @param witness the earlier of {@code wronglyAccepted} and {@code wronglyRejected}
 * @param warnings what may have been misread in another tool's file
 */
public record Judgement(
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
    INVALID,
    MISSING;

    public String id() {
      return Ids.of(this);
    }

    public boolean hasTheLanguage() {
      return this != WRONG && this != INVALID && this != MISSING;
    }
  }

  /** A string, and its spelling in a file. */
  public record Witness(List<String> symbols, String written) {
    public static @Nullable List<String> symbolsOf(@Nullable Witness witness) {
      return witness == null ? null : witness.symbols;
    }
  }

  public static Judgement invalid(String message) {
    return new Judgement(Verdict.INVALID, message, null, null, null, null, List.of());
  }

  static Judgement missing(String message) {
    return new Judgement(Verdict.MISSING, message, null, null, null, null, List.of());
  }

  /** For a file that could not be read, or is past a limit. */
  public static Judgement failed(Exception cause) {
    return invalid(
        cause instanceof LimitExceeded limit
            ? "It is too large to grade: " + limit.reason() + "."
            : cause instanceof Refusal refusal
                ? refusal.reason() + "."
                : "The file cannot be read: " + cause.getMessage() + ".");
  }

  /** The memory may have gone to someone else's work, so that is no verdict yet. */
  public static Judgement failedUnlessOfMemory(Exception cause) {
    if (cause instanceof LimitExceeded limit && limit.isOfMemory()) {
      throw limit;
    }
    return failed(cause);
  }

  Judgement saying(Verdict newVerdict, String sentences) {
    return new Judgement(
        newVerdict, sentences, states, witness, wronglyAccepted, wronglyRejected, warnings);
  }
}
