package nerode.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import nerode.analysis.Automaton;
import nerode.analysis.Code;
import nerode.analysis.Diagnostic;
import nerode.analysis.Snapshot;
import nerode.automata.LimitExceeded;
import nerode.syntax.ParsedFile;
import nerode.syntax.Quoting;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/** Text that was parsed as Nerode's notation, and turns out to be another tool's. */
public final class Foreign {
  private final Notation notation;
  private final Snapshot snapshot;
  private final int firstBroken;
  private final @Nullable Translation joinedSets;

  private Foreign(
      Notation notation, Snapshot snapshot, int firstBroken, @Nullable Translation joinedSets) {
    this.notation = notation;
    this.snapshot = snapshot;
    this.firstBroken = firstBroken;
    this.joinedSets = joinedSets;
  }

  /** Null for Nerode's notation, with mistakes or without. */
  static @Nullable Foreign in(Snapshot snapshot) {
    int broken = Detector.firstBroken(snapshot);
    return broken < 0 ? null : in(snapshot, broken);
  }

  private static @Nullable Foreign in(Snapshot snapshot, int broken) {
    Notation notation = Detector.byOpening(opening(snapshot.text(), broken));
    notation = notation != null ? notation : Detector.byShape(snapshot.file());
    Translation joined = notation == null ? SpanningSets.rewrite(snapshot.file(), broken) : null;
    notation = joined != null ? Notation.SPANNING_SETS : notation;
    return notation == null ? null : new Foreign(notation, snapshot, broken, joined);
  }

  /** The snapshot itself or, for another tool's text, one with a single diagnostic that says so. */
  public static Snapshot flag(Snapshot snapshot) {
    Foreign foreign = in(snapshot);
    return foreign == null
        ? snapshot
        : Snapshot.standIn(snapshot.file(), snapshot.options(), List.of(foreign.diagnostic()));
  }

  public static boolean isFlagged(Snapshot snapshot) {
    return snapshot.diagnostics().size() == 1
        && snapshot.diagnostics().get(0).code() == Code.FOREIGN_NOTATION;
  }

  /** Reads the text of a snapshot that {@link #flag} made. */
  public static Imported read(Snapshot flagged, ImportOptions options) throws IOException {
    for (int line = 0; line < flagged.file().lineCount(); line++) {
      if (flagged.file().statement(line).isBroken()) {
        Foreign foreign = in(flagged, line);
        if (foreign != null) {
          return foreign.read(options);
        }
        break;
      }
    }
    throw new Unreadable("it is in Nerode's notation");
  }

  /** Reads the notations that have parsers of their own. */
  static Imported read(Notation notation, String text, String name, ImportOptions options)
      throws IOException {
    if (text.isBlank()) {
      throw new Unreadable("it is empty");
    }
    return switch (notation) {
      case JFLAP -> JflapReader.read(text, name, options);
      case DOT -> DotReader.read(text, name, options);
      case JSON -> DataReader.readJson(text, name, options);
      case YAML -> DataReader.readYaml(text, name, options);
      default -> throw new IllegalArgumentException(notation + " is read line by line");
    };
  }

  Imported read(ImportOptions options) throws IOException {
    if (joinedSets != null) {
      return completed(joinedSets, List.of(), options);
    }
    List<Warning> warnings = new ArrayList<>();
    LabelReading labels = new LabelReading(options.labels(), warnings::add);
    return switch (notation) {
      case SPACED_TABLE ->
          completed(SpacedTable.rewrite(snapshot.text(), labels), warnings, options);
      case BRACKETED_ROWS ->
          completed(BracketedRows.rewrite(snapshot.file(), labels), warnings, options);
      default ->
          read(notation, snapshot.text().toString(), snapshot.options().defaultName(), options);
    };
  }

  private Diagnostic diagnostic() {
    int line = firstBroken;
    String message = "This is " + notation.description() + ", not Nerode's notation";
    try {
      if (joinedSets == null) {
        read(ImportOptions.DEFAULT);
      }
    } catch (IOException | LimitExceeded e) {
      line = e instanceof Unreadable cause && cause.line >= 0 ? cause.line : line;
      message += ", and it cannot be converted: " + e.getMessage();
    }
    return new Diagnostic(
        Code.FOREIGN_NOTATION,
        snapshot.text().trimmed(Math.min(line, snapshot.text().lineCount() - 1)),
        message);
  }

  /** Adds to rewritten lines what only the whole tells: that it is an NFA, and where it starts. */
  private Imported completed(Translation lines, List<Warning> warnings, ImportOptions options)
      throws Unreadable {
    Snapshot analysed =
        Snapshot.of(
            ParsedFile.of(SourceText.of(lines.text())), snapshot.options(), null, () -> false);
    List<Code> codes = analysed.diagnostics().stream().map(Diagnostic::code).toList();
    Automaton automaton = analysed.automata().isEmpty() ? null : analysed.automata().get(0);
    List<String> choices =
        automaton != null && codes.contains(Code.MISSING_START) ? automaton.states() : List.of();
    Translation result = new Translation();
    if (codes.contains(Code.NONDETERMINISTIC) || codes.contains(Code.MULTIPLE_STARTS)) {
      result.add("nfa " + Quoting.name(snapshot.options().defaultName()), 0);
    }
    String start = options.start();
    if (start != null && !choices.isEmpty()) {
      if (!choices.contains(Quoting.normalized(start))) {
        throw Draft.noSuchStart(start, choices);
      }
      result.add("start: " + Quoting.name(start), 0);
      choices = List.of();
    }
    boolean unchanged = result.lines().isEmpty();
    int end = lines.lines().size();
    while (end > 0 && lines.lines().get(end - 1).isBlank()) {
      end--;
    }
    for (int line = 0; line < end; line++) {
      result.add(lines.lines().get(line), lines.origin(line));
    }
    return new Imported(
        notation,
        unchanged && automaton != null ? automaton.machine() : null,
        warnings,
        choices,
        () -> result);
  }

  /** The text from the first broken line on, if only comments stand above it. */
  private static String opening(SourceText text, int broken) {
    for (int line = 0; line < broken; line++) {
      if (!CodeLine.of(text.line(line)).code().isEmpty()) {
        return "";
      }
    }
    StringBuilder opening = new StringBuilder();
    for (int line = broken;
        line < text.lineCount() && opening.length() < Detector.OPENING;
        line++) {
      String source = text.line(line);
      opening.append(source, 0, Math.min(source.length(), Detector.OPENING)).append('\n');
    }
    return opening.toString();
  }
}
