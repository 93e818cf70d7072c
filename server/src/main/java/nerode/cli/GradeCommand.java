package nerode.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import nerode.formats.LoadedFile;
import nerode.grading.Assignment;
import nerode.grading.Download;
import nerode.grading.Judgement;
import nerode.grading.ProblemScore;
import nerode.grading.Student;
import nerode.grading.StudentResult;
import nerode.grading.Upload;
import nerode.grading.report.ClassReport;
import nerode.grading.report.ReportPages;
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
    Input input = imports.input(reference);
    LoadedFile source = input.isRegex() ? null : input.read(terminal());
    Assignment assignment = source == null ? null : input.assignment(source, terminal());
    if (assignment == null && (reportFolder != null || format() == ReportFormat.GRADESCOPE)) {
      throw noAssignment(reportFolder != null ? "--report" : "--format gradescope", input);
    }
    try (Zips zips = new Zips()) {
      return assignment != null
          ? gradeClass(assignment, input.path(), zips)
          : gradeFiles(
              source == null ? input.referenceRegex() : input.reference(source, terminal()), zips);
    } catch (IOException e) {
      throw new Refusal("Cannot close a zip: " + Disk.reason(e));
    }
  }

  static Refusal noAssignment(String what, Input input) {
    return new Refusal(
        what
            + " needs an assignment: a .dfa file with a line such as points: 10 under each problem. "
            + input.label()
            + " has none");
  }

  private int gradeFiles(Language language, Zips zips) {
    FileGrading grading =
        new FileGrading(SERVICE.grading().answerKey(language), imports, terminal());
    GradeReport report = grading.run(paths, zips);
    switch (format()) {
      case JSON -> terminal().printJson(report.toJson());
      case CSV -> report.printCsv(terminal().out());
      default -> report.printText(terminal().out());
    }
    terminal().note(report.summary());
    return grading.hasMissingPath()
        ? Nerode.FAILED
        : status(report.lines().stream().map(GradeReport.Line::grade));
  }

  private int gradeClass(Assignment assignment, @Nullable Path own, Zips zips) {
    List<StudentResult> results =
        new GradingRun<Student, StudentResult>(
                students(assignment, own, zips),
                student ->
                    SERVICE
                        .grading()
                        .grade(
                            assignment,
                            student.with(Zips.unpacked(student.files())),
                            imports.options()),
                (student, failure) -> StudentResult.failed(assignment, student, failure.message()),
                terminal())
            .run();
    ClassReport report = new ClassReport(assignment, results);
    if (reportFolder != null) {
      ReportFolder.write(reportFolder, report);
    }
    switch (format()) {
      case TEXT ->
          report
              .text(reportFolder == null)
              .forEach(line -> terminal().out().println(Prose.printable(line)));
      case JSON -> terminal().printJson(report.json());
      case CSV -> report.csv().forEach(terminal().out()::println);
      case GRADESCOPE -> terminal().printJson(ClassReport.gradescope(results.get(0)));
    }
    terminal()
        .note(
            report.summary()
                + (reportFolder == null
                    ? ""
                    : " Open " + reportFolder.resolve(ReportPages.INDEX) + "."));
    return status(
        results.stream().flatMap(result -> result.marks().stream()).map(ProblemScore::judgement));
  }

  private List<Student> students(Assignment assignment, @Nullable Path own, Zips zips) {
    Download roster = new Download(assignment);
    List<Upload> all = new ArrayList<>();
    for (String argument : paths) {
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
      List<Upload> uploads = Uploads.under(path, own, zips, terminal());
      roster.add(Uploads.origin(path), uploads);
      all.addAll(uploads);
    }
    if (format() == ReportFormat.GRADESCOPE) {
      return List.of(Student.named("submission").with(all));
    } else if (all.isEmpty()) {
      throw new Refusal("There are no submissions in " + Prose.list(paths));
    }
    return roster.students();
  }

  private static int status(Stream<Judgement> grades) {
    return grades.allMatch(grade -> grade.verdict().hasTheLanguage()) ? Nerode.YES : Nerode.NO;
  }
}
