package nerode.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nerode.formats.LoadedFile;
import nerode.grading.Assignment;
import nerode.grading.Judgement;
import nerode.grading.ProblemScore;
import nerode.grading.course.ClassGrading;
import nerode.grading.course.ClassResults;
import nerode.grading.course.Spreadsheet;
import nerode.grading.download.Download;
import nerode.grading.download.Site;
import nerode.grading.report.ClassReport;
import nerode.io.CsvFiles;
import nerode.io.Disk;
import nerode.io.Zips;
import nerode.model.Language;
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
        "Grade submissions exactly: for scores, against an assignment whose problems have points; or else each file against one reference. Exits with 0 if all have the right language.")
final class GradeCommand extends Subcommand {
  private enum ReportFormat {
    TEXT,
    JSON,
    CSV,
    GRADESCOPE
  }

  @Mixin private ImportFlags imports;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text, json, csv or, for one student's answers to an assignment, gradescope (default: by the extension of OUT, or text).")
  private @Nullable ReportFormat format;

  @Option(
      names = "--report",
      paramLabel = "DIR",
      description =
          "For an assignment, write grades.csv, the teacher's index.html and a page for each student to this folder.")
  private @Nullable Path reportFolder;

  @Option(
      names = "--site",
      paramLabel = "SITE",
      description =
          "Where the download is from: canvas, moodle, blackboard, brightspace, or folders for none (default: by the names of its files).")
  private @Nullable Site site;

  @Option(
      names = "--decisions",
      paramLabel = "FILE",
      description =
          "A CSV file with the columns id, problem, file, score and comment. A row picks the file to grade, sets a score or adds a comment.")
  private @Nullable Path decisions;

  @Option(
      names = "--roster",
      paramLabel = "FILE",
      description =
          "Canvas's gradebook export or Moodle's grading worksheet. The report then has gradebook.csv and feedback.zip to upload.")
  private @Nullable Path roster;

