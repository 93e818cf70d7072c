package nerode.grading.course;

import java.math.BigDecimal;
import java.util.stream.Stream;
import nerode.text.Csv;
import org.jspecify.annotations.Nullable;

/**
 * One row of the teacher's decisions. An empty cell decides nothing.
 *
 * @param place where the row is, for messages
 * @param problem empty for the student's work as a whole
 * @param file the one to grade; or, with no problem, to leave out
 * @param version of the work that it was made on, if the row says
 */
public record Decision(
    String place,
    String id,
    String problem,
    String file,
    String version,
    @Nullable BigDecimal score,
    String comment) {
  public static final String HEADER = "id,problem,file,score,comment";

  /** As a line of the file. */
  public String row() {
    String fileCell = version.isEmpty() ? file : (file + " [" + version + "]").strip();
    return Csv.row(
        Stream.of(id, problem, fileCell, score == null ? "" : score.toPlainString(), comment));
  }

  /** Whether it says that the teacher has seen this version of the work as a whole. */
  boolean marksAsSeen() {
    return problem.isEmpty() && file.isEmpty() && !version.isEmpty();
  }

  boolean changesAScore() {
    return !file.isEmpty() || score != null;
  }

  Decision madeOn(String otherVersion) {
    return new Decision(place, id, problem, file, otherVersion, score, comment);
  }

  /** A later row takes the place of this one's file and score, and adds to its comment. */
  Decision followedBy(Decision later) {
    Decision deciding = later.changesAScore() || !later.version.isEmpty() ? later : this;
    boolean isRepeated = later.comment.isEmpty() || comment.contains(later.comment);
    return new Decision(
        deciding.place,
        id,
        problem,
        later.file.isEmpty() ? file : later.file,
        deciding.version,
        later.score == null ? score : later.score,
        isRepeated ? comment : (comment + "\n" + later.comment).strip());
  }

  /**
   * Whether a cell says a text, with or without the apostrophe that keeps it from being a formula.
   */
  static boolean says(String cell, String text) {
    return Csv.cell(cell).equals(Csv.cell(text));
  }
}
