package nerode.ide.actions;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import nerode.analysis.AnalyzedSection;
import nerode.analysis.Code;
import nerode.analysis.Diagnostic;
import nerode.analysis.Snapshot;
import nerode.analysis.SymbolResolver;
import nerode.automata.TupleTable;
import nerode.edit.LineEdits;
import nerode.edit.Reduction;
import nerode.edit.SafeEdits;
import nerode.model.Machine;
import nerode.text.Edit;

/**
 * {@code fix-all}: removes repeated transitions and unreachable states, and merges every class, in
 * the whole file. What an automaton allows is left alone.
 *
 * <pre>{@code
 *  start: p
 *  p a -> p
 * -p a -> p
 * -lost a -> p
 * }</pre>
 */
final class FixAll {
  private FixAll() {}

  /**
   * States that are only half written look unreachable or equivalent, so unasked it only removes
   * repeated transitions.
   */
  static void offer(Offer offer) {
    Snapshot snapshot = offer.snapshot();
    boolean automatic = offer.automatic();
    Set<Code> codes =
        automatic
            ? Set.of(Code.DUPLICATE_TRANSITION)
            : Set.of(
                Code.DUPLICATE_TRANSITION,
                Code.UNREACHABLE_STATE,
                Code.EQUIVALENT_STATES,
                Code.BISIMILAR_STATES);
    if (snapshot.automata().stream()
        .anyMatch(
            each ->
                each.machine() != null
                    && each.diagnostics(codes::contains).findAny().isPresent())) {
      offer.add(
          "Fix all warnings that keep the language",
          false,
          () -> {
            Snapshot reduced =
                automatic ? snapshot : inEach(snapshot, FixAll::reduce, offer.cancelled());
            return snapshot.text().editsTo(withoutRepeats(reduced, offer.cancelled()).text());
          });
    }
  }

  private static Snapshot inEach(
      Snapshot snapshot, BiConsumer<AnalyzedSection, LineEdits> change, BooleanSupplier cancelled) {
    List<Edit> all =
        LineEdits.of(
            snapshot,
            edits -> snapshot.automata().forEach(automaton -> change.accept(automaton, edits)));
    return SafeEdits.after(snapshot, all, cancelled);
  }

  /**
   * The transitions and cells that add nothing at all, which is nearly every repeat, in one pass.
   */
  private static void removeWholeRepeats(AnalyzedSection automaton, LineEdits edits) {
    SymbolResolver resolver = automaton.resolver();
    if (resolver == null
        || automaton.machine() == null
        || automaton.allows(Code.DUPLICATE_TRANSITION)) {
      return;
    }
    TupleTable seen = new TupleTable();
    automaton
        .section()
        .forEachMove(
            move -> {
              int known = seen.size();
              int[] symbols = resolver.symbols(move);
              move.targets()
                  .forEach(
                      target ->
                          Arrays.stream(symbols)
                              .forEach(
                                  symbol ->
                                      seen.intern(
                                          new int[] {move.source().id(), symbol, target.id()}, 3)));
              if (seen.size() == known
                  && symbols.length > 0
                  && !move.targets().isEmpty()
                  && automaton.section().sourcesOn(move.line()).size() == 1) {
                edits.remove(move);
              }
            });
  }

  private static void reduce(AnalyzedSection automaton, LineEdits edits) {
    Machine machine = automaton.machine();
    if (machine == null || automaton.isDefined()) {
      return;
    }
    Reduction reduction = new Reduction(automaton);
    if (!automaton.allows(Code.UNREACHABLE_STATE)) {
      reduction.removeUnreachable();
    }
    if (!machine.facts().isEmptyLanguage()
        && !automaton.allows(machine.isNfa() ? Code.BISIMILAR_STATES : Code.EQUIVALENT_STATES)) {
      reduction.mergeAll();
    }
    reduction.apply(edits);
  }

  /**
   * The partial repeats go in rounds of one fix to a state, since two fixes of one state may each
   * rely on the other's line.
   */
  private static Snapshot withoutRepeats(Snapshot snapshot, BooleanSupplier cancelled) {
    Snapshot current = inEach(snapshot, FixAll::removeWholeRepeats, cancelled);
    while (true) {
      LineEdits edits = new LineEdits(current.file());
      Set<List<String>> states = new HashSet<>();
      Set<Integer> lines = new HashSet<>();
      for (Diagnostic diagnostic :
          current.diagnostics(Code.DUPLICATE_TRANSITION::equals).toList()) {
        Diagnostic.Clash clash = diagnostic.clash();
        AnalyzedSection automaton = current.automatonAt(diagnostic.span().line());
        if (clash != null
            && automaton != null
            && automaton.machine() != null
            && states.add(diagnostic.states())
            && lines.add(diagnostic.span().line())) {
          RemoveClash.removeLater(automaton, clash, edits);
        }
      }
      List<Edit> round = edits.build();
      if (round.isEmpty()) {
        return current;
      }
      current = SafeEdits.after(current, round, cancelled);
    }
  }
}
