package nerode.ide;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.sections.Section;
import nerode.syntax.Lexeme;
import nerode.syntax.Name;
import nerode.syntax.Statement;
import nerode.syntax.Transition;

/** What can be folded: automata, tables, a state's transitions, and blocks of comments. */
public final class Folding {
  private static final int MOST_FOLDS = 5_000;

  private Folding() {}

  public record Fold(int firstLine, int lastLine, boolean isComment) {}

  /** The outer ones first, so that a limit drops the least useful. */
  public static List<Fold> of(Snapshot snapshot) {
    List<Fold> folds = new ArrayList<>();
    for (AnalyzedSection automaton : snapshot.automata()) {
      Section section = automaton.section();
      if (section.heading() != null) {
        add(folds, section.firstLine(), section.lastStatementLine(), false);
      }
      section
          .tables()
          .all()
          .forEach(table -> add(folds, table.headerLine(), table.lastLine(), false));
    }
    for (int line = 0, last;
        line < snapshot.text().lineCount() && folds.size() < MOST_FOLDS;
        line = last + 1) {
      AnalyzedSection automaton = snapshot.automatonAt(line);
      last =
          automaton != null && snapshot.file().statement(line) instanceof Transition
              ? endOfRun(automaton.section(), line)
              : line;
      while (isComment(snapshot, last) && isComment(snapshot, last + 1)) {
        last++;
      }
      add(folds, line, last, isComment(snapshot, line));
    }
    return folds;
  }

  /** The last of the lines in a row that have the same source as this one. */
  static int endOfRun(Section section, int line) {
    int id = requireNonNull(section.sourceOn(line)).id();
    int last = line;
    for (Name next;
        last + 1 < section.endLine()
            && (next = section.sourceOn(last + 1)) != null
            && next.id() == id; ) {
      last++;
    }
    return last;
  }

  private static boolean isComment(Snapshot snapshot, int line) {
    return line < snapshot.text().lineCount()
        && snapshot.file().statement(line) instanceof Statement.Blank
        && Lexeme.commentStart(snapshot.text().line(line)) < snapshot.text().line(line).length();
  }

  private static void add(List<Fold> folds, int first, int last, boolean isComment) {
    if (last > first && folds.size() < MOST_FOLDS) {
      folds.add(new Fold(first, last, isComment));
    }
  }
}
