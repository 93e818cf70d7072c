package nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import nerode.grading.report.ClassReport;
import nerode.grading.report.ReportPages;
import nerode.io.AtomicFiles;
import nerode.io.Disk;
import nerode.text.Encoding;
import nerode.text.Refusal;

/** Writes a class's report. */
final class ReportFolder {
  private ReportFolder() {}

  static void write(Path folder, ClassReport report) {
    ReportPages pages = new ReportPages(report);
    try {
      Files.createDirectories(folder.resolve(ReportPages.STUDENTS));
    } catch (IOException e) {
      throw new Refusal(
          "Cannot write "
              + folder
              + ": "
              + (e instanceof FileAlreadyExistsException ? "it is not a folder" : Disk.reason(e)));
    }
    // Pages can be made again, so they are spared the wait for the disk that an atomic write has.
    IntStream.range(0, report.results().size())
        .parallel()
        .forEach(
            student -> {
              Path page = folder.resolve(pages.path(student));
              try {
                Files.write(page, pages.student(student).getBytes(UTF_8));
              } catch (IOException e) {
                throw new Refusal("Cannot write " + page + ": " + Disk.reason(e));
              }
            });
    AtomicFiles.write(folder.resolve(ReportPages.INDEX), pages.teacher(), Encoding.UTF_8);
    AtomicFiles.write(
        folder.resolve("grades.csv"),
        String.join("\r\n", report.csv()) + "\r\n",
        new Encoding(UTF_8, true));
  }
}
