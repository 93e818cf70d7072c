package nerode.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.sections.Move;
import nerode.analysis.sections.Section;
import nerode.analysis.sections.Tables;
import nerode.automata.Transitions;
import nerode.edit.NamedEdges.Edge;
import nerode.edit.NamedEdges.Effect;
import nerode.model.Arrow;
import nerode.syntax.Key;
import nerode.syntax.Lexeme;
import nerode.syntax.Located;
import nerode.syntax.MachineKind;
import nerode.syntax.Name;
import nerode.syntax.Output;
import nerode.syntax.ParsedFile;
import nerode.syntax.Quoting;
import nerode.syntax.Row;
import nerode.syntax.Statement;
import nerode.syntax.Symbols;
import nerode.syntax.Transition;
import nerode.text.Columns;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * One round of bringing transitions in line with what is wanted: a change to each state that
 * differs.
 */
final class MoveRewrite {
  /** A label with more symbols than this, such as a range, gets a line under the table. */
  private static final int MOST_NEW_COLUMNS = 12;

  private final AnalyzedSection automaton;
  private final Section section;
  private final SourceText text;
  private final Wanted wanted;
  private final Set<String> oldSymbols;
  private final LineEdits edits;
  private final Map<String, List<Move>> moves = new HashMap<>();
  private final Map<String, Integer> rows = new HashMap<>();
  private @Nullable Move lastListed;
  private int lastSourceLine = -1;

  /** Set once a change may reach other states' lines. */
  private boolean isRoundOver;

  MoveRewrite(AnalyzedSection automaton, Wanted wanted, Set<String> oldSymbols, LineEdits edits) {
    this.automaton = automaton;
    this.wanted = wanted;
    this.oldSymbols = oldSymbols;
    this.edits = edits;
    section = automaton.section();
    text = section.file().text();
  }

  void apply() {
    collectMoves();
    Wanted written = new Wanted(automaton);
    wanted.edges.alignWith(written.edges);
    for (String state : wanted.states) {
      if (!isRoundOver) {
        change(state, written);
      }
    }
  }

  private void collectMoves() {
    for (int line = section.firstLine(); line < section.endLine(); line++) {
      Name source = section.sourceOn(line);
      lastSourceLine = source == null ? lastSourceLine : line;
      if (source != null && section.file().statement(line) instanceof Row) {
        rows.put(source.text(), line);
      }
      section.forEachMove(
          line,
          move -> {
            moves.computeIfAbsent(move.source().text(), key -> new ArrayList<>()).add(move);
            lastListed = move.isCell() || isShared(move) ? lastListed : move;
          });
    }
  }

  /** Only the classes in which this state differs are spread out into their symbols. */
  private void change(String state, Wanted written) {
    List<Move> own = moves.getOrDefault(state, List.of());
    Set<Edge> has = written.edges.from(state);
    Set<Edge> needs = wanted.edges.from(state);
    List<Edge> extra =
        wanted.edges.spread(has.stream().filter(edge -> !needs.contains(edge)).toList());
    // A symbol that has lost its last mention comes back to an else with the alphabet line.
    Predicate<String> isLost =
        symbol -> oldSymbols.contains(symbol) && !written.symbols.contains(symbol);
    List<Edge> missing =
        wanted.edges.spread(
            needs.stream()
                .filter(
                    edge -> !has.contains(edge) && !(isLost.test(edge.symbol()) && hasElse(own)))
                .toList());
    if (!extra.isEmpty()) {
      remove(own, extra, missing);
    } else if (!missing.isEmpty()) {
      Effect effect = missing.get(0).effect();
      add(
          state,
          own,
          missing.stream().filter(edge -> edge.effect().equals(effect)).map(Edge::symbol).toList(),
          effect);
    }
  }

  private void remove(List<Move> own, List<Edge> extra, List<Edge> missing) {
    Edge first = extra.get(0);
    Move move =
        own.stream()
            .filter(
                each ->
                    symbols(each).contains(first.symbol()) && target(each, first.target()) != null)
            .findFirst()
            .orElseThrow();
    Name target = requireNonNull(target(move, first.target()));
    Map<String, Effect> successors = new HashMap<>();
    missing.forEach(edge -> successors.putIfAbsent(edge.symbol(), edge.effect()));
    Effect successor = successors.get(first.symbol());
    Set<Edge> unwanted = new HashSet<>(extra);
    List<String> leaving =
        symbols(move).stream()
            .filter(
                symbol ->
                    unwanted.contains(new Edge(symbol, first.effect()))
                        && Objects.equals(successors.get(symbol), successor))
            .toList();
    boolean isWhole = leaving.size() == symbols(move).size() && !isShared(move);
    Set<String> named = new HashSet<>();
    move.labels().forEach(label -> named.addAll(Symbols.of(label)));
    List<String> byElse =
        leaving.stream().filter(symbol -> !symbol.isEmpty() && !named.contains(symbol)).toList();
    isRoundOver = isShared(move);
    if (isWhole) {
      removeWhole(own, move, target, successor);
    } else if (!byElse.isEmpty()) {
      List<String> line = List.of(line(move.source().text(), byElse, successor, move));
      if (move.isCell()) {
        edits.insertBelow(section, move.line(), line);
      } else {
        edits.insertBefore(move.line(), line);
      }
    } else {
      MoveRemoval.remove(
          automaton,
          move,
          target,
          leaving.stream()
              .mapToInt(
                  symbol ->
                      symbol.isEmpty() ? Transitions.EPSILON : automaton.alphabet().indexOf(symbol))
              .toArray(),
          edits);
    }
  }

