package nerode.syntax.typed;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.syntax.Marks;
import nerode.syntax.Vocabulary;
import org.jspecify.annotations.Nullable;

/** What a column of a table holds, by its heading and its cells. */
public enum ColumnRole {
  /** The targets on the symbol that heads it. */
  TARGETS,
  /** Yes or no to the question in its heading, such as "Accepting?". */
  FLAGS,
  /** Words or signs such as "start" and *. */
  MARKS,
  REMARKS,
  OUTPUTS,
  /** Yes and no under a heading that is not understood. */
  UNKNOWN;

  /** {@code δ(q, a)}, {@code δ} or {@code q'}. */
  private static final Pattern FUNCTION = Pattern.compile("(?i)δ ?\\(.*\\)|[δq]'?");

  /** The end of {@code State name}. */
  private static final Pattern NAME_SUFFIX = Pattern.compile("(?i)[ _]name$");

  private static final int LONGEST_HEADING = 100;

  /** {@code δ(q, a)}, with the symbol as its group. */
  private static final Pattern CALL =
      Pattern.compile("(?i)(?:δ|delta|[dtf])\\w? ?\\([^,]*+, ?(\\S+?) ?\\)");

  /** {@code δ_a}, with the symbol as its group. */
  private static final Pattern SUBSCRIPT = Pattern.compile("δ_?(\\w)");

  /** The {@code x =} of {@code x = 0}. */
  private static final Pattern VARIABLE = Pattern.compile("(?i)(?<!\\p{L})[xwaσi] ?= ?(?=\\S)");

  /** What parts the words of {@code input_0}, {@code Input0}, {@code (on 0)} or {@code 0-input}. */
  private static final Pattern GAP =
      Pattern.compile(
          "\\s++|(?<=\\p{L}{2})(?:[_:=,]++|(?=\\d))|(?<=\\w)-(?=\\p{L}{3})|\\((?=\\S)|(?<=\\S)\\)");

  private static final List<Vocabulary> HEADING_WORDS =
      List.of(Vocabulary.INPUT, Vocabulary.TO, Vocabulary.TRANSITIONS, Vocabulary.JOINING);
  private static final List<Vocabulary> IDLE_WORDS =
      List.of(Vocabulary.FILLER, Vocabulary.STATE, Vocabulary.STATES);

  /**
   * @param namesRows whether its cells name the table's rows, as those under a symbol do
   */
  public static ColumnRole of(String heading, List<String> cells, boolean namesRows) {
    boolean areFlags = cells.stream().allMatch(cell -> Marks.ofFlag("accepting", cell) != null);
    boolean asks = Marks.askedBy(heading) != null;
    // Under states named 0 and 1 only the heading tells, and "start" or "end" may be a symbol.
    boolean asksPlainly =
        asks
            && (heading.length() > "accept".length()
                || heading.endsWith("?")
                || heading.equalsIgnoreCase("final"));
    if (namesRows && !heading.isEmpty() && !(areFlags && asksPlainly)) {
      return TARGETS;
    } else if (asks && (areFlags || heading.length() > 2)) {
      return FLAGS;
    }
    return ofOtherHeading(heading, cells, areFlags);
  }

  private static ColumnRole ofOtherHeading(String heading, List<String> cells, boolean areFlags) {
    boolean areMarks = cells.stream().allMatch(cell -> Marks.of(cell) != null);
    if (Vocabulary.OUTPUT.isMentionedIn(heading)) {
      boolean areVerdicts =
          areFlags
              && cells.stream()
                  .anyMatch(cell -> Vocabulary.YES.has(cell) || Vocabulary.ACCEPTING.has(cell));
      return areVerdicts ? FLAGS : OUTPUTS;
    } else if (Vocabulary.REMARK.isNamedBy(heading)) {
      return areMarks ? MARKS : REMARKS;
    } else if (Vocabulary.KIND.isNamedBy(heading) || (heading.isEmpty() && areMarks)) {
      return MARKS;
    }
    return areFlags && heading.length() > 2 && sayYesOrNo(cells) ? UNKNOWN : TARGETS;
  }

  private static boolean sayYesOrNo(List<String> cells) {
    boolean saysYes =
        cells.stream()
            .anyMatch(
                cell -> Vocabulary.YES.has(cell) || (!cell.isEmpty() && "*✓✔✅".contains(cell)));
    boolean isVaried =
        cells.stream().filter(cell -> !cell.matches("[-–—]?")).distinct().count() > 1;
    return saysYes || isVaried;
  }

  /** Whether a heading stands over the states that the rows are about. */
  public static boolean headsSources(String heading) {
    String words = heading.replace("(q)", "").replace("(Q)", "");
    return Vocabulary.FROM.isKey(words)
        || Vocabulary.STATE.isNamedBy(NAME_SUFFIX.matcher(words).replaceFirst(""))
        || Vocabulary.STATES.isNamedBy(words);
  }

  public static boolean headsSymbols(String heading) {
    return Vocabulary.INPUT.isNamedBy(heading) || heading.equalsIgnoreCase("σ");
  }

  public static boolean headsTargets(String heading) {
    return Vocabulary.TO.isKey(heading)
        || Vocabulary.TRANSITIONS.isNamedBy(heading)
        || FUNCTION.matcher(heading).matches();
  }

  /** The symbol in a heading such as {@code on 0}, {@code δ(q, a)} or {@code x = 0}; or null. */
  public static @Nullable String symbolIn(String heading) {
    if (heading.length() > LONGEST_HEADING) {
      return null;
    }
    for (Pattern formula : List.of(CALL, SUBSCRIPT)) {
      Matcher symbol = formula.matcher(heading);
      if (symbol.matches()) {
        return isHeadingWord(symbol.group(1)) ? null : symbol.group(1);
      }
    }
    List<String> words =
        Arrays.stream(GAP.split(VARIABLE.matcher(heading).replaceAll("input "), -1))
            .filter(word -> !word.isEmpty())
            .toList();
    if (words.size() < 2) {
      return null;
    }
    String last = words.get(words.size() - 1);
    if (!isHeadingWord(last)) {
      return leadsToASymbol(words.subList(0, words.size() - 1)) ? last : null;
    }
    return !isHeadingWord(words.get(0)) && leadsToASymbol(words.subList(1, words.size()))
        ? words.get(0)
        : null;
  }

  /** Words such as "Next state if the input is", which name no symbol themselves. */
  public static boolean leadsToASymbol(List<String> words) {
    String phrase = String.join(" ", words);
    return words.stream().allMatch(word -> word.equals("a") || isHeadingWord(word))
        && HEADING_WORDS.stream().anyMatch(meaning -> meaning.isMentionedIn(phrase));
  }

  private static boolean isHeadingWord(String word) {
    List<String> parts = Vocabulary.wordsOf(word);
    return (word.length() > 1 || word.equalsIgnoreCase("σ"))
        && !parts.isEmpty()
        && parts.stream()
            .allMatch(
                part ->
                    part.equals("σ")
                        || Stream.concat(HEADING_WORDS.stream(), IDLE_WORDS.stream())
                            .anyMatch(meaning -> meaning.has(part)));
  }
}
