package nerode.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.automata.Budget;
import nerode.syntax.Problem;
import nerode.syntax.typed.Guess;
import nerode.text.Edit;
import org.jspecify.annotations.Nullable;

/** Rewrites slips as they were probably meant, in one place or in the whole file. */
public record Corrections(Snapshot snapshot, BooleanSupplier cancelled) {
  /** One correct may uncover the next: a regex's alphabet is only missed once its + is settled. */
  private static final int MOST_ROUNDS = 3;

  /** The likeliest reading of a line, if it is at least as sure as a kind. */
  public static @Nullable Guess best(AnalyzedSection automaton, int line, Guess.Kind leastSure) {
    Guess guess = automaton.guesser().likeliest(line);
    return guess != null && guess.kind().compareTo(leastSure) <= 0 ? guess : null;
  }

  /**
   * Whether a diagnostic's first correction is its likeliest meaning, and may be made unseen beside
   * another's.
   */
  public static boolean hasReading(Diagnostic diagnostic) {
    Code code = diagnostic.code();
    return (code.isDoubt() || code == Code.UNDECLARED_STATE || code == Code.UNKNOWN_SYMBOL)
        && !diagnostic.corrections().isEmpty()
        && !diagnostic.corrections().get(0).isLastResort();
  }

  /** Whether a DFA's error shows an NFA, and no slip: it is an ε-move, or a set of targets. */
  public static boolean showsAnNfa(Diagnostic diagnostic) {
    Diagnostic.Clash clash = diagnostic.clash();
    return diagnostic.code() == Code.NONDETERMINISTIC
        && (clash == null || clash.later().targets().size() > 1);
  }

  /**
   * @param choice gives a broken line's reading, or null to leave it
   */
  public List<Edit> allLines(BiFunction<AnalyzedSection, Integer, @Nullable Guess> choice) {
    List<Edit> corrected =
        LineEdits.of(
            snapshot,
            edits ->
                snapshot
                    .sections()
                    .forEach(
                        automaton -> {
                          for (int line : automaton.section().brokenLines()) {
                            Budget.unlimited(cancelled).spend(1);
                            Guess guess = choice.apply(automaton, line);
                            if (guess != null) {
                              edits.rewrite(line, guess.lines());
                            }
                          }
                        }));
    // Doubts that the user has seen and left are not for this fix to settle.
    return finished(
        snapshot.after(corrected, cancelled),
        snapshot.diagnostics(Code::isDoubt).findAny().isEmpty());
  }

  public List<Edit> allDoubts() {
    return finished(snapshot, true);
  }

  public List<Edit> allDoubtsAfter(Consumer<LineEdits> change) {
    return finished(snapshot.after(LineEdits.of(snapshot, change), cancelled), true);
  }

  public List<Edit> correction(int line, Problem.Correction correction) {
    return finished(
        snapshot.after(List.of(Edit.replace(correction.on(line), correction.text())), cancelled),
        false);
  }

  private List<Edit> finished(Snapshot corrected, boolean withDoubts) {
    Snapshot current = corrected;
    for (int round = 0; withDoubts && round < MOST_ROUNDS; round++) {
      current = current.after(readings(current), cancelled);
    }
    Snapshot read = current;
    List<Edit> headings =
        LineEdits.of(
            read,
            edits ->
                read.automata().stream()
                    .filter(
                        automaton ->
                            automaton.section().heading() == null
                                && automaton
                                    .diagnostics(Code.NONDETERMINISTIC::equals)
                                    .anyMatch(Corrections::showsAnNfa))
                    .forEach(automaton -> edits.setKind(automaton.section(), "nfa")));
    return snapshot.text().editsTo(read.text().apply(headings));
  }

  /** Of those that overlap, the first. */
  private static List<Edit> readings(Snapshot snapshot) {
    List<Edit> edits = new ArrayList<>();
    snapshot
        .diagnostics(code -> code.isDoubt() || code.isMistakeInText())
        .filter(Corrections::hasReading)
        .map(
            diagnostic ->
                Edit.replace(
                    diagnostic.corrections().get(0).on(diagnostic.span().line()),
                    diagnostic.corrections().get(0).text()))
        .sorted(Comparator.comparing(Edit::from))
        .forEachOrdered(
            edit -> {
              if (edits.isEmpty() || edits.get(edits.size() - 1).to().compareTo(edit.from()) < 0) {
                edits.add(edit);
              }
            });
    return edits;
  }
}
