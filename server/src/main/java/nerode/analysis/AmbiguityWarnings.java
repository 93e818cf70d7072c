package nerode.analysis;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import nerode.syntax.Expectation;
import nerode.syntax.Expression;

/**
 * The warnings that an automaton's language may not be the one that was meant. An editor shows them
 * anyway; a command that gives a verdict has to pass them on.
 */
public final class AmbiguityWarnings {
  private AmbiguityWarnings() {}

  /** Those of the automaton and of all that it is defined by, but not of their expectations. */
  public static List<Diagnostic> about(Snapshot snapshot, AnalyzedSection automaton) {
    Set<AnalyzedSection> needed = new HashSet<>();
    Deque<AnalyzedSection> pending = new ArrayDeque<>(List.of(automaton));
    while (!pending.isEmpty()) {
      AnalyzedSection next = pending.remove();
      Expression definition = next.section().definition();
      if (needed.add(next) && definition != null) {
        definition.references().stream()
            .map(name -> snapshot.automaton(name.text()))
            .filter(Objects::nonNull)
            .forEach(pending::add);
      }
    }
    return needed.stream()
        .flatMap(
            each ->
                each.diagnostics(
                    code -> code == Code.AMBIGUOUS_PLUS || code == Code.SUSPICIOUS_SYMBOL))
        .filter(
            diagnostic ->
                !(snapshot.file().statement(diagnostic.span().line()) instanceof Expectation))
        .sorted(Comparator.comparing(Diagnostic::span))
        .toList();
  }
}
