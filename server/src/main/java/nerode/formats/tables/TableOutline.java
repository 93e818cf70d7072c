package nerode.formats.tables;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nerode.syntax.Key;
import nerode.syntax.Name;
import nerode.syntax.ParsedFile;
import nerode.syntax.Row;
import nerode.syntax.Statement;

/** The symbols and rows of a table, by which to tell whether two tables show one automaton. */
record TableOutline(Set<String> symbols, Set<String> states, boolean marksStart) {
  /** Of lines in Nerode's notation. A list of transitions has no rows. */
  static TableOutline of(List<String> lines) {
    Set<String> symbols = new HashSet<>();
    Set<String> states = new HashSet<>();
    boolean marksStart = false;
    boolean isHeader = true;
    for (String line : lines) {
      Statement statement = ParsedFile.statementOf(line);
      if (statement instanceof Row row && isHeader) {
        row.cells()
            .forEach(cell -> Name.among(cell.items()).forEach(name -> symbols.add(name.text())));
        isHeader = false;
      } else if (statement instanceof Row row && row.head().name() != null) {
        states.add(row.head().name().text());
        marksStart |= row.head().isStart();
      } else if (statement instanceof Statement.Declaration declaration) {
        marksStart |= declaration.key() == Key.START;
      }
    }
    return new TableOutline(symbols, states, marksStart);
  }

  /** False for one that adds columns or rows, as the second half of a large table does. */
  boolean showsAnotherAutomatonThan(TableOutline first) {
    if (Collections.disjoint(states, first.states)) {
      return first.marksStart && (marksStart || !symbols.equals(first.symbols));
    }
    return !states.equals(first.states) || !Collections.disjoint(symbols, first.symbols);
  }
}
