package nerode.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.sections.Section;
import nerode.analysis.sections.Tables;
import nerode.model.MachineWriter;
import nerode.syntax.Key;
import nerode.syntax.Lexeme;
import nerode.syntax.Located;
import nerode.syntax.Name;
import nerode.syntax.Output;
import nerode.syntax.Quoting;
import nerode.syntax.StateOutput;
import nerode.syntax.Statement;

/** Brings a Moore machine's outputs in line with what is wanted. */
final class StateOutputRewrite {
  private static final int LONGEST_LINE = 100;

  private final Section section;
  private final Wanted wanted;
  private final LineEdits edits;

  /** The wanted outputs that are not yet written anywhere. */
  private final Map<String, String> unwritten;

  StateOutputRewrite(AnalyzedSection automaton, Wanted wanted, LineEdits edits) {
    this.wanted = wanted;
    this.edits = edits;
    section = automaton.section();
    unwritten = new LinkedHashMap<>(wanted.stateOutputs);
    unwritten.keySet().removeAll(new Wanted(automaton).stateOutputs.keySet());
  }

  void apply() {
    int lastList = -1;
    for (int line = section.firstLine(); line < section.endLine(); line++) {
      for (StateOutput written : section.stateOutputsOn(line)) {
        correct(line, written);
      }
      fillShortRow(line);
      lastList = section.file().statement(line) instanceof Statement.StateOutputs ? line : lastList;
    }
    List<String> lines = MachineWriter.stateOutputs(unwritten);
    if (lines.size() == 1 && lastList >= 0 && hasRoom(lastList, lines.get(0))) {
      List<StateOutput> items = section.stateOutputsOn(lastList);
      int end = items.get(items.size() - 1).end();
      edits.replaceExactly(
          lastList, new Located.Place(end, end), "," + lines.get(0).substring("output:".length()));
    } else {
      edits.insertAfter(lastList >= 0 ? lastList : lastDeclaration(), lines);
    }
  }

  private void correct(int line, StateOutput written) {
    String state = written.state().text();
    String old = Output.textOf(written.output());
    String output = old == null ? unwritten.remove(state) : wanted.stateOutputs.get(state);
    if (!Objects.equals(old, output)) {
      String text = output == null ? "-" : Quoting.symbol(output);
      edits.replace(
          line, written.output(), written.output().start() == written.end() ? " " + text : text);
    }
  }

  /** A row may end before the column of outputs. */
  private void fillShortRow(int line) {
    Tables.Table table = section.tables().at(line);
    Name state = section.sourceOn(line);
    if (table != null
        && state != null
        && section.tables().hasOutputColumn(table)
        && unwritten.containsKey(state.text())) {
      List<String> cells =
          new ArrayList<>(
              Collections.nCopies(
                  section.tables().columns(table).size() - section.tables().cells(line).size(),
                  "-"));
      cells.add(Quoting.symbol(requireNonNull(unwritten.remove(state.text()))));
      edits.appendCells(line, cells);
    }
  }

  private boolean hasRoom(int line, String more) {
    String text = section.file().text().line(line);
    return !section.stateOutputsOn(line).isEmpty()
        && !Lexeme.of(text).get(1).is("(")
        && text.length() + more.length() < LONGEST_LINE;
  }

  private int lastDeclaration() {
    return Stream.of(Key.START, Key.ACCEPT)
        .flatMap(key -> section.declarations(key).stream())
        .mapToInt(Section.Declared::line)
        .max()
        .orElse(section.firstLine());
  }
}
