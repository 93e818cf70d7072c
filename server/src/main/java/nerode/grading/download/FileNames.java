package nerode.grading.download;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.grading.download.NameWords.Role;
import nerode.grading.download.ProblemNames.Clue;
import nerode.grading.download.ProblemNames.Mention;

/** What the names of one student's files say: which problem each is for, and which is the later. */
public final class FileNames {
  /** {@code p1-2.jff}, as Canvas numbers a file whose name it has seen before */
  private static final Pattern RESUBMITTED =
      Pattern.compile("(?s)([^/]+)-([0-9]{1,2})(\\.[^./]*)(/.*)?");

  /**
   * @param isByName whether the problems' own names are there
   * @param isSure false where a number alone says so, which may mean something else
   */
  public record Match(List<String> problems, boolean isByName, boolean isSure) {
    private static Match of(Mention mention, boolean isSure) {
      return new Match(mention.problems(), mention.clue() == Clue.NAME, isSure);
    }
  }

  private final ProblemNames problems;
  private final boolean isFromCanvas;
  private final String student;
  private final String owner;

  public FileNames(ProblemNames problems, Student student) {
    this.problems = problems;
    isFromCanvas = student.naming().site() == Site.CANVAS;
    this.student = student.name();
    owner = NameWords.key(NameWords.of(student.label()));
  }

  /**
   * The number of a resubmission names no problem, unless the name has none without it, or a
   * problem's own name ends in it.
   */
  public Match problemsOf(Upload upload) {
    if (isJustTheStudentsName(upload)) {
      return Match.of(Mention.NONE, true);
    }
    Mention whole = inPath(upload.name());
    if (resubmission(upload) == 0) {
      return Match.of(whole, isSure(whole, upload));
    }
    Mention original = inPath(originalName(upload));
    if (original.isFound() && !(whole.clue() == Clue.NAME && whole.isFound())) {
      boolean agree = !whole.isFound() || whole.problems().equals(original.problems());
      return Match.of(original, agree && isSure(original, upload));
    }
    return Match.of(whole, whole.clue().compareTo(Clue.PROBLEM_WORD) <= 0);
  }

  /** The problem that an automaton's name stands for, as {@code Q1} does for P1. */
  public List<String> problemsOfAutomaton(String name) {
    Mention mention = problems.in(name, word -> false);
    return mention.start() == 0 && mention.end() == name.length() ? mention.problems() : List.of();
  }

  /** Whether a file was handed in to take the place of another. */
  public boolean replaces(Upload later, Upload earlier) {
    if (later.time() != earlier.time()) {
      return earlier.time() > 0 && later.time() > earlier.time();
    }
    return resubmission(later) > resubmission(earlier)
        && handedIn(originalName(later)).equals(handedIn(originalName(earlier)));
  }

  /** The file's own name decides, and else the nearest folder that names a problem. */
  private Mention inPath(String path) {
    String[] parts = path.split("/", -1);
    String stem = NameWords.stem(parts[parts.length - 1]);
    Mention own = in(stem);
    for (int at = parts.length - 2; at >= 0 && !(own.isFound() && own.clue() == Clue.NAME); at--) {
      String folder = NameWords.stem(parts[at]);
      Mention outer = in(folder);
      if (!own.isFound()) {
        Mention joined = at == parts.length - 2 ? in(folder + " " + stem) : Mention.NONE;
        own = joined.isFound() && joined.start() < folder.length() ? joined : outer;
      } else if (outer.clue() == Clue.NAME && !outer.problems().containsAll(own.problems())) {
        return Mention.NONE;
      }
    }
    return own;
  }

  /** The number in {@code student_1.dfa} is the student's own, unless it is in their folder. */
  private boolean isJustTheStudentsName(Upload upload) {
    return NameWords.stem(upload.name()).equalsIgnoreCase(student)
        && !upload.path().contains(student + "/")
        && in(student).clue() != Clue.NAME;
  }

  /** The 3 of {@code 3 ones.jff} or {@code dfa_3_states.jff} may be about the language. */
  private boolean isSure(Mention mention, Upload upload) {
    return mention.clue().compareTo(Clue.PROBLEM_WORD) <= 0
        || NameWords.of(NameWords.stem(upload.fileName())).stream()
            .filter(word -> !word.isNumber() && !word.isLetter() && word.role() == Role.UNKNOWN)
            .allMatch(word -> isOwner(word.text()));
  }

  private Mention in(String name) {
    return problems.in(name, this::isOwner);
  }

  private boolean isOwner(String word) {
    return word.length() > 1 && owner.contains(word);
  }

  private String originalName(Upload upload) {
    Matcher numbered = RESUBMITTED.matcher(upload.name());
    return isFromCanvas && numbered.matches() ? numbered.replaceFirst("$1$3$4") : upload.name();
  }

  private int resubmission(Upload upload) {
    Matcher numbered = RESUBMITTED.matcher(upload.name());
    return isFromCanvas && numbered.matches() ? Integer.parseInt(numbered.group(2)) : 0;
  }

  /** The file itself, or the zip that it is in. */
  private static String handedIn(String name) {
    return name.split("/", -1)[0];
  }
}
