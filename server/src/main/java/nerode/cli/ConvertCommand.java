package nerode.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import nerode.analysis.Snapshot;
import nerode.formats.ExportFormat;
import nerode.formats.LoadedFile;
import nerode.formats.common.Exported;
import nerode.formats.common.Imported;
import nerode.formats.common.PictureOptions;
import nerode.model.Machine;
import nerode.model.MachineWriter;
import nerode.model.Places;
import nerode.syntax.MachineKind;
import nerode.syntax.Quoting;
import nerode.text.Ids;
import nerode.text.Refusal;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description =
        "Write an automaton in another format. Reads JFLAP, DOT, TikZ, Mermaid, tables, JSON and more.")
final class ConvertCommand extends Subcommand {
  @Mixin private ImportFlags imports;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "${COMPLETION-CANDIDATES} (default: by the extension of OUT).",
      completionCandidates = FormatIds.class)
  private @Nullable ExportFormat to;

  @Option(
      names = "--determinize",
      description = "Turn an NFA into a DFA by the subset construction.")
  private boolean determinize;

  @Option(
      names = "--canonical",
      description =
          "Write the minimal complete DFA, its states named q0, q1, ... in a fixed order.")
  private boolean canonical;

  @Option(
      names = "--as",
      paramLabel = "KIND",
      description = "Turn a machine with outputs into a mealy or a moore machine.")
  private @Nullable String kind;

  @Option(
      names = "--hide-trap",
      description = "Leave out the trap state and the transitions to it.")
  private boolean hideTrap;

  @Option(
      names = "--marks",
      description = "In an SVG, colour equivalent states and fade unreachable ones.")
  private boolean marks;

  @Parameters(paramLabel = "FILE", description = "A file, FILE#Name or re:REGEX.")
  private String file;

  private boolean keepsAll;

  static final class FormatIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(ExportFormat.values()).map(Ids::of).iterator();
    }
  }

  private ExportFormat format() {
    Path out = output();
    ExportFormat format = to;
    if (format == null && out != null) {
      format =
          READING.isOwn(out.toString()) ? ExportFormat.DFA : ExportFormat.ofFile(out.toString());
    }
    if (format == null) {
      throw new Refusal("Give --to: " + Ids.list(ExportFormat.values()));
    }
    return format;
  }

  @Override
  boolean mayReplaceInput() {
    return keepsAll && READING.isOwn(String.valueOf(output()));
  }

  @Override
  int execute() {
    ExportFormat format = format();
    Input input = imports.input(file);
    LoadedFile source = input.read(terminal());
    Machine machine = input.machine(source, terminal());
    Imported imported = source.imported();
    boolean rebuilt =
        kind != null || canonical || hideTrap || marks || (determinize && machine.isNfa());
    keepsAll = imported != null && format == ExportFormat.DFA && !rebuilt && input.pick() == null;
    Exported result =
        imported != null && keepsAll
            ? new Exported(translation(source, imported), List.of())
            : write(format, ofKind(machine), input, source);
    result.warnings().forEach(warning -> terminal().note("nerode: warning: " + warning));
    terminal().out().print(result.text());
    return Nerode.YES;
  }

  /** In the original's place, it must keep that one's comments, and must not rest on a guess. */
  private String translation(LoadedFile source, Imported imported) {
    Path out = output();
    if (out == null || !terminal().hasRead(out) || !mayReplaceInput()) {
      return imported.text();
    } else if (!imported.warnings().isEmpty() || !source.pick(null).doubts().isEmpty()) {
      throw new Refusal(
          "Nothing was changed, because "
              + out
              + " may be misread. First settle the warnings, or write to another file");
    }
    Snapshot original = READING.analyse(source.report().text(), source.snapshot().options());
    return SERVICE.translate(original, SourceText.of(imported.text())).appliedTo(original.text());
  }

  private Machine ofKind(Machine machine) {
    MachineKind wanted = kind == null ? machine.kind() : MachineKind.of(kind);
    if (kind != null && (wanted == null || !wanted.hasOutputs())) {
      throw new Refusal("--as is mealy or moore");
    } else if (kind != null && !machine.hasOutputs()) {
      throw new Refusal(
          "--as converts between Mealy and Moore machines, but this one was read without outputs. If its labels are inputs and outputs, add --labels mealy");
    } else if (wanted != MachineKind.MEALY) {
      return MACHINES.asMoore(machine);
    }
    String first = machine.outputOf(machine.starts()[0]);
    if (first != null) {
      terminal()
          .note(
              "nerode: warning: A Mealy machine gives nothing before its first input, so the start state's output "
                  + Quoting.symbol(first)
                  + " is left out there");
    }
    return MACHINES.asMealy(machine);
  }

  private Exported write(ExportFormat format, Machine machine, Input input, LoadedFile source) {
    PictureOptions picture = new PictureOptions(hideTrap, marks, null);
    if (canonical) {
      // With no name and no comments, equal languages give equal text.
      Machine minimal = MACHINES.minimal(machine);
      List<String> heading =
          minimal.hasOutputs() ? List.of(minimal.kind().keyword() + " M") : List.of();
      return SERVICE.export(format, minimal, Places.NONE, heading, ImportFlags.NAMES, picture);
    }
    Machine written = determinize && machine.isNfa() ? MACHINES.determinized(machine) : machine;
    List<String> preamble = new ArrayList<>(format.isNerodes() ? notes(source) : List.of());
    preamble.add(MachineWriter.heading(written));
    return SERVICE.export(
        format,
        written,
        written.equals(machine) ? source.places(input.pick()) : Places.NONE,
        preamble,
        ImportFlags.NAMES,
        picture);
  }

  /** All the notes of another tool's file; of one of Nerode's, the comments at its top. */
  private static List<String> notes(LoadedFile source) {
    Imported imported = source.imported();
    return imported != null
        ? imported.comments()
        : source.snapshot().text().toString().lines().takeWhile(ConvertCommand::isComment).toList();
  }

  private static boolean isComment(String line) {
    return line.stripLeading().startsWith("#") || line.stripLeading().startsWith("//");
  }
}
