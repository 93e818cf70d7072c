package nerode.grading.download;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words and numbers in a file's name, and what students mean by the common ones. */
public final class NameWords {
  /** Of {@code myHW02_p1}, each of {@code my}, {@code HW}, {@code 02}, {@code p} and {@code 1} */
  private static final Pattern WORD =
      Pattern.compile("[0-9]+|\\p{Lu}+(?!\\p{Ll})|\\p{Lu}?[\\p{Ll}\\p{M}]+|\\p{L}+");

  /** What a browser or a file manager adds: {@code (1)}, {@code - Copy} or {@code Copy of} */
  private static final Pattern COPY =
      Pattern.compile("(?i)^(?:copy of )+|(?: ?\\(\\d+\\)|(?: -)? \\(?copy(?: \\d+)?\\)?)+$");

  /** {@code .jff}, but not the {@code .2} of {@code 1.2} or the {@code .a} of {@code 1.a} */
  private static final Pattern EXTENSION = Pattern.compile("(?:\\.\\p{Alpha}{2,7})$");

  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

  /** What the number after a word counts. */
  enum Role {
    PROBLEM(
        "p q pr prob problem problema probleme qn qu ques question questao task no nr num number"
            + " aufgabe opgave pregunta"),
    /** A problem, unless a surer word says otherwise. */
    PERHAPS_PROBLEM("ex exercise exercice exercicio ejercicio esercizio part ans sol"),
    /** The same, and the word is no one's name. */
    ANSWER("dfa nfa enfa fsm fsa afd afn regex automaton automata machine answer solution"),
    /** Anything but a problem. */
    COURSEWORK(
        "hw hwk homework assignment assign asgn lab pset ps set sheet week wk quiz exam midterm"
            + " project tutorial submission submissions chapter v ver version rev attempt draft"
            + " final fixed copy untitled"),
    UNKNOWN("");

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<String> words;

    Role(String words) {
      this.words = Set.of(words.split(" ", -1));
    }
  }

  /**
   * @param text in lower case, with no accents and no leading zeros
   * @param isJoined whether it touches the word before it
   */
  record Word(String text, int start, int end, boolean isJoined) {
    boolean isNumber() {
      return text.charAt(0) <= '9';
    }

    boolean isLetter() {
      return text.length() == 1 && !isNumber();
    }

    Role role() {
      for (Role role : Role.values()) {
        if (role.words.contains(text)) {
          return role;
        }
      }
      return Role.UNKNOWN;
    }
  }

  private NameWords() {}

  static List<Word> of(String name) {
    List<Word> words = new ArrayList<>();
    int last = -1;
    for (Matcher word = WORD.matcher(name); word.find(); last = word.end()) {
      String text = plain(word.group());
      if (!text.isEmpty()) {
        words.add(new Word(text, word.start(), word.end(), word.start() == last));
      }
    }
    return words;
  }

  /** Equal for {@code Q1-A} and {@code q01a}, but not for {@code 1.2} and {@code 12}. */
  static String key(List<Word> words) {
    StringBuilder key = new StringBuilder();
    for (int at = 0; at < words.size(); at++) {
      boolean isSecondNumber = at > 0 && words.get(at).isNumber() && words.get(at - 1).isNumber();
      key.append(isSecondNumber ? "." : "").append(words.get(at).text);
    }
    return key.toString();
  }

  /** The words of a person's name, in lower case and with no accents. */
  public static List<String> plainly(String name) {
    return of(name).stream().map(Word::text).toList();
  }

  /** A file's name without its extension, and without the mark of a copy. */
  static String stem(String fileName) {
    return withoutCopyMark(EXTENSION.matcher(fileName).replaceFirst(""));
  }

  static String withoutCopyMark(String name) {
    return COPY.matcher(name).replaceAll("");
  }

  private static String plain(String word) {
    int zeros = 0;
    while (zeros < word.length() - 1 && word.charAt(zeros) == '0') {
      zeros++;
    }
    String lower = word.substring(zeros).toLowerCase(Locale.ROOT);
    return lower.chars().allMatch(c -> c < 0x80)
        ? lower
        : ACCENTS.matcher(Normalizer.normalize(lower, Normalizer.Form.NFD)).replaceAll("");
  }
}
