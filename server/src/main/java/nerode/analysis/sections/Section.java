package nerode.analysis.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import nerode.automata.IntList;
import nerode.model.Places;
import nerode.model.Point;
import nerode.syntax.Expectation;
import nerode.syntax.Expression;
import nerode.syntax.Key;
import nerode.syntax.MachineKind;
import nerode.syntax.Name;
import nerode.syntax.Output;
import nerode.syntax.ParsedFile;
import nerode.syntax.Row;
import nerode.syntax.Setting;
import nerode.syntax.StateOutput;
import nerode.syntax.Statement;
import nerode.syntax.Statement.Declaration;
import nerode.syntax.Statement.Heading;
import nerode.syntax.Transition;
import nerode.text.Span;
import org.jspecify.annotations.Nullable;

/** The lines of one automaton, from its heading up to the next one, sorted by what they hold. */
public final class Section {
  private final ParsedFile file;
  private final String name;
  private final boolean nfaByDefault;
  private final int firstLine;
  private int endLine;
  private int lastStatementLine;
  private final Contents contents;
  private boolean hasContent;

  /** Its lines by what they hold. None of it depends on comments. */
  private static final class Contents {
    final Map<Key, List<Declared>> declarations = new EnumMap<>(Key.class);
    final IntList expectationLines = new IntList();
    final IntList brokenLines = new IntList();
    final IntList layoutLines = new IntList();
    final Map<Integer, Setting> settings = new TreeMap<>();

    /** All that are neither blank nor plain. */
    final IntList otherLines = new IntList();

    final Tables tables;

    Contents(ParsedFile file, MachineKind kind) {
      tables = new Tables(file, kind);
    }
  }

  /** A declaration and its line. */
  public record Declared(int line, Declaration declaration) {}

  private Section(ParsedFile file, String name, boolean nfaByDefault, int firstLine) {
    this.nfaByDefault = nfaByDefault;
    this.file = file;
    this.name = name;
    this.firstLine = firstLine;
    contents = new Contents(file, kind());
  }

  /**
   * Statements before any heading form an automaton that takes its name and its kind from the file.
   */
  public static List<Section> split(ParsedFile file, String defaultName, boolean nfaByDefault) {
    List<Section> sections = new ArrayList<>();
    Section current = null;
    for (int line = 0; line < file.lineCount(); line++) {
      if (current != null && file.plain().has(line)) {
        current.addPlain(line);
        continue;
      }
      Statement statement = file.statement(line);
      if (statement instanceof Statement.Blank) {
        continue;
      }
      if (current == null || statement instanceof Heading) {
        if (current != null) {
          current.endLine = line;
        }
        current = new Section(file, nameFrom(statement, defaultName), nfaByDefault, line);
        current.endLine = file.lineCount();
        sections.add(current);
      }
      current.add(line, statement);
    }
    return sections;
  }

  private static String nameFrom(Statement first, String defaultName) {
    if (!(first instanceof Heading heading)) {
      return defaultName;
    }
    Name written = heading.name();
    return written == null ? "" : written.text();
  }

  /** The same lines of a file that {@link ParsedFile#hasStatementsOf has the same statements}. */
  public Section(Section old, ParsedFile file) {
    this.file = file;
    name = old.name;
    nfaByDefault = old.nfaByDefault;
    firstLine = old.firstLine;
    endLine = old.endLine;
    lastStatementLine = old.lastStatementLine;
    hasContent = old.hasContent;
    contents = old.contents;
  }

  private void addPlain(int line) {
    lastStatementLine = line;
    hasContent = true;
    contents.tables.close();
  }

  private void add(int line, Statement statement) {
    lastStatementLine = line;
    contents.tables.add(line, statement);
    if (!file.plain().has(line) && !contents.tables.isPlainRow(statement)) {
      contents.otherLines.add(line);
    }
    if (statement.isBroken()) {
      contents.brokenLines.add(line);
      return;
    }
    hasContent = true;
    if (statement instanceof Declaration declaration) {
      contents
          .declarations
          .computeIfAbsent(declaration.key(), key -> new ArrayList<>())
          .add(new Declared(line, declaration));
    } else if (!(statement instanceof Transition) && statement instanceof Expectation) {
      contents.expectationLines.add(line);
    } else if (statement instanceof Statement.Layout) {
      contents.layoutLines.add(line);
    } else if (statement instanceof Setting setting) {
      contents.settings.put(line, setting);
    }
  }

  public ParsedFile file() {
    return file;
  }

  public String name() {
    return name;
  }

  /** The line of the heading, or else of the first statement. */
  public int firstLine() {
    return firstLine;
  }

  /** The first line that is not part of it. */
  public int endLine() {
    return endLine;
  }

  public int lastStatementLine() {
    return lastStatementLine;
  }

  public @Nullable Heading heading() {
    return file.statement(firstLine) instanceof Heading heading ? heading : null;
  }

