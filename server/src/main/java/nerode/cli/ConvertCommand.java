package nerode.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import nerode.analysis.Machine;
import nerode.analysis.MachineWriter;
import nerode.analysis.Snapshot;
import nerode.automata.Budget;
import nerode.formats.Exported;
import nerode.formats.Format;
import nerode.formats.Imported;
import nerode.formats.Source;
import nerode.ide.Refusal;
import nerode.text.Encoding;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "convert",
    description = "Write an automaton in another format. Reads .dfa, JFLAP, DOT, JSON and YAML.")
final class ConvertCommand implements Callable<Integer> {
  @ParentCommand private Nerode nerode;
  @Mixin private ImportFlags imports;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description =
          "dfa, table, json, jff, dot, mermaid, tikz or regex (default: by the extension of OUT).")
  private @Nullable Format to;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write this file, not standard output.")
  private @Nullable Path output;

  @Option(
      names = "--determinize",
      description = "Turn an NFA into a DFA by the subset construction.")
  private boolean determinize;

  @Option(
      names = "--canonical",
      description =
          "Write the minimal complete DFA, its states named q0, q1, ... in a fixed order.")
  private boolean canonical;

  @Parameters(paramLabel = "FILE", description = "A file, FILE#Name or re:REGEX.")
  private String file;

  @Override
  public Integer call() {
    Path out = output == null || output.toString().equals("-") ? null : output;
    Format format = to != null || out == null ? to : Format.ofFile(out.toString());
    if (format == null) {
      throw new Refusal("Give --to: dfa, table, json, jff, dot, mermaid, tikz or regex");
    }
    Input input = imports.input(file);
    Source source = input.read(nerode.terminal, Snapshot.DEFAULT_CAP);
    Machine machine = input.machine(source, nerode.terminal);
    Imported imported = source.imported();
    boolean rebuilt = canonical || (determinize && machine.isNfa());
    boolean keepsAll = imported != null && format == Format.DFA && !rebuilt;
    if (out != null
        && isSameFile(input, out)
        && !(keepsAll && Format.ofFile(out.toString()) == format)) {
      throw new Refusal(
          out + " is the input, and the result does not hold all of it. Write to another file");
    }
    Exported result =
        imported != null && keepsAll
            ? new Exported(imported.text(), List.of())
            : write(format, machine, source);
    result.warnings().forEach(warning -> nerode.terminal.note("nerode: warning: " + warning));
    if (out == null) {
      nerode.terminal.out().print(result.text());
    } else {
      AtomicFiles.write(out, result.text(), Encoding.UTF_8);
    }
    return Nerode.YES;
  }

  private Exported write(Format format, Machine machine, Source source) {
    Budget budget = Budget.standard();
    if (canonical) {
      // With no name and no comments, equal languages give equal text.
      return format.write(
          Machine.minimal(machine.name(), machine.alphabet(), machine.graph(), budget),
          List.of(),
          budget);
    }
    Machine written = determinize && machine.isNfa() ? machine.determinized(budget) : machine;
    List<String> preamble = new ArrayList<>(format.isNerodes() ? notes(source) : List.of());
    preamble.add(MachineWriter.heading(written));
    return format.write(written, preamble, budget);
  }

  /** All the notes of another tool's file; of one of Nerode's, the comments at its top. */
  private static List<String> notes(Source source) {
    Imported imported = source.imported();
    return imported != null
        ? imported.comments()
        : source.snapshot().text().toString().lines().takeWhile(ConvertCommand::isComment).toList();
  }

  private static boolean isComment(String line) {
    return line.stripLeading().startsWith("#") || line.stripLeading().startsWith("//");
  }

  private static boolean isSameFile(Input input, Path out) {
    Path path = input.path();
    try {
      return path != null && Files.exists(out) && Files.isSameFile(path, out);
    } catch (IOException e) {
      throw new Refusal("Cannot write " + out + ": " + Source.reason(e));
    }
  }
}
