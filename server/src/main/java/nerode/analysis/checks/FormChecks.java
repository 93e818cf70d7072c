package nerode.analysis.checks;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.diagnostics.DiagnosticSink;
import nerode.analysis.sections.Section;
import nerode.analysis.sections.Section.Declared;
import nerode.analysis.sections.Tables;
import nerode.syntax.Key;
import nerode.syntax.Located;
import nerode.syntax.MachineKind;
import nerode.syntax.Name;
import nerode.syntax.ParsedFile;
import nerode.syntax.Problem;
import nerode.syntax.Problem.Correction;
import nerode.syntax.Quoting;
import nerode.syntax.Row;
import nerode.syntax.Statement;
import nerode.syntax.Symbols;
import nerode.syntax.Transition;
import nerode.text.Prose;
import nerode.text.Spelling;

/**
 * The syntax errors of an automaton: its broken lines, and lines that are wrong where they stand.
 */
public final class FormChecks {
  private static final int MOST_LINES_TRIED = 1_000;

  private final Section section;
  private final ParsedFile file;
  private final DiagnosticSink sink;

  private FormChecks(Section section, DiagnosticSink sink) {
    this.section = section;
    this.sink = sink;
    file = section.file();
  }

  /** Also tells the sink which codes the automaton allows. */
  public static void run(Section section, DiagnosticSink sink) {
    FormChecks checks = new FormChecks(section, sink);
    section.declarations(Key.ALLOW).forEach(checks::allow);
    Arrays.stream(section.brokenLines()).forEach(checks::broken);
    if (section.definition() != null) {
      IntStream.range(section.firstLine() + 1, section.endLine()).forEach(checks::underDefinition);
    } else {
      section.tables().all().forEach(checks::table);
    }
  }

  private void allow(Declared declared) {
    List<String> ids = Code.allowable().stream().map(Code::id).toList();
    for (Name name : declared.declaration().names()) {
      int index = ids.indexOf(name.text().toLowerCase(Locale.ROOT));
      if (index >= 0) {
        sink.allow(Code.allowable().get(index));
        continue;
      }
      String meant =
          ids.stream()
              .filter(id -> id.startsWith(name.text() + "-"))
              .findFirst()
              .orElse(Spelling.nearest(name.text(), ids));
      String message = Quoting.name(name.text()) + " is not the code of a warning or a note. ";
      sink.report(
          Code.SYNTAX,
          declared.line(),
          meant == null
              ? Problem.at(name, message + "These can be allowed: " + String.join(", ", ids))
              : Problem.at(
                  name,
                  message + "Did you mean " + meant + "?",
                  new Correction("Change to " + meant, name, meant)));
    }
  }

  private void broken(int line) {
    Statement statement = file.statement(line);
    if (statement instanceof Statement.Triple triple) {
      sink.syntax(
          line,
          triple.place(),
          "This transition has no arrow, and tools disagree on the order of three bare names. Write q0 a -> q1");
    } else {
      Problem problem =
          statement instanceof Statement.Broken broken
              ? broken.problem()
              : ((Statement.Heading) statement).problem();
      sink.report(Code.SYNTAX, line, orMissingHeading(requireNonNull(problem), line));
    }
  }

  /** A line that has an output may lack only the heading. */
  private Problem orMissingHeading(Problem problem, int line) {
    String text = file.text().line(line);
    boolean mayHaveOutput =
        !section.kind().hasOutputs()
            && line - section.firstLine() < MOST_LINES_TRIED
            && (text.contains("/") || text.contains("="));
    MachineKind meant = mayHaveOutput ? ParsedFile.kindShownBy(text) : null;
    return meant == null
        ? problem
        : new Problem(
            problem.start(),
            problem.end(),
            "If this line has an output, it needs the heading %s %s above it. %s"
                .formatted(meant.keyword(), Quoting.name(section.name()), problem.message()),
            problem.tooLarge(),
            problem.corrections());
  }

  private void underDefinition(int line) {
    Statement statement = file.statement(line);
    if (statement instanceof Transition
        || statement instanceof Row
        || (statement instanceof Statement.Declaration declaration
            && declaration.key() != Key.ALPHABET
            && declaration.key() != Key.ALLOW)) {
      sink.report(
          Code.SYNTAX,
          () ->
              new Diagnostic(
                  Code.SYNTAX,
                  file.statementSpan(line),
                  Quoting.name(section.name())
                      + " is defined by an expression, so it takes no states or transitions. Another automaton starts with dfa Name"));
    }
  }

  private void table(Tables.Table table) {
    if (!(file.statement(table.headerLine()) instanceof Row header)) {
      return;
    }
    Name corner = header.head().name();
    if (corner != null && corner.start() > header.head().start()) {
      sink.syntax(
          table.headerLine(),
          header.head(),
          "This row starts a table, so it lists symbols, but it is marked like a state. Put a row of symbols above it, and no |---| row under it");
    }
    for (Row.Cell cell : section.tables().columns(table)) {
      if (cell.items().isEmpty() || cell.output() != null) {
        Located place =
            new Located.Place(cell.start() - (cell.start() == cell.end() ? 1 : 0), cell.end());
        sink.syntax(
            table.headerLine(),
            place,
            "This row starts a table, so each of its cells after the first names a symbol");
      }
      cell.items().stream()
          .map(Symbols::problem)
          .filter(Objects::nonNull)
          .forEach(problem -> sink.report(Code.SYNTAX, table.headerLine(), problem));
    }
    int columns = section.tables().columns(table).size();
    for (int line = table.headerLine() + 1; line <= table.lastLine(); line++) {
      if (file.statement(line) instanceof Row row
          && (row.plainCells() == null || row.cells().size() > columns)) {
        row(line, row, columns);
      }
    }
  }

  private void row(int line, Row row, int columns) {
    if (row.head().name() == null) {
      sink.syntax(
          line,
          row.head(),
          "A row's first cell names one state, after -> if it is the start and * if it accepts. It has no other marks, and no Markdown emphasis");
    }
    Row.Cell output = section.tables().outputCell(line);
    if (output != null
        && (output.items().size() > 1
            || Name.among(output.items()).size() < output.items().size())) {
      sink.syntax(
          line,
          output,
          "A state has one output. An output with a comma or dots in it stands in quotes");
    }
    List<Row.Cell> cells = section.tables().cells(line);
    for (int index = 0; index < cells.size(); index++) {
      Row.Cell cell = cells.get(index);
      if (index >= columns && !cell.items().isEmpty()) {
        sink.syntax(
            line,
            cell,
            "This cell has no column: the table's first row lists "
                + Prose.count(columns, "column")
                + " of symbols");
      } else if (Name.among(cell.items()).size() < cell.items().size()) {
        sink.syntax(
            line, cell, "This cell names target states, and only symbols can be given as a range");
      }
    }
  }
}
