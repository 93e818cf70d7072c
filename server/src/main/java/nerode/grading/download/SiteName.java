package nerode.grading.download;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A path as a course site names it, taken apart.
 *
 * @param time orders a student's attempts; 0 where the site does not say
 * @param canvasPrefix all that Canvas put before the student's own name for the file
 * @param file the student's own name for it; empty for an empty folder or Blackboard's receipt
 */
record SiteName(
    Naming naming,
    String student,
    String id,
    boolean isLate,
    long time,
    String canvasPrefix,
    String file) {
  /** {@code Ana Li_11_assignsubmission_file/p1.jff}, with or without the folder */
  private static final Pattern MOODLE =
      Pattern.compile("(?s)([^/]+?)_(\\d+)_assignsubmission_(?:file|onlinetext|[a-z]+)_?/?(.*)");

  /** {@code 1001-77 - Ana Li - Feb 3, 2026 1011 AM - p1.jff}, or a folder of that name */
  private static final Pattern BRIGHTSPACE =
      Pattern.compile(
          "(?s)(\\d+)-\\d+ - ([^/]+?) ?- ((?:(?! ?- )[^/]){0,30}?\\d{4}(?:(?! ?- )[^/]){0,30}?"
              + "\\d[:_h. ]{0,3}\\d\\d(?:\\h?[AaPp]\\.?[Mm]\\.?)?)(?: - |/|(?=\\.zip$))(.*)");

  /**
   * {@code Homework 2_ali_attempt_2026-02-03-10-11-12_p1.jff}, where "attempt" is in the site's
   * language. The receipt ends in {@code .txt} after the time. The first time is the site's, as a
   * student may download an earlier attempt and hand it in again under that name.
   */
  private static final Pattern BLACKBOARD =
      Pattern.compile("(?s)([^/]+?_[^/]+?)_\\p{L}+_(\\d{4}(?:-\\d\\d){5})(?:\\.txt|_(.+))");

  /** {@code LATE_anon_Ab3xZ_9001_p1.jff} */
  private static final Pattern CANVAS_ANONYMOUS =
      Pattern.compile(
          "(?s)(LATE_|late_)?anon_([A-Za-z0-9]{4,12})_(?:\\d+_(.+)|((?:text|link)\\.html))");

  /** {@code li_ana101_question_551_9001_p1.jff}, where 101 is the user's id */
  private static final Pattern CANVAS_QUIZ =
      Pattern.compile("(?s)([^/]*?)(\\d+)_question_\\d+_\\d+_(.+)");

  /** {@code liana_LATE_101_9001_p1.jff}, or {@code liana_101_text.html} for a typed answer */
  private static final Pattern CANVAS =
      Pattern.compile("(?s)([^/]*?)(_LATE|_late)?_(\\d+)_(?:\\d+_(.+)|((?:text|link)\\.html))");

  /**
   * Where several fit, the shortest is the site's, as the rest of the name is the student's.
   *
   * @param path starts with the part that the site named
   */
  static @Nullable SiteName of(String path, List<Naming> namings) {
    SiteName best = null;
    for (Naming naming : namings) {
      SiteName name = of(path, naming);
      if (name != null && (best == null || name.file.length() > best.file.length())) {
        best = name;
      }
    }
    return best;
  }

  private static @Nullable SiteName of(String path, Naming naming) {
    return switch (naming) {
      case MOODLE -> path.contains("_assignsubmission_") ? moodle(path) : null;
      case BRIGHTSPACE -> brightspace(path);
      case BLACKBOARD -> path.contains("-") ? blackboard(path) : null;
      case CANVAS_ANONYMOUS -> canvasAnonymous(path);
      case CANVAS_QUIZ -> path.contains("_question_") ? canvasQuiz(path) : null;
      case CANVAS -> canvas(path);
      case FOLDERS -> null;
    };
  }

  private static @Nullable SiteName moodle(String path) {
    Matcher name = MOODLE.matcher(path);
    return name.matches()
        ? new SiteName(Naming.MOODLE, name.group(1), name.group(2), false, 0, "", name.group(3))
        : null;
  }

  private static @Nullable SiteName brightspace(String path) {
    Matcher name = BRIGHTSPACE.matcher(path);
    if (!name.matches()) {
      return null;
    }
    long time = BrightspaceTime.of(name.group(3));
    String file = name.group(4).equals(".zip") ? "submission.zip" : name.group(4);
    return new SiteName(Naming.BRIGHTSPACE, name.group(2), name.group(1), false, time, "", file);
  }

  /** The student is still joined to the assignment's title, as either may have underscores. */
  private static @Nullable SiteName blackboard(String path) {
    Matcher name = BLACKBOARD.matcher(path);
    if (!name.matches()) {
      return null;
    }
    long time = Long.parseLong(name.group(2).replace("-", ""));
    String file = name.group(3) == null ? "" : name.group(3);
    return new SiteName(Naming.BLACKBOARD, name.group(1), name.group(1), false, time, "", file);
  }

  private static @Nullable SiteName canvasAnonymous(String path) {
    Matcher name = CANVAS_ANONYMOUS.matcher(path);
    return name.matches()
        ? fromCanvas(
            Naming.CANVAS_ANONYMOUS, "anon_" + name.group(2), name.group(2), name.group(1), name)
        : null;
  }

  private static @Nullable SiteName canvasQuiz(String path) {
    Matcher name = CANVAS_QUIZ.matcher(path);
    if (!name.matches() || OwnerNames.isAboutTheWork(name.group(1))) {
      return null;
    }
    String student = name.group(1).isEmpty() ? name.group(2) : name.group(1);
    return new SiteName(Naming.CANVAS_QUIZ, student, name.group(2), false, 0, "", name.group(3));
  }

  private static @Nullable SiteName canvas(String path) {
    Matcher name = CANVAS.matcher(path);
    if (!name.matches()) {
      return null;
    }
    String student = name.group(1).isEmpty() ? name.group(3) : name.group(1);
    return fromCanvas(Naming.CANVAS, student, name.group(3), name.group(2), name);
  }

  /**
   * @param name its last two groups are an uploaded file and a typed answer
   */
  private static SiteName fromCanvas(
      Naming naming, String student, String id, @Nullable String late, Matcher name) {
    int uploaded = name.groupCount() - 1;
    if (name.group(uploaded) == null) {
      return new SiteName(naming, student, id, late != null, 0, "", name.group(uploaded + 1));
    }
    String prefix = name.group().substring(0, name.start(uploaded));
    return new SiteName(naming, student, id, late != null, 0, prefix, name.group(uploaded));
  }

  Student owner(Upload upload) {
    List<Upload> files = List.of(upload.named(file).at(time));
    return new Student(student, id, naming, isLate, false, canvasPrefix, files, List.of());
  }
}
