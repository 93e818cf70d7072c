package nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nerode.cli.Subcommand.GRADING;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import nerode.grading.course.ClassResults;
import nerode.grading.course.StudentResult;
import nerode.grading.report.ReportPages;
import nerode.io.Disk;
import nerode.io.ReportFolder;
import nerode.io.Zips;
import nerode.text.Prose;

/** Makes the files of a class's report, and puts them in its folder. */
final class ReportWriter {
  private static final String GRADEBOOK = "gradebook.csv";
  private static final String FEEDBACK = "feedback.zip";

  private final Path path;
  private final ReportFolder folder;
  private final Terminal terminal;
  private final List<Path> inputs;

  /** What has been read so far is never written over. */
  ReportWriter(Path path, Terminal terminal) {
    inputs = List.copyOf(terminal.read());
    this.path = path;
    this.terminal = terminal;
    folder = new ReportFolder(path);
  }

  Map<String, String> history() {
    return folder.earlier().history();
  }

  /** Returns what to do next, in a sentence or two. */
  String write(ClassResults results) {
    ReportPages pages = GRADING.pages(results, folder.earlier().owners(), folder::isSomeoneElses);
    Map<String, byte[]> files = new ConcurrentHashMap<>();
    results.students().parallelStream()
        .forEach(
            result -> files.put(pages.paths().of(result), pages.student(result).getBytes(UTF_8)));
    files.put(ReportPages.INDEX, pages.teacher().getBytes(UTF_8));
    // Without the mark, Excel reads a CSV in the local code page.
    String grades = "\uFEFF" + String.join("\r\n", GRADING.report(results).csv()) + "\r\n";
    files.put("grades.csv", grades.getBytes(UTF_8));
    String gradebook = results.gradebook();
    if (gradebook != null) {
      files.put(GRADEBOOK, gradebook.getBytes(UTF_8));
    }
    addFeedback(results, pages, files);
    Map<String, String> history = new HashMap<>(history());
    results.students().forEach(result -> history.putAll(result.toRemember()));
    folder
        .replace(files, pages.paths().owners(), history, this::isInput)
        .forEach(note -> terminal.note("nerode: warning: " + note));
    List<String> forTheSite =
        List.of(GRADEBOOK, FEEDBACK).stream().filter(files::containsKey).toList();
    return "Open "
        + path.resolve(ReportPages.INDEX)
        + "."
        + (forTheSite.isEmpty() ? "" : " Then upload " + Prose.list(forTheSite) + ".");
  }

  private boolean isInput(Path file) {
    return inputs.stream().anyMatch(input -> Disk.isSameFile(input, file));
  }

  private void addFeedback(ClassResults results, ReportPages pages, Map<String, byte[]> files) {
    Map<String, byte[]> feedback = new TreeMap<>();
    List<String> leftOut = new ArrayList<>();
    for (StudentResult result : results.students()) {
      String name = pages.nameForUpload(result);
      if (name != null) {
        feedback.put(name, files.getOrDefault(pages.paths().of(result), new byte[0]));
      } else if (!result.handedInNothing()) {
        leftOut.add(result.student().label());
      }
    }
    if (feedback.isEmpty()) {
      return;
    }
    files.put(FEEDBACK, Zips.of(feedback));
    if (!leftOut.isEmpty()) {
      terminal.note(
          "nerode: warning: %s has no page for %s, as the site could not tell whose it is."
              .formatted(FEEDBACK, Prose.list(leftOut)));
    }
  }
}
