package nerode.edit;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.sections.Section;
import nerode.analysis.sections.Tables;
import nerode.syntax.Key;
import nerode.syntax.Located;
import nerode.syntax.Name;
import nerode.syntax.Quoting;
import nerode.syntax.Row;
import nerode.syntax.TableLayout;
import nerode.text.Columns;

/** Brings an automaton's declarations, and the marks on its rows, in line with what is wanted. */
final class RoleRewrite {
  private final AnalyzedSection automaton;
  private final Section section;
  private final Wanted wanted;
  private final LineEdits edits;

  RoleRewrite(AnalyzedSection automaton, Wanted wanted, LineEdits edits) {
    this.automaton = automaton;
    this.wanted = wanted;
    this.edits = edits;
    section = automaton.section();
  }

  /**
   * New symbols and states go into the lists that there are, and a new state gets a row in a table.
   */
  void addNames() {
    append(
        Key.ALPHABET,
        wanted.symbols.stream()
            .filter(symbol -> automaton.alphabet().indexOf(symbol) < 0)
            .map(Quoting::symbol)
            .toList());
    List<String> added =
        wanted.states.stream()
            .filter(state -> !automaton.states().contains(state))
            .map(Quoting::name)
            .toList();
    append(Key.STATES, added);
    List<Tables.Table> tables = section.tables().all();
    if (!tables.isEmpty()) {
      added.forEach(state -> edits.addRow(section, tables.get(tables.size() - 1), state, "-"));
    }
  }

  void setRoles() {
    Set<String> starts = new LinkedHashSet<>(wanted.starts);
    Set<String> accepting = new LinkedHashSet<>(wanted.accepting);
    Wanted written = new Wanted(automaton);
    starts.removeAll(written.starts);
    accepting.removeAll(written.accepting);
    for (int line = section.firstLine(); line < section.endLine(); line++) {
      Name name = section.sourceOn(line);
      if (name != null && section.file().statement(line) instanceof Row row) {
        mark(
            line,
            row.head(),
            name,
            row.head().isStart()
                ? wanted.starts.contains(name.text())
                : section.declarations(Key.START).isEmpty() && starts.remove(name.text()),
            row.head().isAccepting()
                ? wanted.accepting.contains(name.text())
                : section.declarations(Key.ACCEPT).isEmpty() && accepting.remove(name.text()));
      }
    }
    list(Key.START, wanted.starts, starts);
    list(Key.ACCEPT, wanted.accepting, accepting);
  }

  /** A state that nothing else mentions needs a {@code states} line. */
  void keepStates() {
    if (automaton.states().size() < wanted.states.size()) {
      declare(Key.STATES, wanted.states);
    }
  }

  private void mark(int line, Row.Head head, Name name, boolean isStart, boolean isAccepting) {
    if (isStart == head.isStart() && isAccepting == head.isAccepting()) {
      return;
    }
    String source = section.file().text().line(line);
    String marked =
        TableLayout.head(source.substring(name.start(), name.end()), isStart, isAccepting);
    marked =
        source.substring(head.start(), head.end()).contains("→") && isStart
            ? marked.replaceFirst("->", "→")
            : marked;
    int from = head.start();
    while (from > 1 && source.startsWith("  ", from - 2)) {
      from--;
    }
    edits.replace(
        line,
        new Located.Place(from, head.end()),
        Columns.padStart(marked, Columns.width(source.substring(from, head.end()))));
  }

  /** Strikes out those that lost a role, and lists those that gained it. */
  private void list(Key key, Set<String> all, Set<String> gained) {
    List<Section.Declared> declarations = section.declarations(key);
    Deque<String> left = new ArrayDeque<>(gained);
    for (int index = 0; index < declarations.size(); index++) {
      Section.Declared declared = declarations.get(index);
      List<Name> names = declared.declaration().names();
      boolean isLast = index == declarations.size() - 1;
      if (isLast
          && !left.isEmpty()
          && names.stream().anyMatch(name -> !all.contains(name.text()))) {
        Stream<String> kept =
            names.stream()
                .filter(name -> all.contains(name.text()))
                .map(name -> section.file().text().slice(name.on(declared.line())));
        edits.replace(
            declared.line(),
            new Located.Place(names.get(0).start(), names.get(names.size() - 1).end()),
            Stream.concat(kept, left.stream().map(Quoting::name))
                .collect(Collectors.joining(", ")));
        left.clear();
      } else {
        edits.removeItems(declared.line(), names, at -> !all.contains(names.get(at).text()));
      }
    }
    if (declarations.isEmpty()) {
      declare(key, left);
    } else {
      append(key, left.stream().map(Quoting::name).toList());
    }
  }

  private void append(Key key, List<String> items) {
    List<Section.Declared> declarations = section.declarations(key);
    if (!declarations.isEmpty() && !items.isEmpty()) {
      edits.appendItem(declarations.get(declarations.size() - 1), String.join(", ", items));
    }
  }

  /** In the usual order: after the alphabet, the states and the start. */
  private void declare(Key key, Collection<String> states) {
    if (states.isEmpty()) {
      return;
    }
    List<String> line =
        List.of(
            key.spellings().get(0)
                + ": "
                + states.stream().map(Quoting::name).collect(Collectors.joining(", ")));
    OptionalInt before =
        Arrays.stream(Key.values())
            .filter(other -> other.compareTo(key) < 0)
            .flatMap(other -> section.declarations(other).stream())
            .mapToInt(Section.Declared::line)
            .max();
    if (before.isPresent()) {
      edits.insertAfter(before.getAsInt(), line);
    } else {
      edits.declare(section, line);
    }
  }
}
