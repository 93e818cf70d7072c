package nerode.grading.download;

import java.util.List;
import java.util.regex.Pattern;
import nerode.grading.download.NameWords.Role;
import nerode.grading.download.NameWords.Word;
import nerode.grading.download.ProblemNames.Clue;
import nerode.grading.download.ProblemNames.Mention;

/** Finds the student in a name such as {@code hw2_ana_p1.jff}. */
record OwnerNames(ProblemNames problems) {
  /** {@code 2}, {@code 10} or {@code 2026}, but not a student's number */
  private static final Pattern COUNT_OR_YEAR = Pattern.compile("\\d\\d?|20[2-9]\\d");

  /** The {@code _} of {@code _ana}, or the {@code " - "} of {@code "Ana - "} */
  private static final Pattern OUTER_SIGNS = Pattern.compile("^[-_. ]+|[-_. ]+$");

  /** Empty if the name is only about the work. A bare number stays, as it may be the student's. */
  String in(String stem) {
    Mention mention = problems.in(stem, word -> false);
    return without(mention.clue() == Clue.NUMBER ? Mention.NONE : mention, stem);
  }

  /** The same, where a bare number is known to be a problem's. */
  String besideNumber(String stem) {
    return without(problems.in(stem, word -> true), stem);
  }

  boolean hasProblem(String stem) {
    return problems.in(stem, word -> true).isFound();
  }

  /** Whether a folder is for a problem and no more, as {@code Question 1} is. */
  boolean isJustAProblem(String folder) {
    Mention mention = problems.in(folder, word -> false);
    return mention.problems().size() == 1
        && (mention.clue() != Clue.NUMBER || mention.problems().contains(folder))
        && without(mention, folder).isEmpty();
  }

  /** Whether two names refer to different problems. */
  boolean disagree(String one, String other) {
    Mention first = problems.in(one, word -> false);
    Mention second = problems.in(other, word -> false);
    return first.isFound() && second.isFound() && !first.problems().equals(second.problems());
  }

  private static String without(Mention mention, String stem) {
    if (!mention.isFound()) {
      return isAboutTheWork(stem) ? "" : stem;
    }
    String before = trimmed(stem.substring(0, mention.start()));
    String after = trimmed(stem.substring(mention.end()));
    return before.isEmpty() || after.isEmpty() ? before + after : before + "_" + after;
  }

  /** Whether it is like {@code homework 2}, and so no one's name. */
  static boolean isAboutTheWork(String name) {
    List<Word> words = NameWords.of(name);
    return !words.isEmpty() && endOfFiller(words, 0) == words.size();
  }

  /** Without the words about the work at either end. */
  private static String trimmed(String part) {
    List<Word> words = NameWords.of(part);
    int first = endOfFiller(words, 0);
    int end = first;
    while (endOfFiller(words, end) < words.size()) {
      end++;
    }
    if (first == end) {
      return "";
    }
    String name =
        part.substring(
            first == 0 ? 0 : words.get(first).start(),
            end == words.size() ? part.length() : words.get(end - 1).end());
    return OUTER_SIGNS.matcher(name).replaceAll("");
  }

  private static int endOfFiller(List<Word> words, int from) {
    int at = from;
    while (at < words.size()
        && (isFiller(words, at) || (at > from && isCountOrYear(words.get(at).text())))) {
      at++;
    }
    return at;
  }

  /** A letter alone may be an initial, so the v of {@code v2} needs its number. */
  private static boolean isFiller(List<Word> words, int at) {
    Word word = words.get(at);
    boolean hasNumber = at + 1 < words.size() && words.get(at + 1).isNumber();
    return (word.role() == Role.COURSEWORK || word.role() == Role.ANSWER)
        && (hasNumber || !word.isLetter());
  }

  static boolean isCountOrYear(String number) {
    return COUNT_OR_YEAR.matcher(number).matches();
  }
}