  /** Takes a target from a move on all of its symbols. */
  private void removeWhole(List<Move> own, Move move, Name target, @Nullable Effect successor) {
    boolean isBareElse = move.has(Name.Spelled.ELSE) && move.labels().size() == 1;
    if (successor != null && Objects.equals(successor.output(), move.outputText())) {
      edits.replace(move.line(), target, Quoting.name(successor.target()));
    } else if (successor != null) {
      MoveOutput.redirect(text, move, Quoting.name(successor.target()), successor.output(), edits);
    } else if (move.targets().size() > 1) {
      edits.removeItems(
          move.line(), move.targets(), index -> move.targets().get(index).equals(target));
    } else if (!move.isCell() && hasElse(own) && !isBareElse) {
      // Without its line, the else would take the symbols over.
      MoveOutput.empty(text, move, edits);
    } else {
      edits.remove(move);
    }
  }

  private void add(String state, List<Move> own, List<String> symbols, Effect effect) {
    if (!extendAMove(own, symbols, effect) && !extendTheTable(state, own, symbols)) {
      addLine(state, own, symbols, effect);
    }
  }

  private boolean extendAMove(List<Move> own, List<String> symbols, Effect effect) {
    Set<String> added = new HashSet<>(symbols);
    for (Move move : own) {
      List<String> covered = symbols(move);
      if (!isShared(move) && !covered.isEmpty() && added.containsAll(covered)) {
        addTarget(move, effect);
        return true;
      }
    }
    for (Move move : own) {
      if (!move.isCell()
          && !isShared(move)
          && !move.has(Name.Spelled.ELSE)
          && leadsOnlyTo(move, effect)) {
        int end = move.labels().get(move.labels().size() - 1).end();
        edits.replace(move.line(), new Located.Place(end, end), ", " + Quoting.symbols(symbols));
        return true;
      }
    }
    return false;
  }

  /** Makes room in the table, which a later round fills. */
  private boolean extendTheTable(String state, List<Move> own, List<String> symbols) {
    Integer row = rows.get(state);
    Tables.Table table = section.tables().at(row != null ? row : lastSourceLine);
    boolean hasNoColumn =
        own.stream().noneMatch(move -> move.isCell() && symbols(move).contains(symbols.get(0)));
    if (table != null && row == null && own.isEmpty() && lastListed == null) {
      edits.addRow(section, table, Quoting.name(state), "-");
    } else if (table != null
        && row != null
        && hasNoColumn
        && !section.tables().hasOutputColumn(table)
        && symbols.size() <= MOST_NEW_COLUMNS
        && own.stream().noneMatch(move -> move.has(Name.Spelled.ELSE) || !move.isCell())) {
      addColumn(table, Quoting.symbols(symbols.subList(0, 1)));
    } else {
      return false;
    }
    return true;
  }

  private void addLine(String state, List<Move> own, List<String> symbols, Effect effect) {
    Move last = own.isEmpty() ? null : own.get(own.size() - 1);
    String line = line(state, symbols, effect, last != null ? last : lastListed);
    if (last == null && lastSourceLine < 0) {
      int declared =
          Arrays.stream(Key.values())
              .flatMap(key -> section.declarations(key).stream())
              .mapToInt(Section.Declared::line)
              .max()
              .orElse(section.firstLine());
      edits.insertAfter(declared, List.of("", line));
      isRoundOver = true;
    } else {
      edits.insertBelow(section, last != null ? last.line() : lastSourceLine, List.of(line));
    }
  }

