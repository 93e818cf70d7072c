package nerode.syntax.typed;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a table's column holds, by the words in its heading. */
public enum ColumnRole {
  STATE(
      "(present|current|from|source|old)? ?states?( ?\\(?q\\)?| name)?|from|source|src|present|current|ps"),
  INPUT(
      "(input|on|read|reads|reading|symbols?|letter|char|character|label|event)s?( ?(symbols?|alphabet))?|σ"),
  NEXT(
      "(next|to|target|new|destination|resulting)( ?states?)?( ?\\(s\\))?|dest|dst|result|go ?to|ns|transitions?|δ ?\\(.*\\)|[δq]'?"),
  ACCEPTING("(is ?)?(accept(s|ing|ed|ance)?|final|terminal|end)( ?states?)?\\??|∈ ?f\\??"),
  START("(is ?)?(start(ing)?|initial)( ?states?)?\\??"),
  MARKS("(state ?)?(type|kind|role|status)|marks?"),
  REMARK("(description|meaning|comment|note|remark|explanation|invariant|interpretation)s?"),
  OUTPUT("outputs?( .*)?");

  private static final Pattern WORDED_SYMBOL =
      Pattern.compile(
          "(?i)(?:(?:next ?states?|transitions?|move|go ?to)\\W+(?:(?:for|on|with|when|if)\\s+)?(?:(?:input|symbol|[xwa] ?=)[ =:]*)?"
              + "|(?:(?:on|if|for|when|upon)[ _:]+)?(?:input|symbol|read|reading)(?: symbol| is)?[ _=:]*|(?:on|if|upon)[ _:]+|[xwaσi] ?= ?)\\(?(?:[xwa] ?= ?)?(\\S+?)\\)?"
              + "|(?:δ|delta|[dtf])\\w? ?\\( ?[^,]* ?, ?(\\S+?) ?\\)|(\\S+?)[- ](?:input|successor|transition|edge|arrow)s?|δ_?(\\w)");

  private final Pattern heading;

  ColumnRole(String heading) {
    this.heading = Pattern.compile(heading);
  }

  public boolean isHeadedBy(String words) {
    return heading.matcher(words.toLowerCase(Locale.ROOT).replace('_', ' ').strip()).matches();
  }

  /** The symbol in a heading such as {@code on 0} or {@code δ(q, a)}, or null. */
  public static @Nullable String symbolIn(String heading) {
    Matcher worded = WORDED_SYMBOL.matcher(heading);
    if (heading.length() > 100 || !worded.matches()) {
      return null;
    }
    String symbol =
        IntStream.rangeClosed(1, worded.groupCount())
            .mapToObj(worded::group)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    return heading.matches("\\p{L}+") || INPUT.isHeadedBy(symbol) || STATE.isHeadedBy(symbol)
        ? null
        : symbol;
  }

  /** Null unless a cell says yes or no. */
  public static @Nullable Boolean flag(String cell) {
    String word = cell.toLowerCase(Locale.ROOT);
    if (word.matches(
        "y|yes|true|t|1|x|\\*|\\+|✓|✔|✅|☑|√|→|->|accept(s|ing|ed)?|final|start|initial")) {
      return true;
    }
    return word.matches("|n|no|false|f|0|-|–|—|✗|✘|×|❌|☐|reject(s|ing|ed)?|non-?(accepting|final)")
        ? false
        : null;
  }
}
