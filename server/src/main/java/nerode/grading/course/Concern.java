package nerode.grading.course;

import java.util.List;

/**
 * One reason for the teacher to look at a student's work.
 *
 * @param isAboutFiles whether the student could set it right by handing in other files
 * @param choices the ways to settle it
 */
public record Concern(String text, boolean isAboutFiles, List<Concern.Choice> choices) {
  /** A row to paste into the decisions, and what it does. */
  public record Choice(String effect, Decision decision) {}
}