  public MachineKind kind() {
    if (file.statement(firstLine) instanceof Heading heading) {
      return heading.kind();
    }
    return nfaByDefault ? MachineKind.NFA : MachineKind.DFA;
  }

  public boolean isNfa() {
    return kind() == MachineKind.NFA;
  }

  public @Nullable Expression definition() {
    return file.statement(firstLine) instanceof Heading heading ? heading.definition() : null;
  }

  /** Where to say something about the whole automaton: its name, or else its first line. */
  public Span title() {
    Heading heading = heading();
    if (heading == null) {
      return file.statementSpan(firstLine);
    }
    Name written = heading.name();
    return (written == null ? heading.keyword() : written).on(firstLine);
  }

  public List<Declared> declarations(Key key) {
    return Collections.unmodifiableList(contents.declarations.getOrDefault(key, List.of()));
  }

  public int[] expectationLines() {
    return contents.expectationLines.toArray();
  }

  /** By line, in the order of the text. */
  public Map<Integer, Statement.Layout> layouts() {
    Map<Integer, Statement.Layout> layouts = new TreeMap<>();
    Arrays.stream(contents.layoutLines.toArray())
        .forEach(line -> layouts.put(line, (Statement.Layout) file.statement(line)));
    return layouts;
  }

  /** By line, in the order of the text. */
  public Map<Integer, Setting> settings() {
    return Collections.unmodifiableMap(contents.settings);
  }

  /** Where the layout puts states. A state's first place counts. */
  public Places places() {
    Map<String, Point> places = new LinkedHashMap<>();
    layouts()
        .values()
        .forEach(
            layout ->
                layout
                    .places()
                    .forEach(
                        each ->
                            places.putIfAbsent(
                                each.state().text(), new Point(each.x(), each.y()))));
    return new Places(places);
  }

  /** The expression of a definition, or of an expectation, on a line. */
  public @Nullable Expression expressionOn(int line) {
    Statement statement = file.statement(line);
    if (statement instanceof Heading heading) {
      return heading.definition();
    }
    return statement instanceof Expectation.Relation relation ? relation.other() : null;
  }

  /** The lines that may hold an expression or a string: the first, and the expectations. */
  public int[] languageLines() {
    return IntStream.concat(IntStream.of(firstLine), Arrays.stream(expectationLines()))
        .distinct()
        .toArray();
  }

  public int[] brokenLines() {
    return contents.brokenLines.toArray();
  }

  /** False for stray broken lines above the first heading, which are no automaton. */
  public boolean isAutomaton() {
    return hasContent || heading() != null;
  }

  public boolean holdsOnlyDeclarations() {
    return IntStream.range(firstLine, endLine)
        .mapToObj(file::statement)
        .allMatch(
            statement -> statement instanceof Declaration || statement instanceof Statement.Blank);
  }

  public Tables tables() {
    return contents.tables;
  }

  /** Visits the moves, but for lines that are known to have one symbol and target to each. */
  public void forEachOtherMove(Consumer<Move> visitor) {
    for (int index = 0; index < contents.otherLines.size(); index++) {
      forEachMove(contents.otherLines.get(index), visitor);
    }
  }

  /** Visits every transition and every cell of a table's body, in the order of the text. */
  public void forEachMove(Consumer<Move> visitor) {
    for (int line = firstLine; line < endLine; line++) {
      forEachMove(line, visitor);
    }
  }

  public void forEachMove(int line, Consumer<Move> visitor) {
    Statement statement = file.statement(line);
    if (statement instanceof Transition written) {
      for (Name source : written.sources()) {
        visitor.accept(
            new Move(
                line,
                source,
                line,
                written.labels(),
                written.targets(),
                written.targetPlace(),
                written.output()));
      }
    } else if (statement instanceof Row row) {
      contents.tables.forEachMove(line, row, visitor);
    }
  }

  /** The outputs that a line gives to a Moore machine's states. */
  public List<StateOutput> stateOutputsOn(int line) {
    if (file.statement(line) instanceof Statement.StateOutputs written) {
      return written.items();
    }
    Name state = sourceOn(line);
    Row.Cell cell = state == null ? null : contents.tables.outputCell(line);
    if (state == null || cell == null) {
      return List.of();
    }
    Name name = Name.among(cell.items()).stream().findFirst().orElse(null);
    return List.of(new StateOutput(state, Output.of(name, cell.start(), cell.end())));
  }

  /** The states that a line gives transitions to: a transition's sources or a row's head. */
  public List<Name> sourcesOn(int line) {
    if (file.statement(line) instanceof Transition transition) {
      return transition.sources();
    }
    Name head = sourceOn(line);
    return head == null ? List.of() : List.of(head);
  }

  /** The first of {@link #sourcesOn}. */
  public @Nullable Name sourceOn(int line) {
    Statement statement = file.statement(line);
    if (statement instanceof Transition transition) {
      return transition.source();
    }
    return statement instanceof Row row && !contents.tables.isHeader(line)
        ? row.head().name()
        : null;
  }
}
