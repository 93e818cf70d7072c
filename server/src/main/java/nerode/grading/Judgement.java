package nerode.grading;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import nerode.automata.LimitExceeded;
import nerode.syntax.Setting.Requirement;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one answer, with its evidence. Each string is the first of its kind.
 *
 * @param states null if it is invalid
 * @param witness the earlier of {@code wronglyAccepted} and {@code wronglyRejected}
 * @param warnings what may have been misread
 * @param unmet each with the words that follow "but"
 */
public record Judgement(
    Verdict verdict,
    String message,
    @Nullable Integer states,
    @Nullable Witness witness,
    @Nullable Witness wronglyAccepted,
    @Nullable Witness wronglyRejected,
    List<String> warnings,
    Map<Requirement, String> unmet) {
  /** {@code ; --labels list reads it as 0, 1} or {@code (Java's -Xmx option raises it)} */
  private static final Pattern ADVICE_ON_A_FLAG =
      Pattern.compile(
          "[;,.] [^;,.]{0,80}?--(?:labels|start)\\b.*?(?=\\.(?: |$)|$)| \\([^()]*-Xmx[^()]*\\)");

  /** A string, and its spelling in a file. */
  public record Witness(List<String> symbols, String written) {}

  public static Judgement invalid(String message) {
    return withoutEvidence(Verdict.INVALID, message);
  }

  public static Judgement missing(String message) {
    return withoutEvidence(Verdict.MISSING, message);
  }

  /** For a file that could not be read, or is past a limit. */
  public static Judgement failed(Exception cause) {
    if (cause instanceof LimitExceeded limit) {
      return invalid("It is too large to grade: " + limit.reason() + ".");
    } else if (cause instanceof Refusal refusal) {
      return invalid(refusal.reason() + ".");
    }
    return invalid("The file cannot be read: " + cause.getMessage() + ".");
  }

  /** The memory may have gone to someone else's work, so that is no verdict yet. */
  public static Judgement failedUnlessOfMemory(Exception cause) {
    if (cause instanceof LimitExceeded limit && limit.isOfMemory()) {
      throw limit;
    }
    return failed(cause);
  }

  /** Some sentences without their advice on flags, which only the teacher could follow. */
  public static String forAStudent(String sentences) {
    return sentences.indexOf('-') < 0
        ? sentences
        : ADVICE_ON_A_FLAG.matcher(sentences).replaceAll("");
  }

  public @Nullable List<String> witnessSymbols() {
    return witness == null ? null : witness.symbols;
  }

  public @Nullable List<String> wronglyAcceptedSymbols() {
    return wronglyAccepted == null ? null : wronglyAccepted.symbols;
  }

  public @Nullable List<String> wronglyRejectedSymbols() {
    return wronglyRejected == null ? null : wronglyRejected.symbols;
  }

  Judgement adding(String sentences) {
    return new Judgement(
        verdict,
        message + sentences,
        states,
        witness,
        wronglyAccepted,
        wronglyRejected,
        warnings,
        unmet);
  }

  private static Judgement withoutEvidence(Verdict verdict, String message) {
    return new Judgement(verdict, message, null, null, null, null, List.of(), Map.of());
  }
}
