package nerode.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Supplier;
import nerode.automata.LimitExceeded;
import nerode.formats.LoadedFile;
import nerode.grading.AnswerKey;
import nerode.grading.Judgement;
import nerode.grading.Upload;
import nerode.io.Zips;
import nerode.text.Prose;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Grades each file by itself against one reference, with no scores. */
final class FileGrading {
  private final AnswerKey grader;
  private final ImportFlags imports;
  private final Terminal terminal;
  private final List<Job> jobs = new ArrayList<>();
  private final Set<String> skipped = new ConcurrentSkipListSet<>();
  private boolean hasMissingPath;

  /** A file, or a zip that is inside a zip and so has several. */
  private record Job(String label, Supplier<List<GradeReport.Line>> lines) {}

  private interface Source {
    LoadedFile load() throws IOException;
  }

  FileGrading(AnswerKey grader, ImportFlags imports, Terminal terminal) {
    this.grader = grader;
    this.imports = imports;
    this.terminal = terminal;
  }

  GradeReport run(List<String> paths, Zips zips) {
    Set<String> named = Set.copyOf(paths);
    for (Input input : imports.expand(paths, name -> true)) {
      Path path = input.path();
      hasMissingPath |=
          path != null
              && Files.notExists(path, LinkOption.NOFOLLOW_LINKS)
              && (named.contains(input.label()) || LoadedFile.isReadable(input.label()));
      if (path != null && Uploads.isZip(path)) {
        addZip(input, path, zips);
      } else if (named.contains(input.label())
          || named.contains(input.label() + "#" + input.pick())
          || LoadedFile.isReadable(input.label())) {
        jobs.add(
            new Job(
                input.label(),
                () -> List.of(line(input.label(), () -> input.open(terminal), input.pick()))));
      } else {
        skipped.add(input.label());
      }
    }
    List<GradeReport.Line> lines =
        new GradingRun<Job, List<GradeReport.Line>>(
                jobs,
                job -> job.lines.get(),
                (job, grade) -> List.of(new GradeReport.Line(job.label, grade)),
                terminal)
            .run().stream().flatMap(List::stream).toList();
    if (!skipped.isEmpty()) {
      terminal.note(
          "nerode: warning: Not graded, as the extension is not that of an automaton: "
              + Prose.list(List.copyOf(skipped)));
    }
    if (lines.isEmpty()) {
      throw new Refusal("There are no submissions in " + Prose.list(paths));
    } else if (grader.hasOpenAlphabet()) {
      terminal.note(
          "nerode: warning: The regex's . or [^...] ranges over each submission's own symbols. To fix the alphabet, write them out, as in (a|b)");
    }
    return new GradeReport(lines);
  }

  /** That is the teacher's slip, and no verdict on anyone. */
  boolean hasMissingPath() {
    return hasMissingPath;
  }

  private void addZip(Input input, Path path, Zips zips) {
    try {
      terminal.read().add(path);
      for (Upload entry : zips.list(path)) {
        jobs.add(new Job(entry.label(), () -> lines(entry, input.pick())));
      }
    } catch (IOException e) {
      jobs.add(
          new Job(
              input.label(),
              () -> List.of(new GradeReport.Line(input.label(), Judgement.failed(e)))));
    }
  }

  private List<GradeReport.Line> lines(Upload entry, @Nullable String pick) {
    List<GradeReport.Line> lines = new ArrayList<>();
    for (Upload upload : Zips.unpacked(List.of(entry))) {
      if (upload.isZip() || LoadedFile.isReadable(upload.name())) {
        lines.add(line(upload.label(), () -> upload.load(imports.options()), pick));
      } else {
        skipped.add(upload.label());
      }
    }
    return lines;
  }

  private GradeReport.Line line(String label, Source source, @Nullable String pick) {
    try {
      return new GradeReport.Line(label, grader.judge(source.load(), pick));
    } catch (IOException | Refusal | LimitExceeded e) {
      return new GradeReport.Line(label, Judgement.failedUnlessOfMemory(e));
    }
  }
}
