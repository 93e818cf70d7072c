package nerode.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nerode.analysis.Lookup;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.sections.Section;
import nerode.model.Machine;
import nerode.model.MachineWriter;
import nerode.syntax.Key;
import nerode.syntax.Lexeme;
import nerode.syntax.Name;
import nerode.syntax.Row;
import nerode.syntax.Statement;
import nerode.text.SourceText;

/** Rewrites all of an automaton's transitions as one table. Comments move with their states. */
public final class ToTable {
  /** With more symbols than this, those that act alike share a column. */
  private static final int MOST_SINGLE_COLUMNS = 12;

  private final Section section;
  private final Machine machine;
  private final SourceText text;
  private final Map<Integer, List<String>> commentsAbove = new HashMap<>();
  private final Map<Integer, String> commentsBeside = new HashMap<>();

  public ToTable(AnalyzedSection automaton) {
    section = automaton.section();
    machine = Lookup.machine(automaton);
    text = section.file().text();
  }

  public void apply(LineEdits edits) {
    int first = -1;
    for (int line = section.firstLine(); line < section.endLine(); line++) {
      Statement statement = section.file().statement(line);
      Name source = section.sourceOn(line);
      if (source != null) {
        takeComments(line, machine.states().indexOf(source.text()), first >= 0, edits);
      } else if (statement instanceof Row || statement instanceof Statement.Rule) {
        edits.delete(line);
      } else {
        if (statement instanceof Statement.StateOutputs) {
          edits.delete(line);
        }
        continue;
      }
      first = first < 0 ? line : first;
    }
    Stream.of(Key.START, Key.ACCEPT)
        .flatMap(key -> section.declarations(key).stream())
        .forEach(declared -> edits.delete(declared.line()));
    edits.insertBefore(first, table());
  }

  /** Takes a line's own comment and, below the first transition, the comments and gap above it. */
  private void takeComments(int line, int state, boolean withThoseAbove, LineEdits edits) {
    int top = line;
    while (withThoseAbove && section.file().statement(top - 1) instanceof Statement.Blank) {
      top--;
    }
    for (int at = top; at <= line; at++) {
      String comment = text.line(at).substring(Lexeme.commentStart(text.line(at)));
      if (!comment.isEmpty() && (at < line || commentsBeside.putIfAbsent(state, comment) != null)) {
        commentsAbove.computeIfAbsent(state, key -> new ArrayList<>()).add(comment);
      }
      edits.deleteWithComment(at);
    }
  }

  private List<String> table() {
    List<String> laidOut = MachineWriter.table(machine, MOST_SINGLE_COLUMNS);
    List<String> lines = new ArrayList<>(laidOut.subList(0, 2));
    for (int state = 0; state < machine.states().size(); state++) {
      lines.addAll(commentsAbove.getOrDefault(state, List.of()));
      lines.add(
          laidOut.get(state + 2)
              + (commentsBeside.containsKey(state) ? " " + commentsBeside.get(state) : ""));
    }
    return lines;
  }
}
