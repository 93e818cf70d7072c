package nerode.cli;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import nerode.formats.LoadedFile;
import nerode.grading.Grade;
import nerode.grading.Grader;
import nerode.text.Prose;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "grade",
    description =
        "Decide for each submission whether it has the reference's language. Exits with 0 if all"
            + " have.")
final class GradeCommand extends Subcommand {
  private enum ReportFormat {
    TEXT,
    JSON,
    CSV
  }

  @Mixin private ImportFlags imports;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text, json or csv (default: by the extension of OUT, or text).")
  private @Nullable ReportFormat format;

  @Parameters(index = "0", paramLabel = "REFERENCE", description = "A file, FILE#Name or re:REGEX.")
  private String reference;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "PATH",
      description = "Submissions, or folders of them.")
  private List<String> paths;

  private ReportFormat format() {
    return format != null
        ? format
        : writesTo("csv")
            ? ReportFormat.CSV
            : writesTo("json") ? ReportFormat.JSON : ReportFormat.TEXT;
  }

  @Override
  boolean isCsv() {
    return format() == ReportFormat.CSV;
  }

  @Override
  int execute() {
    Terminal terminal = terminal();
    Grader grader = SERVICE.grader(imports.input(reference).reference(terminal));
    Set<String> named = Set.copyOf(paths);
    List<Input> inputs = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    for (Input input : imports.expand(paths, name -> true)) {
      if (named.contains(input.label())
          || named.contains(input.label() + "#" + input.pick())
          || LoadedFile.isReadable(input.label())) {
        inputs.add(input);
      } else {
        skipped.add(input.label());
      }
    }
    if (!skipped.isEmpty()) {
      terminal.note(
          "nerode: warning: Not graded, as the extension is not that of an automaton: "
              + Prose.list(skipped));
    }
    if (inputs.isEmpty()) {
      throw new Refusal("There are no submissions in " + Prose.list(paths));
    } else if (grader.hasOpenAlphabet()) {
      terminal.note(
          "nerode: warning: The regex's . or [^...] ranges over each submission's own symbols. To"
              + " fix the alphabet, write them out, as in (a|b)");
    }
    List<Grade> grades = new GradingRun(grader, inputs, terminal).run();
    GradeReport report = new GradeReport(inputs.stream().map(Input::label).toList(), grades);
    switch (format()) {
      case TEXT -> report.printText(terminal.out());
      case JSON -> terminal.printJson(report.toJson());
      case CSV -> report.printCsv(terminal.out());
    }
    terminal.note(report.summary());
    // A path that does not exist is the teacher's slip, and no verdict on anyone.
    for (int index = 0; index < grades.size(); index++) {
      var path = inputs.get(index).path();
      if (grades.get(index).verdict() == Grade.Verdict.INVALID
          && path != null
          && Files.notExists(path, LinkOption.NOFOLLOW_LINKS)) {
        return Nerode.FAILED;
      }
    }
    return grades.stream().allMatch(grade -> grade.verdict().hasTheLanguage())
        ? Nerode.YES
        : Nerode.NO;
  }
}