  @Parameters(
      index = "0",
      paramLabel = "REFERENCE",
      description = "An assignment; or a file, FILE#Name or re:REGEX.")
  private String reference;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "PATH",
      description = "Submissions, or folders or zips of them.")
  private List<String> paths;

  private ReportFormat format() {
    if (format != null) {
      return format;
    } else if (writesTo("csv")) {
      return ReportFormat.CSV;
    }
    return writesTo("json") ? ReportFormat.JSON : ReportFormat.TEXT;
  }

  @Override
  boolean isCsv() {
    return format() == ReportFormat.CSV;
  }

  @Override
  int execute() {
    Input input = imports.input(reference);
    LoadedFile source = input.isRegex() ? null : input.read(terminal());
    Assignment assignment = source == null ? null : input.assignment(source, terminal());
    checkFlags(assignment != null, input);
    try (Zips zips = new Zips()) {
      if (assignment != null) {
        return gradeClass(assignment, zips);
      }
      return gradeFiles(
          source == null ? input.referenceRegex() : input.reference(source, terminal()), zips);
    } catch (IOException e) {
      throw new Refusal("Cannot close a zip: " + Disk.reason(e));
    }
  }

  private void checkFlags(boolean hasAssignment, Input input) {
    String forAClass = flagForAClass();
    boolean isForGradescope = format() == ReportFormat.GRADESCOPE;
    if (forAClass != null && isForGradescope) {
      throw new Refusal(forAClass + " is for a class, and --format gradescope for one student");
    } else if (!hasAssignment && forAClass != null) {
      throw noAssignment(forAClass, input);
    } else if (!hasAssignment && (reportFolder != null || isForGradescope)) {
      throw noAssignment(reportFolder != null ? "--report" : "--format gradescope", input);
    }
  }

  private @Nullable String flagForAClass() {
    if (site != null) {
      return "--site";
    } else if (decisions != null) {
      return "--decisions";
    }
    return roster != null ? "--roster" : null;
  }

  static Refusal noAssignment(String what, Input input) {
    return new Refusal(
        what
            + " needs an assignment: a .dfa file with a line such as points: 10 under each problem. "
            + input.label()
            + " has none");
  }

  private int gradeFiles(Language language, Zips zips) {
    FileGrading grading = new FileGrading(GRADING.answerKey(language), imports, terminal());
    FileVerdicts verdicts = grading.run(paths, zips);
    switch (format()) {
      case JSON -> terminal().printJson(verdicts.toJson());
      case CSV -> verdicts.printCsv(terminal().out());
      default -> verdicts.printText(terminal().out());
    }
    terminal().note(verdicts.summary());
    return grading.hasMissingPath()
        ? Nerode.FAILED
        : status(verdicts.lines().stream().map(FileVerdicts.Line::judgement));
  }

  private int gradeClass(Assignment assignment, Zips zips) {
    Spreadsheet members = spreadsheet(roster);
    Spreadsheet decided = spreadsheet(decisions);
    ReportWriter writer = reportFolder == null ? null : new ReportWriter(reportFolder, terminal());
    ClassGrading.Given given =
        new ClassGrading.Given(
            imports.options(),
            zips,
            members,
            decided,
            writer == null ? Map.of() : writer.history());
    ClassGrading grading = GRADING.classGrading(assignment, download(assignment, zips), given);
    ClassResults results =
        grading.finish(
            new GradingRun<>(grading.students(), grading::grade, grading::failed, terminal())
                .run());
    checkOutput();
    print(results, writer == null ? "" : " " + writer.write(results));
    return status(
        results.students().stream()
            .flatMap(result -> result.problems().stream())
            .map(ProblemScore::judgement));
  }

  private void print(ClassResults results, String nextStep) {
    ClassReport report = GRADING.report(results);
    switch (format()) {
      case TEXT ->
          report
              .text(reportFolder == null)
              .forEach(line -> terminal().out().println(Prose.printable(line)));
      case JSON -> terminal().printJson(report.json());
      case CSV -> report.csv().forEach(terminal().out()::println);
      case GRADESCOPE -> terminal().printJson(report.gradescope());
    }
    results.notes().forEach(note -> terminal().note("nerode: warning: " + note));
    if (format() != ReportFormat.GRADESCOPE) {
      terminal().note(report.layout());
    }
    terminal().note(report.summary() + nextStep);
  }

  private Download download(Assignment assignment, Zips zips) {
    List<Download.Source> sources =
        new Uploads(zips, terminal()).under(paths.stream().map(this::submissionsAt).toList());
    Download download =
        format() == ReportFormat.GRADESCOPE
            ? GRADING.oneSubmission(sources)
            : GRADING.download(assignment, sources, site, zips);
    if (download.students().isEmpty()) {
      throw new Refusal("There are no submissions in " + Prose.list(paths));
    }
    return download;
  }

  private Path submissionsAt(String argument) {
    Input input = imports.input(argument);
    Path path = input.path();
    if (path == null || input.pick() != null) {
      throw new Refusal(
          "An assignment is graded on files, folders and zips, and " + argument + " is none");
    } else if (reportFolder != null
        && Files.isDirectory(path)
        && reportFolder
            .toAbsolutePath()
            .normalize()
            .startsWith(path.toAbsolutePath().normalize())) {
      throw new Refusal("The report would be among the submissions. Put it outside " + argument);
    }
    return path;
  }

  private @Nullable Spreadsheet spreadsheet(@Nullable Path file) {
    if (file == null) {
      return null;
    }
    try (InputStream input = terminal().open(file)) {
      return CsvFiles.read(file.toString(), input);
    } catch (IOException e) {
      throw new Refusal("Cannot read " + file + ": " + e.getMessage());
    }
  }

  /** OUT is written last, and a run that is bound to fail there must leave the old report whole. */
  private void checkOutput() {
    Path out = output();
    if (out == null || reportFolder == null) {
      return;
    }
    checkThatItIsNoInput(out);
    Path parent = out.toAbsolutePath().normalize().getParent();
    if (Files.isDirectory(out)) {
      throw new Refusal("Cannot write " + out + ": it is not a regular file");
    } else if (parent != null
        && !Files.isDirectory(parent)
        && !reportFolder.toAbsolutePath().normalize().startsWith(parent)) {
      throw new Refusal("Cannot write " + out + ": there is no such file or folder");
    }
  }

  private static int status(Stream<Judgement> judgements) {
    return judgements.allMatch(each -> each.verdict().hasTheLanguage()) ? Nerode.YES : Nerode.NO;
  }
}
