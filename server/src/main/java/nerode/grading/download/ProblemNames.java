package nerode.grading.download;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import nerode.grading.download.NameWords.Role;
import nerode.grading.download.NameWords.Word;

/**
 * Tells which problem a name refers to: by the problem's own name, however it is spaced, or else by
 * its number. It never sees what is in a file.
 */
public final class ProblemNames {
  /** More digits than this are a student's number, and no part of a date. */
  private static final int YEAR_DIGITS = 4;

  /** From the surest down. */
  enum Clue {
    /** {@code hw2p1} for P1 */
    NAME,
    /** {@code Question 1} */
    PROBLEM_WORD,
    /** {@code dfa1} */
    OTHER_WORD,
    /** {@code 1a} or {@code hw2-1} */
    NUMBER,
    NONE
  }

  /**
   * @param problems several only where each one's own name is there
   * @param start with {@code end}, the part of the name that refers to them
   */
  record Mention(List<String> problems, Clue clue, int start, int end) {
    static final Mention NONE = new Mention(List.of(), Clue.NONE, 0, 0);

    boolean isFound() {
      return !problems.isEmpty();
    }
  }

  private final Map<String, List<String>> byName = new HashMap<>();
  private final Map<String, List<String>> byNumber = new HashMap<>();

  /** With dfa1 and nfa2 as problems, {@code nfa1} is neither. */
  private final Set<String> firstWords = new HashSet<>();

  private boolean areJustNumbers = true;
  private int longestKey;

  public ProblemNames(List<String> problems) {
    for (String problem : problems) {
      List<Word> words = NameWords.of(problem);
      longestKey = Math.max(longestKey, NameWords.key(words).length());
      if (!words.isEmpty() && !words.get(0).isNumber()) {
        byName.computeIfAbsent(NameWords.key(words), key -> new ArrayList<>()).add(problem);
        firstWords.add(words.get(0).text());
        areJustNumbers = false;
      }
      String number = NameWords.key(numberOf(words));
      byNumber.computeIfAbsent(number, key -> new ArrayList<>()).add(problem);
    }
  }

  /** Of {@code hw2q1a}, {@code 1a}. */
  private static List<Word> numberOf(List<Word> words) {
    boolean hasCoursework = words.size() > 2 && words.get(0).role() == Role.COURSEWORK;
    return words.stream().skip(hasCoursework ? 2 : 0).dropWhile(word -> !word.isNumber()).toList();
  }

  /**
   * @param isOwner whether a word may be the student's name, which a bare number may follow
   */
  Mention in(String name, Predicate<String> isOwner) {
    List<Word> words = withoutPartWords(NameWords.of(name));
    Mention named = byName(name, words);
    return named.isFound() ? named : byNumber(words, isOwner);
  }

  /** {@code q1 part a} is {@code q1 a}. */
  private static List<Word> withoutPartWords(List<Word> words) {
    List<Word> kept = new ArrayList<>(words);
    for (int at = words.size() - 2; at > 0; at--) {
      if (words.get(at).text().equals("part")
          && words.get(at - 1).isNumber()
          && words.get(at + 1).isLetter()) {
        kept.remove(at);
      }
    }
    return kept;
  }

  /** In {@code p1-a}, a problem P1a hides P1. */
  private Mention byName(String name, List<Word> words) {
    List<String> problems = new ArrayList<>();
    int start = 0;
    int end = 0;
    for (int from = 0; from < words.size(); ) {
      int to = endOfLongest(byName, words, from);
      if (to > from && standsAlone(words, from, to)) {
        start = problems.isEmpty() ? words.get(from).start() : start;
        end = words.get(to - 1).end();
        problems.addAll(asSpelled(lookUp(byName, words, from, to), name));
        from = to;
      } else {
        from++;
      }
    }
    return new Mention(problems.stream().distinct().toList(), Clue.NAME, start, end);
  }

  /** Neither {@code p1b} for P1, nor {@code NotEven} or {@code even2} for Even. */
  private static boolean standsAlone(List<Word> words, int from, int to) {
    boolean touchesNext = to < words.size() && words.get(to).isJoined();
    if (words.subList(from, to).stream().anyMatch(Word::isNumber)) {
      return !touchesNext || !isPartLetter(words, to);
    }
    return !touchesNext && !(words.get(from).isJoined() && !words.get(from - 1).isNumber());
  }

