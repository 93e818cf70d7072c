package nerode.ide.actions;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import nerode.analysis.AnalyzedSection;
import nerode.analysis.Code;
import nerode.analysis.Diagnostic;
import nerode.analysis.Diagnostic.Clash;
import nerode.analysis.Move;
import nerode.analysis.Section;
import nerode.analysis.Snapshot;
import nerode.analysis.SymbolResolver;
import nerode.edit.LineEdits;
import nerode.edit.SafeEdits;
import nerode.model.MachineWriter;
import nerode.syntax.Label;
import nerode.syntax.Located;
import nerode.syntax.Name;
import nerode.syntax.Quoting;
import nerode.syntax.Statement;
import nerode.text.Prose;

/** Fixes for transitions that repeat or contradict one another. */
final class ClashFixes {
  private ClashFixes() {}

  static List<Action> of(Snapshot snapshot, AnalyzedSection automaton, Diagnostic diagnostic) {
    Clash clash = diagnostic.clash();
    List<Action> actions = new ArrayList<>();
    if (clash != null && diagnostic.code() == Code.DUPLICATE_TRANSITION) {
      return List.of(
          Action.fix(
                  "Remove the repeated transition",
                  diagnostic,
                  () -> SafeEdits.of(snapshot, edits -> removeLater(automaton, clash, edits)))
              .asPreferred());
    } else if (clash != null) {
      actions.add(
          Action.fix(
              keep(clash.earlierTarget()),
              diagnostic,
              () -> LineEdits.of(snapshot, edits -> removeLater(automaton, clash, edits))));
      actions.add(
          Action.fix(
              keep(clash.laterTarget()),
              diagnostic,
              () ->
                  LineEdits.of(
                      snapshot,
                      edits ->
                          remove(
                              automaton,
                              clash.earlier(),
                              clash.earlierTarget(),
                              clash.symbols(),
                              edits))));
    }
    actions.add(makeNfa(snapshot, automaton, diagnostic));
    return actions;
  }

  static Action makeNfa(Snapshot snapshot, AnalyzedSection automaton, Diagnostic diagnostic) {
    Section section = automaton.section();
    Statement.Heading heading = section.heading();
    Consumer<LineEdits> change =
        heading == null
            ? edits -> edits.declare(section, List.of("nfa " + Quoting.name(automaton.name())))
            : edits -> edits.replace(section.firstLine(), heading.keyword(), "nfa");
    return Action.fix("Make it an nfa", diagnostic, () -> LineEdits.of(snapshot, change));
  }

  static void removeLater(AnalyzedSection automaton, Clash clash, LineEdits edits) {
    // A list such as "a, a" clashes with itself, and needs only to be written again.
    boolean withItself =
        clash.earlier().line() == clash.later().line()
            && clash.earlierTarget().equals(clash.laterTarget());
    remove(
        automaton,
        clash.later(),
        clash.laterTarget(),
        withItself ? new int[0] : clash.symbols(),
        edits);
  }

  private static String keep(Name target) {
    return "Keep the transition to " + Prose.shorten(Quoting.name(target.text()), 40);
  }

  /** Takes from a move the edges to one target on some symbols, and keeps all its others. */
  private static void remove(
      AnalyzedSection automaton, Move move, Name target, int[] symbols, LineEdits edits) {
    SymbolResolver resolver = requireNonNull(automaton.resolver());
    Set<Integer> removed = Arrays.stream(symbols).boxed().collect(Collectors.toSet());
    List<String> kept = keptLabels(automaton, resolver, move, removed);
    List<Label> labels = move.labels();
    if (move.targets().size() == 1 && !move.isCell() && !kept.isEmpty()) {
      edits.replace(
          move.line(),
          new Located.Place(labels.get(0).start(), labels.get(labels.size() - 1).end()),
          String.join(", ", kept));
      return;
    }
    if (move.targets().size() > 1) {
      edits.removeItems(
          move.line(), move.targets(), index -> move.targets().get(index).equals(target));
    } else {
      edits.remove(move);
    }
    if (!kept.isEmpty()) {
      edits.insertBelow(
          automaton.section(),
          move.line(),
          List.of(
              Quoting.name(move.source().text())
                  + " "
                  + String.join(", ", kept)
                  + " -> "
                  + Quoting.name(target.text())));
    }
  }

  /** The labels as written, but without the removed symbols and without repeats. */
  private static List<String> keptLabels(
      AnalyzedSection automaton, SymbolResolver resolver, Move move, Set<Integer> removed) {
    List<String> kept = new ArrayList<>();
    for (Label label : move.labels()) {
      int[] all = resolver.symbols(move.withLabels(List.of(label)));
      int[] left = Arrays.stream(all).filter(removed::add).toArray();
      if (left.length == all.length) {
        kept.add(automaton.section().file().text().slice(label.on(move.labelLine())));
      } else if (left.length > 0) {
        kept.add(MachineWriter.symbols(automaton.alphabet(), left));
      }
    }
    return kept;
  }
}
