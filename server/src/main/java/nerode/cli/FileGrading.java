package nerode.cli;

import static nerode.cli.Subcommand.GRADING;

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
import nerode.grading.download.Upload;
import nerode.io.Zips;
import nerode.text.Prose;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Grades each file by itself against one reference, with no scores. */
final class FileGrading {
  private final AnswerKey key;
  private final ImportFlags imports;
  private final Terminal terminal;
  private final List<Job> jobs = new ArrayList<>();
  private final Set<String> skipped = new ConcurrentSkipListSet<>();
  private boolean hasMissingPath;

  /** A file, or a zip that is inside a zip and so has several. */
  private record Job(String label, Supplier<List<FileVerdicts.Line>> lines) {}

  private interface Source {
    LoadedFile load() throws IOException;
  }

  FileGrading(AnswerKey key, ImportFlags imports, Terminal terminal) {
    this.key = key;
    this.imports = imports;
    this.terminal = terminal;
  }

  FileVerdicts run(List<String> paths, Zips zips) {
    Set<String> named = Set.copyOf(paths);
    for (Input input : imports.expand(paths, name -> true)) {
      Path path = input.path();
      hasMissingPath |=
          path != null
              && Files.notExists(path, LinkOption.NOFOLLOW_LINKS)
              && (named.contains(input.label()) || Subcommand.READING.isReadable(input.label()));
      if (path != null && Uploads.isZip(path)) {
        addZip(input, path, zips);
      } else if (named.contains(input.label())
          || named.contains(input.label() + "#" + input.pick())
          || Subcommand.READING.isReadable(input.label())) {
        jobs.add(
            new Job(
                input.label(),
                () -> List.of(line(input.label(), () -> input.open(terminal), input.pick()))));
      } else {
        skipped.add(input.label());
      }
    }
    List<FileVerdicts.Line> lines =
        new GradingRun<Job, List<FileVerdicts.Line>>(
                jobs,
                job -> job.lines.get(),
                (job, failure) -> List.of(new FileVerdicts.Line(job.label, failure)),
                terminal)
            .run().stream().flatMap(List::stream).toList();
    if (!skipped.isEmpty()) {
      terminal.note(
          "nerode: warning: Not graded, as the extension is not that of an automaton: "
              + Prose.list(List.copyOf(skipped)));
    }
    if (lines.isEmpty()) {
      throw new Refusal("There are no submissions in " + Prose.list(paths));
    } else if (key.hasOpenAlphabet()) {
      terminal.note(
          "nerode: warning: The regex's . or [^...] ranges over each submission's own symbols. To fix the alphabet, write them out, as in (a|b)");
    }
    return new FileVerdicts(lines);
  }

  /** That is the teacher's mistake, and no verdict on anyone. */
  boolean hasMissingPath() {
    return hasMissingPath;
  }

  private void addZip(Input input, Path path, Zips zips) {
    try {
      terminal.read().add(path);
      for (Upload entry : zips.list(path)) {
        if (!entry.isEmptyFolder()) {
          jobs.add(
              new Job(entry.label(), () -> lines(zips.unpacked(List.of(entry)), input.pick())));
        }
      }
    } catch (IOException e) {
      jobs.add(
          new Job(
              input.label(),
              () -> List.of(new FileVerdicts.Line(input.label(), GRADING.failure(e)))));
    }
  }

  private List<FileVerdicts.Line> lines(List<Upload> uploads, @Nullable String pick) {
    List<FileVerdicts.Line> lines = new ArrayList<>();
    for (Upload upload : uploads) {
      if (upload.isZip() || upload.isReadable()) {
        lines.add(line(upload.label(), () -> upload.load(imports.options()), pick));
      } else {
        skipped.add(upload.label());
      }
    }
    return lines;
  }

  private FileVerdicts.Line line(String label, Source source, @Nullable String pick) {
    try {
      return new FileVerdicts.Line(label, GRADING.judge(key, source.load(), pick));
    } catch (IOException | Refusal | LimitExceeded e) {
      return new FileVerdicts.Line(label, GRADING.failureUnlessOfMemory(e));
    }
  }
}