  private void addTarget(Move move, Effect effect) {
    String name = Quoting.name(effect.target());
    if (move.start() == Move.UNWRITTEN) {
      Row row = (Row) section.file().statement(move.line());
      List<Row.Cell> columns =
          section.tables().columns(requireNonNull(section.tables().at(move.line())));
      int column =
          IntStream.range(0, columns.size())
              .filter(index -> columns.get(index).items().equals(move.labels()))
              .findFirst()
              .orElseThrow();
      edits.appendCells(
          move.line(),
          Stream.concat(
                  Collections.nCopies(column - row.cells().size(), "-").stream(),
                  Stream.of(name + Output.suffix(effect.output())))
              .toList());
    } else if (move.targets().isEmpty()) {
      MoveOutput.redirect(text, move, name, effect.output(), edits);
    } else if (move.isCell() && move.targets().size() == 1) {
      edits.replace(
          move.line(),
          move,
          "{" + text.slice(move.targets().get(0).on(move.line())) + ", " + name + "}");
    } else {
      int end = move.targets().get(move.targets().size() - 1).end();
      edits.replace(move.line(), new Located.Place(end, end), ", " + name);
    }
  }

  private void addColumn(Tables.Table table, String symbol) {
    int columns = section.tables().columns(table).size();
    int width =
        Math.max(
            Columns.width(symbol),
            wanted.states.stream().limit(100).mapToInt(Columns::width).max().orElse(1));
    for (int line = table.headerLine(); line <= table.lastLine(); line++) {
      Statement statement = section.file().statement(line);
      if (statement instanceof Row row && row.cells().size() == columns) {
        edits.appendCells(
            line, List.of(Columns.padEnd(line == table.headerLine() ? symbol : "-", width)));
      } else if (statement instanceof Statement.Rule) {
        edits.extendRule(line, width);
      }
    }
    isRoundOver = true;
  }

  /** A transition in the form of another. */
  private String line(
      String state, List<String> symbols, @Nullable Effect effect, @Nullable Move like) {
    String line = lineWithAnyOutput(state, symbols, effect == null ? null : effect.target(), like);
    String output = effect == null ? null : effect.output();
    return wanted.kind == MachineKind.MEALY
        ? MoveOutput.changedIn(line, (Transition) ParsedFile.statementOf(line, wanted.kind), output)
        : line;
  }

  private String lineWithAnyOutput(
      String state, List<String> symbols, @Nullable String target, @Nullable Move like) {
    List<String> parts =
        List.of(
            Quoting.name(state),
            Quoting.symbols(symbols),
            target == null ? LineEdits.NO_TARGET : Quoting.name(target));
    Move model = like == null || like.isCell() || isShared(like) ? lastListed : like;
    if (model == null) {
      return parts.get(0) + " " + parts.get(1) + " -> " + parts.get(2);
    }
    List<Located> places =
        List.of(
            model.source(),
            new Located.Place(
                model.labels().get(0).start(), model.labels().get(model.labels().size() - 1).end()),
            model.place());
    String source = text.line(model.line());
    StringBuilder line = new StringBuilder(source.substring(0, Lexeme.statementEnd(source)));
    IntStream.range(0, places.size())
        .boxed()
        .sorted(Comparator.comparing(index -> -places.get(index).start()))
        .forEachOrdered(
            index -> {
              Located place = places.get(index);
              int end = place.end();
              while (source.startsWith("  ", end) && end + 2 < line.length()) {
                end++;
              }
              // Padding keeps the columns of aligned lines, and names must not run together.
              boolean touches =
                  end < line.length()
                      && (line.charAt(end) == '"'
                          || line.charAt(end) == '\''
                          || Character.isLetterOrDigit(line.codePointAt(end)));
              String part =
                  end > place.end()
                      ? Columns.padEnd(
                          parts.get(index), Columns.width(source.substring(place.start(), end)))
                      : parts.get(index);
              line.replace(place.start(), end, part + (touches ? " " : ""));
            });
    String written = line.substring(text.trimmed(model.line()).start());
    return ParsedFile.statementOf(written, wanted.kind) instanceof Transition
        ? written
        : parts.get(0) + " " + parts.get(1) + " -> " + parts.get(2);
  }

  private List<String> symbols(Move move) {
    return Arrays.stream(requireNonNull(automaton.resolver()).symbols(move))
        .distinct()
        .mapToObj(symbol -> symbol < 0 ? Arrow.EPSILON : automaton.alphabet().symbols().get(symbol))
        .toList();
  }

  private boolean isShared(Move move) {
    return section.sourcesOn(move.line()).size() > 1;
  }

  private static boolean leadsOnlyTo(Move move, Effect effect) {
    return move.targets().size() == 1
        && effect.equals(new Effect(move.targets().get(0).text(), move.outputText()));
  }

  private static boolean hasElse(List<Move> own) {
    return own.stream().anyMatch(move -> move.has(Name.Spelled.ELSE));
  }

  private static @Nullable Name target(Move move, String name) {
    return move.targets().stream()
        .filter(target -> target.text().equals(name))
        .findFirst()
        .orElse(null);
  }
}
