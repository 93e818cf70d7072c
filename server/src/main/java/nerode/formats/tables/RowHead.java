package nerode.formats.tables;

import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.syntax.Key;
import nerode.syntax.Marks;
import org.jspecify.annotations.Nullable;

/** A state's name in a table, with the marks around it: arrows, stars, circles or words. */
record RowHead(String name, Marks marks) {
  private static final int LONGEST = 200;

  /** The signs before a name, as in {@code ->* q0}. */
  private static final Pattern LEADING_SIGNS =
      Pattern.compile("(?:-++>|=>|<-++>?|[→>*←↔⇄▶►▷◎⊙\\s])*+");

  /** The signs after a name, as in {@code q1^*} or {@code q1 →}. They all mean that it accepts. */
  private static final Pattern TRAILING_SIGNS = Pattern.compile("(?:\\^?\\*|→|←|<-){1,3} ?:?$");

  /** {@code (start)} or {@code [final]}. */
  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]++)[)\\]]");

  /** Where words such as those of {@code start: q0} or {@code q1-final} may part from a name. */
  private static final Pattern GAP = Pattern.compile("[ ,/:][ ,/:-]*+|(?<=\\d)-");

  /** {@code ((q1))}. */
  private static final Pattern CIRCLED = Pattern.compile("\\(\\(([^(),]++)\\)\\)");

  /**
   * The marks of Kozen's book, as in {@code 2F}, or of Cohen's, as in {@code 1-} and {@code +2}.
   */
  private static final Pattern LETTER_MARKS =
      Pattern.compile("([-+±]{0,2}) ?(.+?) ?([SF]{1,2}|[-+±]{0,2})");

  static RowHead of(String cell) {
    RowHead head = withSignsOnly(cell);
    return cell.contains("\"")
            || cell.length() > LONGEST
            || head.name.chars().noneMatch(c -> "- ,/:([".indexOf(c) >= 0)
        ? head
        : head.withoutBrackets().withoutWords().withoutSigns();
  }

  static RowHead withSignsOnly(String cell) {
    return new RowHead(cell, Marks.NONE).withoutSigns();
  }

  boolean start() {
    return marks.isStart();
  }

  boolean accepting() {
    return marks.isAccepting();
  }

  /** What its marks declare of a state, which is given as it is written. */
  List<String> declarations(String state) {
    return Stream.of(Key.START, Key.ACCEPT)
        .filter(key -> key == Key.START ? start() : accepting())
        .map(key -> key.line(List.of(state)))
        .toList();
  }

  RowHead withLetterMarks() {
    Matcher marked = LETTER_MARKS.matcher(name);
    String letters =
        name.length() <= LONGEST && marked.matches() ? marked.group(1) + marked.group(3) : "";
    Marks said = Marks.of(letters.replace('-', '>').replace('+', '*').replace("FS", "SF"));
    return letters.isEmpty() || said == null ? this : renamed(marked.group(2), said);
  }

  private RowHead renamed(String bare, Marks more) {
    return new RowHead(bare.strip(), marks.with(more));
  }

  private RowHead withoutSigns() {
    Matcher leading = LEADING_SIGNS.matcher(name);
    int from = leading.lookingAt() ? leading.end() : 0;
    Marks before = Objects.requireNonNullElse(Marks.of(name.substring(0, from)), Marks.NONE);
    RowHead head = renamed(name.substring(from).replaceFirst(":$", ""), before);
    Matcher trailing = TRAILING_SIGNS.matcher(head.name);
    head =
        trailing.find()
            ? head.renamed(head.name.substring(0, trailing.start()), Marks.ACCEPTING)
            : head;
    Matcher circled = CIRCLED.matcher(head.name);
    return circled.matches() ? head.renamed(circled.group(1), Marks.ACCEPTING) : head;
  }

  private RowHead withoutBrackets() {
    RowHead head = this;
    for (Matcher group = BRACKETS.matcher(name); group.find(); ) {
      Marks said = Marks.of(group.group(1));
      String rest = head.name.replace(group.group(), " ");
      if (said != null && !rest.isBlank() && !said.contradicts(head.marks)) {
        head = head.renamed(rest, said);
      }
    }
    return head;
  }

  /** Takes the longest run of words from each end. */
  private RowHead withoutWords() {
    List<MatchResult> gaps = GAP.matcher(name).results().toList();
    for (int index = 0; index < gaps.size(); index++) {
      MatchResult early = gaps.get(index);
      MatchResult late = gaps.get(gaps.size() - 1 - index);
      RowHead head = split(name.substring(0, early.start()), name.substring(early.end()));
      head =
          head != null ? head : split(name.substring(late.end()), name.substring(0, late.start()));
      if (head != null) {
        return head.withoutWords();
      }
    }
    return this;
  }

  /** Null unless the words are marks and the rest may be a name, as it is not in "dead end". */
  private @Nullable RowHead split(String bare, String words) {
    Marks said = Marks.inWords(words);
    boolean isName =
        !bare.isBlank()
            && Marks.inWords(bare) == null
            && (bare.length() < 3 || Marks.inWords(bare + " start") == null);
    return said == null || !isName || said.contradicts(marks) ? null : renamed(bare, said);
  }
}
