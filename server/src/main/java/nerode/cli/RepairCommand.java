package nerode.cli;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.edit.EditGate.Checked;
import nerode.formats.LoadedFile;
import nerode.io.AtomicFiles;
import nerode.model.Machine;
import nerode.model.SmallestRepair;
import nerode.text.Prose;
import nerode.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "repair",
    description =
        "Find the fewest edits that give an automaton the goal's language. Exits with 0 if it has that already.")
final class RepairCommand extends Subcommand {
  @Mixin private ImportFlags imports;
  @Mixin private FormatOption format;

  @Option(
      names = "--write",
      description = "Make the edits in the file, keeping its comments and notation.")
  private boolean write;

  @Parameters(index = "0", paramLabel = "FILE", description = "The automaton.")
  private String file;

  @Parameters(index = "1", paramLabel = "GOAL", description = "A file, FILE#Name or re:REGEX.")
  private String goal;

  @Override
  int execute() {
    Input input = imports.input(file);
    Path path = input.path();
    if (write && path == null) {
      throw new Refusal("--write needs a file to replace");
    }
    LoadedFile source = write ? input.readToRewrite(terminal()) : input.read(terminal());
    Machine machine = input.machine(source, terminal());
    Input goalInput = imports.input(goal);
    SmallestRepair repair =
        SERVICE.repair(
            machine,
            write ? goalInput.languageToRewriteBy(terminal()) : goalInput.language(terminal()));
    Snapshot snapshot = write ? source.snapshot() : source.snapshot().takenAsWritten();
    AnalyzedSection automaton = input.find(snapshot);

    boolean showsDiff =
        hasOwnText(input, source, automaton) && !format.isJson() && !repair.isNeedless();
    Checked edits =
        repair.edits() != null && (write || showsDiff)
            ? SERVICE.apply(snapshot, automaton, repair)
            : Checked.NONE;
    if (write && path != null && !edits.isEmpty()) {
      AtomicFiles.write(path, edits.appliedTo(snapshot.text()), source.encoding());
      terminal().note("Repaired " + input.label() + ".");
      BrokenExpectations.report(input, snapshot, edits, terminal());
    }
    report(repair, input.label(), snapshot, edits);
    return repair.isNeedless() ? Nerode.YES : Nerode.NO;
  }

  private static boolean hasOwnText(Input input, LoadedFile source, AnalyzedSection automaton) {
    return source.imported() == null && !input.isRegex() && !automaton.isDefined();
  }

  private void report(SmallestRepair repair, String label, Snapshot snapshot, Checked edits) {
    if (format.isJson()) {
      terminal().printJson(repair.fields());
      return;
    }
    List<String> diff = diff(label, snapshot, edits);
    List<String> lines = new ArrayList<>(List.of(headline(repair)));
    repair.sentences().forEach(sentence -> lines.add("  " + sentence));
    if (!diff.isEmpty()) {
      lines.add("");
      lines.addAll(diff);
    }
    lines.forEach(line -> terminal().out().println(Prose.printable(line)));
  }

  private static String headline(SmallestRepair repair) {
    if (repair.isNeedless()) {
      return "It has the goal's language already.";
    }
    return repair.summary()
        + (repair.isExact() || repair.edits() == null
            ? "."
            : ". These edits are not proven to be the fewest.");
  }

  private static List<String> diff(String label, Snapshot snapshot, Checked edits) {
    if (edits.isEmpty()) {
      return List.of();
    }
    List<String> before = snapshot.text().toString().lines().toList();
    List<String> after = edits.appliedTo(snapshot.text()).lines().toList();
    return UnifiedDiffUtils.generateUnifiedDiff(
        label, label, before, DiffUtils.diff(before, after), 0);
  }
}