  /** The b of {@code 1b}, but not the v of {@code 1v2}. */
  private static boolean isPartLetter(List<Word> words, int at) {
    boolean hasNumber = at + 1 < words.size() && words.get(at + 1).isNumber();
    return words.get(at).isLetter() && !(hasNumber && words.get(at).role() != Role.UNKNOWN);
  }

  /** Case and signs count only where they tell two problems apart. */
  private static List<String> asSpelled(List<String> alike, String name) {
    return alike.stream()
        .filter(name::contains)
        .max(Comparator.comparingInt(String::length))
        .map(List::of)
        .orElse(alike);
  }

  /** The number with the surest word before it decides, and two such decide nothing. */
  private Mention byNumber(List<Word> words, Predicate<String> isOwner) {
    Mention best = Mention.NONE;
    for (int at = 0; at < words.size(); at++) {
      Clue clue = words.get(at).isNumber() ? clueBefore(words, at, isOwner) : Clue.NONE;
      if (clue == Clue.NONE || clue.compareTo(best.clue) > 0) {
        continue;
      }
      Mention next = numberAt(words, at, clue);
      boolean disagree = clue == best.clue && !next.problems.equals(best.problems);
      best = disagree ? new Mention(List.of(), clue, 0, 0) : next;
    }
    return best;
  }

  private Clue clueBefore(List<Word> words, int at, Predicate<String> isOwner) {
    if (words.get(at).text().length() > YEAR_DIGITS) {
      return Clue.NONE;
    } else if (at == 0) {
      return Clue.NUMBER;
    }
    Word before = words.get(at - 1);
    if (before.isNumber()) {
      boolean isCoursework = at > 1 && words.get(at - 2).role() == Role.COURSEWORK;
      return isCoursework || before.text().length() > YEAR_DIGITS ? Clue.NUMBER : Clue.NONE;
    }
    return switch (before.role()) {
      case PROBLEM -> Clue.PROBLEM_WORD;
      case PERHAPS_PROBLEM -> Clue.OTHER_WORD;
      case ANSWER -> meansTo(words, at) ? Clue.NONE : Clue.OTHER_WORD;
      case COURSEWORK -> Clue.NONE;
      case UNKNOWN -> mayFollow(before, words.get(at), isOwner) ? Clue.NUMBER : Clue.NONE;
    };
  }

  /** As in {@code ana_1}, but not in {@code step1} or {@code ends in 1}. */
  private boolean mayFollow(Word before, Word number, Predicate<String> isOwner) {
    return !number.isJoined() && (areJustNumbers || isOwner.test(before.text()));
  }

  /** The 2 of {@code nfa2dfa}. */
  private static boolean meansTo(List<Word> words, int at) {
    return at + 1 < words.size()
        && words.get(at).text().equals("2")
        && words.get(at + 1).isJoined()
        && words.get(at + 1).role() == Role.ANSWER;
  }

  private Mention numberAt(List<Word> words, int at, Clue clue) {
    int to = endOfLongest(byNumber, words, at);
    List<String> problems = lookUp(byNumber, words, at, to);
    boolean goesOn = to < words.size() && (words.get(to).isNumber() || isPartLetter(words, to));
    int first = clue == Clue.NUMBER ? at : at - 1;
    boolean isAnotherSeries = firstWords.size() > 1 && firstWords.contains(words.get(first).text());
    if (to == at || problems.size() > 1 || goesOn || isAnotherSeries) {
      return new Mention(List.of(), clue, 0, 0);
    }
    return new Mention(problems, clue, words.get(first).start(), words.get(to - 1).end());
  }

  /** Where the longest key that starts at a word ends; at that word if there is none. */
  private int endOfLongest(Map<String, List<String>> keys, List<Word> words, int from) {
    int to = Math.min(words.size(), from + longestKey);
    while (to > from && lookUp(keys, words, from, to).isEmpty()) {
      to--;
    }
    return to;
  }

  private static List<String> lookUp(
      Map<String, List<String>> keys, List<Word> words, int from, int to) {
    return keys.getOrDefault(NameWords.key(words.subList(from, to)), List.of());
  }
}
