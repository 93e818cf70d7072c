package nerode.syntax.typed;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import nerode.syntax.Quoting;
import nerode.syntax.Signs;
import nerode.syntax.Symbols;
import nerode.syntax.Vocabulary;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** What labels or fields show a machine to be, if it is no finite automaton over plain symbols. */
public enum OtherMachine {
  TURING("a Turing machine", "[dnm]{0,2}tm|turing.*"),
  PUSHDOWN("a pushdown automaton", "[dn]?pda|pushdown.*"),
  CONDITIONS("a machine with a Boolean condition on each transition", "symbolic"),
  MEALY("a Mealy machine", "mealy.*"),
  MOORE("a Moore machine", "moore.*");

  private static final int LONGEST_RULE = 200;
  private static final int MOST_RULES = 1_000;

  /** What parts the fields of {@code a, X → YX} or {@code (0; 1/R)}. */
  private static final Pattern GAP =
      Pattern.compile("(?:[-=]>|→(?![\\s)]*+$)|[,;/:|()\\[\\]{}\\s])++");

  /** Where the head goes, as in the last field of {@code 0/1/R}. */
  private static final Pattern HEAD_MOVE = Pattern.compile("[LRSNDEIG<>←→]|(?i:left|right|stay)");

  /** What stands on a stack in most books: {@code Z0}, {@code AA}, {@code $}. */
  private static final Pattern STACK_SYMBOLS =
      Pattern.compile("\\w?[A-Z$#⊥][\\w$#⊥₀]{0,3}|z_?[0₀]");

  /** {@code push X} or {@code pop(A)}. */
  private static final Pattern STACK_ACTION =
      Pattern.compile("(?i)\\b(?:push|pop)[ (]++[\\w$#]{1,2}(?!\\w)");

  /** {@code a & b}, {@code p || q}, {@code ~a}, {@code x >= 3}, {@code ⊤} or {@code a and b}. */
  private static final Pattern CONDITION =
      Pattern.compile(
          "[\\w)] ?(?:&&?|\\|\\||[∧∨]|/\\\\|\\\\/|[<>=!]=|[≤≥≠]| [<>] | and not | AND ) ?[-!~¬( ]{0,9}\\w|^(?:⊤|(?:not|\\w{1,2} and) \\w{1,2})$|^[(\\[]?[!~¬] ?\\(?\\p{L}");

  /**
   * {@code true} or {@code !send}, which are plain symbols beside {@code false} or {@code ?ack}.
   */
  private static final Pattern WEAK_CONDITION = Pattern.compile("(?i)true|!\\w+");

  private final String title;
  private final Pattern names;

  /**
   * @param names matches what tools call it, such as {@code NPDA}
   */
  OtherMachine(String title, String names) {
    this.title = title;
    this.names = Pattern.compile(names, Pattern.CASE_INSENSITIVE);
  }

  public String title() {
    return title;
  }

  public static @Nullable OtherMachine named(String name) {
    return Arrays.stream(values())
        .filter(each -> each.names.matcher(name).matches())
        .findFirst()
        .orElse(null);
  }

  /** The one that a field such as "pop" or "tape_symbols" belongs to, or null. */
  public static @Nullable OtherMachine withField(Collection<String> keys) {
    if (keys.stream().anyMatch(Vocabulary.STACK::isMentionedIn)) {
      return PUSHDOWN;
    } else if (keys.stream().anyMatch(Vocabulary.TAPE::isMentionedIn)) {
      return TURING;
    }
    return keys.stream().anyMatch(Vocabulary.OUTPUT::isNamedBy) ? MEALY : null;
  }

  /** The one whose transition has so many parts: a source, a symbol, a target and more. */
  public static @Nullable OtherMachine withParts(List<String> parts) {
    if (parts.size() == 5) {
      return HEAD_MOVE.matcher(parts.get(4)).matches() || HEAD_MOVE.matcher(parts.get(3)).matches()
          ? TURING
          : PUSHDOWN;
    }
    return null;
  }

