package nerode.edit;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.sections.Move;
import nerode.model.MachineWriter;
import nerode.syntax.Label;
import nerode.syntax.Located;
import nerode.syntax.Name;
import nerode.syntax.Output;
import nerode.syntax.Quoting;

/** Takes from a move the edges to one target on some symbols, and keeps all its others. */
public final class MoveRemoval {
  private MoveRemoval() {}

  public static void remove(
      AnalyzedSection automaton, Move move, Name target, int[] symbols, LineEdits edits) {
    String kept =
        keptLabels(automaton, move, Arrays.stream(symbols).boxed().collect(Collectors.toSet()));
    List<Label> labels = move.labels();
    List<Name> sources = automaton.section().sourcesOn(move.line());
    if (sources.size() > 1) {
      // The other sources keep the line, and this one gets lines of its own.
      edits.removeItems(move.line(), sources, index -> sources.get(index).equals(move.source()));
      String all = keptLabels(automaton, move, new HashSet<>());
      for (Name each : move.targets()) {
        addLine(automaton, move, each.equals(target) ? kept : all, each, edits);
      }
      return;
    } else if (move.targets().size() == 1 && !move.isCell() && !kept.isEmpty()) {
      edits.replace(
          move.line(),
          new Located.Place(labels.get(0).start(), labels.get(labels.size() - 1).end()),
          kept);
      return;
    }
    if (move.targets().size() > 1) {
      edits.removeItems(
          move.line(), move.targets(), index -> move.targets().get(index).equals(target));
    } else {
      edits.remove(move);
    }
    addLine(automaton, move, kept, target, edits);
  }

  private static void addLine(
      AnalyzedSection automaton, Move move, String labels, Name target, LineEdits edits) {
    if (!labels.isEmpty()) {
      edits.insertBelow(
          automaton.section(),
          move.line(),
          List.of(
              Quoting.name(move.source().text())
                  + " "
                  + labels
                  + Output.suffix(move.outputText())
                  + " -> "
                  + Quoting.name(target.text())));
    }
  }

  /** The labels as written, but without the removed symbols and without repeats. */
  private static String keptLabels(AnalyzedSection automaton, Move move, Set<Integer> removed) {
    StringJoiner kept = new StringJoiner(", ");
    for (Label label : move.labels()) {
      int[] all = requireNonNull(automaton.resolver()).symbols(move.withLabels(List.of(label)));
      int[] left = Arrays.stream(all).filter(removed::add).toArray();
      if (left.length == all.length) {
        kept.add(automaton.section().file().text().slice(label.on(move.labelLine())));
      } else if (left.length > 0) {
        kept.add(MachineWriter.symbols(automaton.alphabet(), left));
      }
    }
    return kept.toString();
  }
}
