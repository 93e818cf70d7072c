package nerode.grading.course;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import nerode.grading.Assignment;
import nerode.grading.download.Site;
import nerode.text.Refusal;

/** A course site's list of a class, which goes back to the site with the scores in it. */
public sealed interface Roster permits CanvasRoster, MoodleRoster {
  /**
   * @param id the one in the names of the site's downloads
   * @param otherNames logins, mail addresses and groups
   */
  record Member(String name, String id, List<String> otherNames) {}

  /**
   * @throws Refusal if it is from neither site
   */
  static Roster of(Spreadsheet sheet) {
    if (sheet.rows().size() > 1 && CanvasRoster.fits(sheet)) {
      return new CanvasRoster(sheet);
    } else if (sheet.rows().size() > 1 && MoodleRoster.fits(sheet)) {
      return new MoodleRoster(sheet);
    }
    throw new Refusal(
        sheet.label()
            + " is no roster. Give Canvas's gradebook export, whose columns start with Student and"
            + " ID, or the grading worksheet of a Moodle assignment, which starts with Identifier");
  }

  Site site();

  List<Member> members();

  /** Where the site and the assignment disagree. */
  List<String> notes(Assignment assignment);

  /**
   * @param scores by the members' ids. Any other member's score stays as it is.
   */
  String gradebook(Assignment assignment, Map<String, BigDecimal> scores);
}