  /** Says what a label looks like, and how it is read all the same. */
  public record Sighting(OtherMachine machine, String label) {
    public String message() {
      return "The label %s looks like that of %s. Nerode knows only finite automata, and reads it as plain symbols"
          .formatted(Quoting.quoted(Prose.shorten(label, 40)), machine.title);
    }
  }

  /** Null for the labels of an ordinary automaton. */
  public static @Nullable Sighting among(Collection<String> labels) {
    Map<String, String> labelsByRule = new LinkedHashMap<>();
    labels.stream()
        .filter(label -> label.length() > 1 && !label.contains("\""))
        .limit(MOST_RULES)
        .forEach(
            label ->
                label
                    .lines()
                    .forEach(
                        rule ->
                            labelsByRule.put(Prose.shorten(rule.strip(), LONGEST_RULE), label)));
    for (OtherMachine machine : values()) {
      List<String> rules = labelsByRule.keySet().stream().filter(machine::fits).toList();
      if (!rules.isEmpty() && machine.isShownBy(rules, labels)) {
        return new Sighting(machine, requireNonNull(labelsByRule.get(rules.get(0))));
      }
    }
    return null;
  }

  private boolean fits(String rule) {
    List<String> fields = fields(rule);
    return switch (this) {
      case TURING -> writesAndMoves(fields, rule);
      case PUSHDOWN -> STACK_ACTION.matcher(rule).find() || popsAndPushes(fields, rule);
      case CONDITIONS -> CONDITION.matcher(rule).find() || rule.equalsIgnoreCase("true");
      case MEALY, MOORE -> false;
    };
  }

  /** One list such as {@code a, b, R} among plain symbols shows nothing. */
  private boolean isShownBy(List<String> rules, Collection<String> labels) {
    if (this == CONDITIONS) {

      boolean hasCounterpart =
          labels.stream()
              .anyMatch(label -> label.equalsIgnoreCase("false") || label.startsWith("?"));
      return !hasCounterpart
          || rules.stream().anyMatch(rule -> !WEAK_CONDITION.matcher(rule).matches());
    }
    return rules.size() * 2 >= labels.size() || rules.stream().anyMatch(OtherMachine::hasArrow);
  }

  private static boolean writesAndMoves(List<String> fields, String rule) {
    int size = fields.size();
    return (size == 3 || (size == 2 && hasArrow(rule)) || (size == 4 && hasArrow(rule)))
        && HEAD_MOVE.matcher(fields.get(size - 1)).matches()
        && (hasArrow(rule) || !HEAD_MOVE.matcher(fields.get(0)).matches())
        && !isRun(fields)
        && !Signs.looksLikeEpsilon(fields.get(1));
  }

  private static boolean popsAndPushes(List<String> fields, String rule) {
    if (fields.size() != 3 || fields.get(0).length() > 3 || isRun(fields)) {
      return false;
    }
    Predicate<String> isOnStack = field -> STACK_SYMBOLS.matcher(field).matches();
    boolean isNoList =
        hasArrow(rule)
            || (rule.contains(",") && rule.matches(".*[;/].*"))
            || Set.copyOf(fields).size() < 3
            || Signs.looksLikeEpsilon(fields.get(1));
    return isNoList
        || (!isOnStack.test(fields.get(0))
            && fields.stream().skip(1).allMatch(isOnStack.or(Signs::looksLikeEpsilon)));
  }

  /** Such as C, D, E. */
  private static boolean isRun(List<String> fields) {
    return fields.size() == 3
        && fields.stream().allMatch(Symbols::isCharacter)
        && fields.get(1).charAt(0) == fields.get(0).charAt(0) + 1
        && fields.get(2).charAt(0) == fields.get(1).charAt(0) + 1;
  }

  private static boolean hasArrow(String rule) {
    return rule.contains("→") || rule.contains("->") || rule.contains("=>");
  }

  private static List<String> fields(String rule) {
    return Arrays.stream(GAP.split(rule, -1)).filter(field -> !field.isEmpty()).toList();
  }
}
