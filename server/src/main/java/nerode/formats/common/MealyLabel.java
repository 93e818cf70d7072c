package nerode.formats.common;

import static nerode.syntax.Quoting.QUOTED;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.model.Arrow;
import nerode.syntax.Output;
import nerode.syntax.Quoting;
import org.jspecify.annotations.Nullable;

/** The label of a Mealy machine's arrow: {@code a, b / x, c / y}. Symbols share the next output. */
public final class MealyLabel {

  /**
   * Inputs and an output. A bare output ends at a comma, a line end or, as in {@code 0/0 1/1}, the
   * word before the next slash.
   */
  private static final Pattern PART =
      Pattern.compile(
          "[\\s,;]*+((?:"
              + QUOTED
              + "|[^/\"])++)/\\h*+("
              + QUOTED
              + "|[^,;\\n/\"]*?(?=\\h*+(?:$|[,;\\n])|\\h++[^\\s/]++\\h*+/))");

  private static final Pattern FIRST_SLASH = Pattern.compile("((?:" + QUOTED + "|[^/\"])++)/(.*)");

  /** {@code 0/1, 1/0} or {@code a, b / x; c / y}. */
  private static final Pattern SHORT_PAIRS =
      Pattern.compile("(?:[\\p{L}\\p{N}_, ]++/ ?+(?:[\\p{L}\\p{N}_]++|-)(?:[,; ]++|$)){2,100}+");

  private MealyLabel() {}

  /**
   * @param inputs reads a list of symbols
   */
  public static List<Arrow.Part> read(String label, Function<String, List<String>> inputs) {
    List<Arrow.Part> parts = new ArrayList<>();
    int at = 0;
    for (Matcher part = PART.matcher(label);
        part.region(at, label.length()).lookingAt();
        at = part.end()) {
      parts.add(new Arrow.Part(inputs.apply(part.group(1).strip()), output(part.group(2))));
    }
    String silent = at == 0 ? label : label.substring(at).replaceFirst("^[\\s,;]++", "");
    if (parts.isEmpty() || !silent.isEmpty()) {
      parts.add(new Arrow.Part(inputs.apply(silent), null));
    }
    return parts;
  }

  /**
   * As tools write it. Each line is cut at its first slash, since an output may have commas and
   * slashes, unless it plainly lists several short pairs.
   */
  public static List<Arrow.Part> ofTool(String label) {
    List<Arrow.Part> parts = new ArrayList<>();
    for (String line : label.strip().split("\n", -1)) {
      Matcher cut = FIRST_SLASH.matcher(line);
      if (SHORT_PAIRS.matcher(line.strip()).matches() || !cut.matches()) {
        parts.addAll(
            line.isBlank() && !label.isBlank() ? List.of() : read(line, LabelList::strict));
      } else {
        parts.add(
            new Arrow.Part(
                LabelList.strict(cut.group(1).replace(" | ", ",")), output(cut.group(2))));
      }
    }
    return parts;
  }

  /** So that {@link #ofTool} reads it back, with no quotes if that is possible. */
  public static String forTool(Arrow.Part part) {
    String plain = part.symbols().get(0) + (part.output() == null ? "" : " / " + part.output());
    return ofTool(plain).equals(List.of(part)) ? plain : write(List.of(part), "");
  }

  /** Null for nothing, a dash or ε. */
  public static @Nullable String output(String written) {
    String bare = written.strip();
    String output = Quoting.typed(bare);
    return output.isEmpty() || bare.matches("[-–—εϵλ]") ? null : output;
  }

  /** So that it reads back, with lists in Nerode's notation. */
  public static String write(List<Arrow.Part> parts, String separator) {
    return parts.stream()
        .map(part -> Quoting.symbols(part.symbols()) + Output.suffix(part.output()))
        .collect(Collectors.joining(separator));
  }
}
