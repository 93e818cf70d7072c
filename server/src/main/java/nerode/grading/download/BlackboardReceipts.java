package nerode.grading.download;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.automata.LimitExceeded;
import nerode.text.DecodedText;
import nerode.text.Prose;

/**
 * Blackboard adds a text file to each attempt. It has the student's name, what they typed, and the
 * names that their files had before Blackboard replaced those with accents or spaces.
 */
final class BlackboardReceipts {
  /** {@code Name: Ana Li (ali)}, the first line, in any language */
  private static final Pattern OWNER = Pattern.compile("[^:\\n]+: *(.+) \\((.+)\\)");

  /** {@code Original filename: é1.jff}, and on the next line {@code Filename: HW_ali_….jff} */
  private static final Pattern RENAMED =
      Pattern.compile("(?m)^\\h+[^:\\n]+: (.+)\\R\\h+[^:\\n]+: (.+)$");

  /** The line after {@code Submission Field:} or {@code Comments:}, unless it says there is none */
  private static final Pattern TYPED =
      Pattern.compile("(?m)^(?:Submission Field|Comments):\\R(?!There (?:is|are) no student)(.+)");

  private BlackboardReceipts() {}

  /**
   * @param students each with the assignment's title before its id, and its receipts among its
   *     files
   */
  static List<Student> read(List<Student> students) {
    int titleLength = sharedTitle(students).length();
    List<Student> read = new ArrayList<>();
    for (Student student : students) {
      String whole = student.id();
      String id = whole.substring(titleLength > 0 ? titleLength : whole.lastIndexOf('_') + 1);
      Student known =
          student
              .knownAs(id, id)
              .with(student.files().stream().filter(file -> !file.name().isEmpty()).toList());
      for (Upload file : student.files()) {
        if (file.name().isEmpty()) {
          known = withReceipt(known, whole, text(file));
        }
      }
      read.add(known);
    }
    return read;
  }

  /** With its underscore; empty if they share none. */
  private static String sharedTitle(List<Student> students) {
    String title = students.isEmpty() ? "" : students.get(0).id();
    for (Student student : students) {
      while (!title.isEmpty() && !(title.endsWith("_") && student.id().startsWith(title))) {
        title = title.substring(0, title.length() - 1);
      }
    }
    return title;
  }

  private static Student withReceipt(Student student, String titleAndId, String receipt) {
    Student known = student;
    Matcher owner = OWNER.matcher(receipt);
    if (owner.lookingAt() && titleAndId.endsWith("_" + owner.group(2))) {
      known = known.knownAs(owner.group(1), owner.group(2));
    }
    for (Matcher typed = TYPED.matcher(receipt); typed.find(); ) {
      known =
          known.remarking(
              "This was typed into Blackboard, and is not graded: "
                  + Prose.shorten(typed.group(1), 200));
    }
    return known.with(known.files().stream().map(file -> asUploaded(file, receipt)).toList());
  }

  private static Upload asUploaded(Upload file, String receipt) {
    for (Matcher names = RENAMED.matcher(receipt); names.find(); ) {
      if (file.path().endsWith(names.group(2))) {
        return file.named(names.group(1));
      }
    }
    return file;
  }

  /** The names of the files say enough without a receipt. */
  private static String text(Upload receipt) {
    try {
      return DecodedText.of(receipt.content().read()).text();
    } catch (IOException | LimitExceeded e) {
      return "";
    }
  }
}
