package nerode.ide.actions;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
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
 * Every fix of a warning that keeps the language, for the whole file: repeated transitions,
 * unreachable states, and equivalent or bisimilar ones. What an automaton allows is left alone.
 */
public final class FixAll {
  private FixAll() {}

  /**
   * @param automatic whether nobody asked, as on saving. States that are only half written look
   *     unreachable or equivalent, so then only repeated transitions are removed.
   */
  public static List<Action> of(Snapshot snapshot, boolean automatic) {
    Set<Code> codes =
        automatic
            ? Set.of(Code.DUPLICATE_TRANSITION)
            : Set.of(
                Code.DUPLICATE_TRANSITION,
                Code.UNREACHABLE_STATE,
                Code.EQUIVALENT_STATES,
                Code.BISIMILAR_STATES);
    if (snapshot.automata().stream()
        .noneMatch(
            each ->
                each.machine() != null
                    && each.diagnostics(codes::contains).findAny().isPresent())) {
      return List.of();
    }
    Supplier<List<Edit>> edits =
        () -> {
          Snapshot fixed = withoutRepeats(automatic ? snapshot : reduced(snapshot));
          return snapshot.text().editsTo(fixed.text());
        };
    return List.of(
        new Action(
            "Fix all warnings that keep the language", Action.Kind.FIX_ALL, false, null, edits));
  }

  private static Snapshot reduced(Snapshot snapshot) {
    return SafeEdits.after(
        snapshot,
        LineEdits.of(
            snapshot, edits -> snapshot.automata().forEach(automaton -> reduce(automaton, edits))));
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
              if (seen.size() == known && symbols.length > 0 && !move.targets().isEmpty()) {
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
  private static Snapshot withoutRepeats(Snapshot snapshot) {
    Snapshot current =
        SafeEdits.after(
            snapshot,
            LineEdits.of(
                snapshot,
                edits ->
                    snapshot
                        .automata()
                        .forEach(automaton -> removeWholeRepeats(automaton, edits))));
    while (true) {
      LineEdits edits = new LineEdits(current.file());
      Set<List<String>> states = new HashSet<>();
      for (Diagnostic diagnostic :
          current.diagnostics(Code.DUPLICATE_TRANSITION::equals).toList()) {
        Diagnostic.Clash clash = diagnostic.clash();
        AnalyzedSection automaton = current.automatonAt(diagnostic.span().line());
        if (clash != null
            && automaton != null
            && automaton.machine() != null
            && states.add(diagnostic.states())) {
          ClashFixes.removeLater(automaton, clash, edits);
        }
      }
      List<Edit> round = edits.build();
      if (round.isEmpty()) {
        return current;
      }
      current = SafeEdits.after(current, round);
    }
  }
}
