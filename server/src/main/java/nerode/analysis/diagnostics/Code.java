package nerode.analysis.diagnostics;

import java.util.Arrays;
import java.util.List;
import nerode.text.Ids;

/** The kinds of diagnostic. Their ids are a stable interface. */
public enum Code {
  SYNTAX(Severity.ERROR),
  MISSING_START(Severity.ERROR),
  MULTIPLE_STARTS(Severity.ERROR),
  UNDECLARED_STATE(Severity.ERROR),
  UNKNOWN_SYMBOL(Severity.ERROR),
  UNKNOWN_AUTOMATON(Severity.ERROR),
  NONDETERMINISTIC(Severity.ERROR),
  CONFLICTING_OUTPUTS(Severity.ERROR),
  DUPLICATE_AUTOMATON(Severity.ERROR),
  CYCLIC_DEFINITION(Severity.ERROR),
  EXPECTATION_FAILED(Severity.ERROR),
  TOO_LARGE(Severity.ERROR),
  FOREIGN_NOTATION(Severity.ERROR),
  INVALID_SETTING(Severity.ERROR),
  UNREACHABLE_STATE(Severity.WARNING),
  EQUIVALENT_STATES(Severity.WARNING),
  BISIMILAR_STATES(Severity.WARNING),
  EMPTY_LANGUAGE(Severity.WARNING),
  UNDEFINED_STATE(Severity.WARNING),
  DUPLICATE_TRANSITION(Severity.WARNING),
  SUSPICIOUS_SYMBOL(Severity.WARNING),
  FOREIGN_SYMBOL(Severity.WARNING),
  AMBIGUOUS_PLUS(Severity.WARNING),
  SUSPICIOUS_STATE(Severity.WARNING),
  SUSPICIOUS_TABLE(Severity.WARNING),
  MISSING_ALPHABET(Severity.WARNING),
  MISPLACED_DECLARATIONS(Severity.WARNING),
  DOUBTFUL_IMPORT(Severity.WARNING),
  INVALID_LAYOUT(Severity.WARNING),
  UNFINISHED(Severity.INFORMATION),
  INCOMPLETE(Severity.INFORMATION),
  DEAD_STATE(Severity.HINT);

  private final Severity severity;

  Code(Severity severity) {
    this.severity = severity;
  }

  public Severity severity() {
    return severity;
  }

  public String id() {
    return Ids.of(this);
  }

  /** Whether it says that the text probably means something other than it was read as. */
  public boolean isDoubt() {
    return switch (this) {
      case SUSPICIOUS_SYMBOL,
          AMBIGUOUS_PLUS,
          SUSPICIOUS_STATE,
          SUSPICIOUS_TABLE,
          MISSING_ALPHABET,
          MISPLACED_DECLARATIONS ->
          true;
      default -> false;
    };
  }

  /** An error in what is written, as against a claim about the language that turned out false. */
  public boolean isMistakeInText() {
    return severity == Severity.ERROR && this != EXPECTATION_FAILED;
  }

  /** The codes that {@code allow} can silence. */
  public static List<Code> allowable() {
    return Arrays.stream(values())
        .filter(code -> code.severity != Severity.ERROR && code != DOUBTFUL_IMPORT)
        .toList();
  }
}
