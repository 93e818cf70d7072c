package nerode.ide.actions;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import nerode.analysis.Lookup;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.binding.SymbolResolver;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.automata.TupleTable;
import nerode.edit.EditGate;
import nerode.edit.EditGate.Checked;
import nerode.edit.LineEdits;
import nerode.edit.Reduction;
import nerode.model.Machine;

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
    if (fixable(snapshot).stream()
        .anyMatch(each -> each.diagnostics(codes::contains).findAny().isPresent())) {
      offer.add(
          "Fix all warnings that keep the language",
          false,
          () -> {
            EditGate gate = offer.gate();
            return gate.inTurn(
                automatic ? Checked.NONE : inEach(gate, FixAll::reduce), FixAll::removeRepeats);
          });
    }
  }

  private static List<AnalyzedSection> fixable(Snapshot snapshot) {
    return snapshot.automata().stream()
        .filter(each -> each.machine() != null && snapshot.isSureOf(each))
        .toList();
  }

  private static Checked inEach(EditGate gate, BiConsumer<AnalyzedSection, LineEdits> change) {
    return gate.keepingLanguages(fixable(gate.before()), change);
  }

  /**
   * The transitions and cells that add nothing at all, which is nearly every repeat, in one pass.
   */
  private static void removeWholeRepeats(AnalyzedSection automaton, LineEdits edits) {
    SymbolResolver resolver = automaton.resolver();
    if (resolver == null || automaton.allows(Code.DUPLICATE_TRANSITION)) {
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
    Machine machine = Lookup.machine(automaton);
    if (automaton.isDefined()) {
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

  private static Checked removeRepeats(EditGate gate) {
    Checked all = inEach(gate, FixAll::removeWholeRepeats);
    while (true) {
      Checked more = gate.inTurn(all, next -> inEach(next, FixAll::removePartialRepeats));
      if (more.equals(all)) {
        return all;
      }
      all = more;
    }
  }

  /**
   * One to a state in each round, since two fixes of one state may each rely on the other's line.
   */
  private static void removePartialRepeats(AnalyzedSection automaton, LineEdits edits) {
    Set<List<String>> states = new HashSet<>();
    Set<Integer> lines = new HashSet<>();
    for (Diagnostic diagnostic :
        automaton.diagnostics(Code.DUPLICATE_TRANSITION::equals).toList()) {
      Diagnostic.Clash clash = diagnostic.clash();
      if (clash != null && states.add(diagnostic.states()) && lines.add(diagnostic.span().line())) {
        RemoveClash.removeLater(automaton, clash, edits);
      }
    }
  }
}
