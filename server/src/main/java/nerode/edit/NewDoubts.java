package nerode.edit;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.syntax.Problem;
import nerode.syntax.Quoting;
import nerode.text.Edit;
import nerode.text.Refusal;
import nerode.text.Span;

/**
 * Keeps an edit from raising doubts. What an edit writes is meant exactly, so where it could be
 * taken for something else it is put in quotes or, failing that, allowed.
 *
 * @param guessedSymbols those that are not known to be meant exactly
 */
record NewDoubts(Snapshot before, Set<String> guessedSymbols, BooleanSupplier cancelled) {
  /** One doubt can hide another: a table's hides those of its states. */
  private static final int MOST_ROUNDS = 6;

  Snapshot settledIn(Snapshot edited) {
    Snapshot current = edited;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Snapshot doubted = current;
      List<Edit> edits =
          LineEdits.of(doubted, lines -> doubted.automata().forEach(each -> settle(each, lines)));
      if (edits.isEmpty()) {
        return current;
      }
      current = current.trial(edits, cancelled);
    }
    throw new Refusal("This edit was not made, because its result could be misread");
  }

  private void settle(AnalyzedSection automaton, LineEdits edits) {
    List<Diagnostic> doubts = doubts(automaton);
    if (doubts.isEmpty() || wasUnsure(automaton)) {
      return;
    }
    Set<Span> quoted = new HashSet<>();
    Set<Code> allowed = EnumSet.noneOf(Code.class);
    for (Diagnostic doubt : doubts) {
      refuseIfGuessed(automaton, doubt);
      Optional<Problem.Correction> literal =
          doubt.corrections().stream().filter(Problem.Correction::isLastResort).findFirst();
      if (literal.isPresent() && quoted.add(doubt.span())) {
        edits.replaceExactly(doubt.span().line(), literal.get(), literal.get().text());
      } else if (literal.isEmpty() && allowed.add(doubt.code())) {
        edits.allow(automaton.section(), doubt.code());
      }
    }
  }

  /** Doubts that stood before, or that a broken line hid, are the user's to settle. */
  private boolean wasUnsure(AnalyzedSection automaton) {
    AnalyzedSection old = before.automaton(automaton.name());
    // An automaton that has just been renamed is still on its line.
    AnalyzedSection same = old != null ? old : before.automatonAt(automaton.section().firstLine());
    return same != null && (same.section().brokenLines().length > 0 || !doubts(same).isEmpty());
  }

  private void refuseIfGuessed(AnalyzedSection automaton, Diagnostic doubt) {
    String symbol = automaton.section().file().text().slice(doubt.span());
    if (doubt.code() == Code.SUSPICIOUS_SYMBOL && guessedSymbols.contains(symbol)) {
      throw new Refusal(
          "The arrow was not drawn, because %s. If you mean that symbol, type it in quotes: %s"
              .formatted(doubt.message(), Quoting.quoted(symbol)));
    }
  }

  /** No edit writes a regex, so a doubt about one is never the edit's. */
  private static List<Diagnostic> doubts(AnalyzedSection automaton) {
    return automaton
        .diagnostics(Code::isDoubt)
        .filter(doubt -> automaton.section().expressionOn(doubt.span().line()) == null)
        .toList();
  }
}
