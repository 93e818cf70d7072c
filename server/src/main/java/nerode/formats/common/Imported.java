package nerode.formats.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.doubts.SymbolDoubts;
import nerode.analysis.sections.Section;
import nerode.model.Machine;
import nerode.syntax.Key;
import nerode.syntax.Lexeme;
import nerode.syntax.Name;
import nerode.syntax.ParsedFile;
import nerode.syntax.Quoting;
import nerode.syntax.Row;
import nerode.syntax.Signs;
import nerode.syntax.Statement;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/** What has been read from a file of another tool. */
public final class Imported {

  private final @Nullable Machine machine;
  private final List<Warning> warnings;
  private final List<String> startChoices;
  private final Supplier<Translation> translator;
  private @Nullable Translation translation;
  private List<Imported> parts = List.of();

  public Imported(
      @Nullable Machine machine,
      List<Warning> warnings,
      List<String> startChoices,
      Supplier<Translation> translator) {

    this.machine = machine;
    this.warnings = List.copyOf(warnings);
    this.startChoices = startChoices;
    this.translator = translator;
  }

  /** Adds to rewritten lines what only the whole tells: that it is an NFA, and where it starts. */
  public static Imported ofLines(Translation lines, List<Warning> warnings, ForeignFile file)
      throws Unreadable {
    Snapshot analysed = Snapshot.of(SourceText.of(lines.text()), file.naming());
    AnalyzedSection automaton = analysed.automata().isEmpty() ? null : analysed.automata().get(0);
    if (automaton == null) {
      throw new Unreadable("it has no states");
    }
    Section section = automaton.section();
    List<String> choices =
        analysed.automata().size() == 1 && analysed.has(Code.MISSING_START)
            ? automaton.states()
            : List.of();
    List<String> added = new ArrayList<>();
    List<Warning> all = new ArrayList<>(warnings);
    if (section.heading() == null && (section.isNfa() || isNondeterministic(analysed))) {
      added.add("nfa " + Quoting.name(file.name()));
    }
    String start = choices.isEmpty() ? null : chooseStart(section, choices, lines, file, all);
    if (start != null) {
      added.add("start: " + Quoting.name(start));
      choices = List.of();
    }
    if (!automaton.isDefined() && !saysWhichAccept(section)) {
      all.add(
          new Warning(
              lines.origin(0),
              "No state is marked as accepting. Put * before those that are, or list them after accept:"));
    }
    warnOfStandIns(automaton, file, all);
    Translation result =
        withAdded(lines, added, section.heading() == null ? 0 : section.firstLine() + 1);
    boolean isKnown = added.isEmpty() && isJustAMachine(analysed, automaton);
    return new Imported(isKnown ? automaton.machine() : null, all, choices, () -> result);
  }

  private static boolean isJustAMachine(Snapshot analysed, AnalyzedSection automaton) {
    return analysed.automata().size() == 1
        && automaton.section().expectationLines().length == 0
        && !automaton.isDefined()
        && analysed.diagnostics(Code::isDoubt).findAny().isEmpty();
  }

  public static boolean isNondeterministic(Snapshot analysed) {
    return analysed.has(Code.NONDETERMINISTIC) || analysed.has(Code.MULTIPLE_STARTS);
  }

  /** The one that the user names, or else the first row of a table; or null. */
  private static @Nullable String chooseStart(
      Section section,
      List<String> states,
      Translation lines,
      ForeignFile file,
      List<Warning> warnings)
      throws Unreadable {
    String named = file.options().start();
    if (named != null && !states.contains(Quoting.normalized(named))) {
      throw ImportBuilder.noSuchStart(named, states);
    }
    int first = rows(section).findFirst().orElse(-1);
    Name row = first < 0 ? null : head(section, first).name();
    if (named != null || row == null) {
      return named;
    }
    warnings.add(
        new Warning(
            lines.origin(first),
            "No row is marked as the start, so the first one, %s, is taken. Put -> before the start state"
                .formatted(Quoting.name(row.text()))));
    return row.text();
  }

  /** The translation puts a sign such as &amp; in quotes, and so the analysis takes it as meant. */
  private static void warnOfStandIns(
      AnalyzedSection automaton, ForeignFile file, List<Warning> warnings) {
    Machine draft = automaton.isDefined() ? null : automaton.draft();
    if (draft == null
        || file.options().labels() != null
        || !automaton.section().declarations(Key.ALPHABET).isEmpty()) {
      return;
    }
    for (String symbol : draft.alphabet().symbols()) {
      if (!Quoting.symbol(symbol).equals(symbol)
          && Signs.EPSILON.equals(
              SymbolDoubts.meant(
                  symbol,
                  draft.alphabet(),
                  draft.classGraph().onRepresentatives(),
                  draft.isNfa()))) {
        warnings.add(new Warning(0, symbol + " is read as one ordinary symbol, and not as ε"));
      }
    }
  }

