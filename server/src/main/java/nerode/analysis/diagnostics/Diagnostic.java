package nerode.analysis.diagnostics;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.analysis.sections.Move;
import nerode.syntax.Name;
import nerode.syntax.Problem.Correction;
import nerode.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * Something to tell the user about a place.
 *
 * @param states the states that it is about
 * @param corrections the fixes that need no more than an edit of its own line
 * @param clash for two transitions that contradict or repeat each other
 * @param counterexample for an expectation that a string refutes
 */
public record Diagnostic(
    Code code,
    Span span,
    String message,
    List<String> states,
    List<Related> related,
    List<Correction> corrections,
    @Nullable Clash clash,
    @Nullable List<String> counterexample) {
  /** Another place that bears on it. */
  public record Related(Span span, String message) {}

  /** Two targets, and the symbols on which both are reached. */
  public record Clash(
      Move earlier, Name earlierTarget, Move later, Name laterTarget, int[] symbols) {}

  public Diagnostic(Code code, Span span, String message) {
    this(code, span, message, List.of(), List.of(), List.of(), null, null);
  }

  /** "Line 3: …", of the first of some. */
  public static Optional<String> first(Stream<Diagnostic> diagnostics) {
    return diagnostics
        .min(Comparator.comparing(Diagnostic::span))
        .map(first -> "Line " + (first.span.line() + 1) + ": " + first.message);
  }

  public Severity severity() {
    return code.severity();
  }

  public Diagnostic about(List<String> names) {
    return new Diagnostic(code, span, message, names, related, corrections, clash, counterexample);
  }

  public Diagnostic about(String state) {
    return about(List.of(state));
  }

  public Diagnostic seeAlso(List<Related> places) {
    return new Diagnostic(code, span, message, states, places, corrections, clash, counterexample);
  }

  public Diagnostic fixedBy(List<Correction> edits) {
    return new Diagnostic(code, span, message, states, related, edits, clash, counterexample);
  }

  public Diagnostic between(Clash targets) {
    return new Diagnostic(
        code, span, message, states, related, corrections, targets, counterexample);
  }

  public Diagnostic shownBy(@Nullable List<String> string) {
    return new Diagnostic(code, span, message, states, related, corrections, clash, string);
  }

  public Diagnostic saying(String text) {
    return new Diagnostic(code, span, text, states, related, corrections, clash, counterexample);
  }
}
