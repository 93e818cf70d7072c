package nerode.analysis;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Supplier;
import nerode.automata.LimitExceeded;
import nerode.syntax.Located;
import nerode.syntax.Problem;
import nerode.text.Span;

/** Takes one automaton's diagnostics, and remembers whether any was an error. */
final class Reporter {
  private final Findings findings;
  private final Set<Code> allowed = EnumSet.noneOf(Code.class);
  private boolean failed;

  Reporter(Findings findings) {
    this.findings = findings;
  }

  void allow(Code code) {
    allowed.add(code);
  }

  Set<Code> allowed() {
    return allowed;
  }

  boolean hasErrors() {
    return failed;
  }

  /** The supplier is not called for a diagnostic that is silenced or past the cap. */
  void report(Code code, Supplier<Diagnostic> diagnostic) {
    failed |= code.severity() == Severity.ERROR;
    if (!allowed.contains(code)) {
      findings.add(code, diagnostic);
    }
  }

  void report(Diagnostic diagnostic) {
    report(diagnostic.code(), () -> diagnostic);
  }

  void report(Code code, int line, Problem problem) {
    report(
        new Diagnostic(
                problem.tooLarge() ? Code.TOO_LARGE : code, problem.on(line), problem.message())
            .fixedBy(problem.repairs()));
  }

  void syntax(int line, Located place, String message) {
    report(new Diagnostic(Code.SYNTAX, place.on(line), message));
  }

  void tooLarge(Span span, String what, LimitExceeded limit) {
    report(new Diagnostic(Code.TOO_LARGE, span, what + " is too large: " + limit.reason()));
  }
}
