package nerode.grading.course;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import nerode.grading.course.Roster.Member;
import nerode.grading.download.Download;
import nerode.grading.download.NameWords;
import nerode.grading.download.Naming;
import nerode.grading.download.Site;
import nerode.grading.download.Student;
import nerode.text.Prose;
import nerode.text.Refusal;

/** Finds the students of a download on the roster, and adds those who handed in nothing. */
final class Enrolment {
  private final Roster roster;
  private final List<Member> members;
  private final Map<String, List<Member>> byId;

  private Enrolment(Roster roster) {
    this.roster = roster;
    members = roster.members();
    byId = members.stream().collect(groupingBy(Member::id));
  }

  /**
   * In order of name.
   *
   * @param notes gets what will be missing from the gradebook or the feedback
   * @throws Refusal if the roster is not that of the download
   */
  static List<Student> of(Roster roster, Download download, List<String> notes) {
    Site site = download.naming().site();
    if (site != Site.FOLDERS && site != roster.site()) {
      throw new Refusal(
          "The roster is from %s, and the download from %s"
              .formatted(
                  roster.site() == Site.CANVAS ? "Canvas" : "Moodle",
                  download.naming().description()));
    } else if (download.naming() == Naming.CANVAS_ANONYMOUS) {
      notes.add(
          "There is no gradebook.csv: the roster has no anonymous ids, and Canvas imports no scores while grading is anonymous.");
      return download.students();
    } else if (download.naming() == Naming.CANVAS_QUIZ) {
      notes.add("There is no feedback.zip: Canvas takes no files back for a quiz.");
    }
    return new Enrolment(roster).students(download, notes);
  }

  private List<Student> students(Download download, List<String> notes) {
    Map<String, Student> enrolled = new HashMap<>();
    List<Student> strangers = new ArrayList<>();
    for (Student student : download.students()) {
      List<Member> found = membersOf(student);
      if (found.isEmpty()) {
        strangers.add(student);
      }
      for (Member member : found) {
        enrolled.merge(
            member.id(), student.onRosterAs(member.name(), member.id()), Student::mergedWith);
      }
    }
    if (enrolled.isEmpty()) {
      throw new Refusal(
          "No student of the download is on the roster. Is it that of this course and assignment?");
    } else if (!strangers.isEmpty()) {
      notes.add(
          "gradebook.csv has no score for %s, whom the roster does not list."
              .formatted(Prose.list(strangers.stream().map(Student::label).toList())));
    }
    for (Member member : members) {
      enrolled.putIfAbsent(
          member.id(), Student.named(member.name()).onRosterAs(member.name(), member.id()));
    }
    List<Student> all = new ArrayList<>(enrolled.values());
    strangers.forEach(student -> all.add(student.remarking("This student is not on the roster.")));
    all.sort(Student.BY_NAME);
    return all;
  }

  /** Several only for a group. */
  private List<Member> membersOf(Student student) {
    List<Member> withItsId = byId.getOrDefault(student.id(), List.of());
    if (student.naming().site() != roster.site()) {
      return unique(members.stream().filter(member -> isCalled(member, student)).toList());
    }
    return switch (student.naming()) {
      case CANVAS_QUIZ -> inQuiz(student, withItsId);
      case MOODLE -> inMoodle(student, withItsId);
      case CANVAS -> unique(withItsId);
      default -> List.of();
    };
  }

  /** A quiz joins the id to the name, which may end in digits itself. */
  private List<Member> inQuiz(Student student, List<Member> withItsId) {
    String digits = student.id();
    String letters = student.name().equals(digits) ? "" : student.name();
    for (int cut = 1; cut < digits.length(); cut++) {
      for (Member member : byId.getOrDefault(digits.substring(cut), List.of())) {
        if (asInAQuiz(member.name()).equals(asInAQuiz(letters + digits.substring(0, cut)))) {
          return List.of(member);
        }
      }
    }
    return unique(withItsId);
  }

  /** The letters and digits that Canvas keeps, sorted, since it may put the last name first. */
  private static List<Integer> asInAQuiz(String name) {
    return name.toLowerCase(Locale.ROOT)
        .chars()
        .filter(c -> c < 0x80 && Character.isLetterOrDigit(c))
        .sorted()
        .boxed()
        .toList();
  }

  /** A group's folder has the group's id, which may also be some participant's. */
  private List<Member> inMoodle(Student student, List<Member> withItsId) {
    if (withItsId.size() == 1 && withItsId.get(0).name().equals(student.name())) {
      return withItsId;
    }
    List<String> name = NameWords.plainly(student.name());
    List<Member> group =
        members.stream()
            .filter(
                member ->
                    member.otherNames().stream().map(NameWords::plainly).anyMatch(name::equals))
            .toList();
    return group.isEmpty() || name.isEmpty() ? unique(withItsId) : group;
  }

  /** By a login, a mail address, or all of the name in any order. */
  private static boolean isCalled(Member member, Student student) {
    for (String other : member.otherNames()) {
      if (other.equalsIgnoreCase(student.id())
          || other.regionMatches(true, 0, student.id() + "@", 0, student.id().length() + 1)) {
        return true;
      }
    }
    List<String> name = NameWords.plainly(member.name());
    List<String> written = NameWords.plainly(student.name());
    return !name.isEmpty()
        && (String.join("", name).equals(String.join("", written))
            || name.stream().sorted().toList().equals(written.stream().sorted().toList()));
  }

  private static List<Member> unique(List<Member> found) {
    return found.size() == 1 ? found : List.of();
  }
}