  private static boolean saysWhichAccept(Section section) {
    return section.kind().hasOutputs()
        || !section.declarations(Key.ACCEPT).isEmpty()
        || rows(section).anyMatch(line -> head(section, line).isAccepting());
  }

  private static IntStream rows(Section section) {
    return section.tables().all().stream()
        .flatMapToInt(table -> IntStream.rangeClosed(table.headerLine() + 1, table.lastLine()))
        .filter(line -> section.file().statement(line) instanceof Row);
  }

  private static Row.Head head(Section section, int line) {
    return ((Row) section.file().statement(line)).head();
  }

  /** Also without the blank lines at the end. */
  private static Translation withAdded(Translation lines, List<String> added, int before) {
    int end = lines.lines().size();
    while (end > 0 && lines.lines().get(end - 1).isBlank()) {
      end--;
    }
    Translation result = new Translation();
    for (int line = 0; line < end; line++) {
      if (line == before) {
        added.forEach(each -> result.add(each, 0));
      }
      result.add(lines.lines().get(line), lines.origin(line));
    }
    return result;
  }

  /** Several automata of one file, each under its own heading. */
  public static Imported ofAll(List<Imported> all) {
    if (all.size() == 1) {
      return all.get(0);
    }
    Translation joined = new Translation();
    for (Imported each : all) {
      if (!joined.lines().isEmpty()) {
        joined.add("", 0);
      }
      joined.addAll(each.translation());
    }
    Imported whole =
        new Imported(
            null,
            all.stream().flatMap(each -> each.warnings.stream()).toList(),
            List.of(),
            () -> joined);
    whole.parts = all;
    return whole;
  }

  /**
   * The file that this was part of, with this in Nerode's notation. A heading straight above it
   * becomes its own.
   */
  public Imported pastedInto(ParsedFile file, int from, int to) {
    int above = from - 1;
    while (above >= 0 && file.statement(above) instanceof Statement.Blank) {
      above--;
    }
    Translation own = translation();
    boolean isHeaded =
        above >= 0
            && file.statement(above) instanceof Statement.Heading heading
            && heading.definition() == null
            && takesAnyHeading();
    int heading =
        IntStream.range(0, own.lines().size())
            .filter(line -> own.lines().get(line).matches("[dn]fa .*"))
            .findFirst()
            .orElse(-1);
    Translation whole = new Translation();
    for (int line = 0; line < from; line++) {
      String text = file.text().line(line);
      whole.add(
          isHeaded && line == above && heading >= 0 && own.lines().get(heading).startsWith("nfa")
              ? text.replaceFirst("(?i)dfa", "nfa")
              : text,
          line);
    }
    IntStream.range(0, own.lines().size())
        .filter(line -> !isHeaded || line != heading || own.lines().get(line).contains(" = "))
        .forEach(line -> whole.add(own.lines().get(line), own.origin(line)));
    IntStream.range(to, file.lineCount())
        .filter(line -> line < file.lineCount() - 1 || !file.text().line(line).isEmpty())
        .forEach(line -> whole.add(file.text().line(line), line));
    return new Imported(null, warnings, startChoices, () -> whole);
  }

  /** A machine with outputs needs its own. */
  private boolean takesAnyHeading() {
    return parts.isEmpty() && (machine == null || !machine.hasOutputs());
  }

  /** With further warnings, which bear on all its automata. */
  public Imported with(List<Warning> more) {
    Imported warned =
        new Imported(
            machine,
            Stream.concat(more.stream(), warnings.stream()).toList(),
            startChoices,
            translator);
    warned.parts = parts.stream().map(part -> part.with(more)).toList();
    return warned;
  }

  /** The warnings that bear on one of its automata, counted from 0. */
  public List<Warning> warningsOf(int automaton) {
    return automaton < parts.size() ? parts.get(automaton).warnings : warnings;
  }

  /** The automaton, where it is known without analysing {@link #text}. */
  public @Nullable Machine machine() {
    return machine;
  }

  public List<Warning> warnings() {
    return warnings;
  }

  /** Empty if there is a start state, and otherwise all the states. */
  public List<String> startChoices() {
    return startChoices;
  }

  /** The file in Nerode's notation, with its notes and comments. */
  public String text() {
    return translation().text();
  }

  /** The comments of {@link #text}, each on a line of its own. */
  public List<String> comments() {
    return translation().lines().stream()
        .map(line -> line.substring(Lexeme.commentStart(line)).stripTrailing())
        .filter(comment -> !comment.isEmpty())
        .toList();
  }

  /** Written on first use: grading and most conversions need only the automaton. */
  public synchronized Translation translation() {
    if (translation == null) {
      translation = translator.get();
    }
    return translation;
  }
}
