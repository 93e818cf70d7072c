package nerode.formats.tikz;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.formats.common.Unreadable;
import nerode.text.Tex;
import org.jspecify.annotations.Nullable;

/** The styles that a document defines, and options with them written out. */
final class TikzStyles {
  /** The {@code /.} of {@code name/.style=} or {@code name/.append style=}. */
  private static final Pattern STYLE_SIGN = Pattern.compile("/\\.(?=(append )?style ?=)");

  private static final int DEEPEST = 4;
  private static final int MOST_OPTIONS = 200;

  /** {@code \tikzstyle{name}+=} or {@code \tikzset}, up to its options. */
  static final Pattern DEFINITION =
      Pattern.compile(
          "\\\\tikzstyle\\s*+\\{?([^{}=\\[]{1,80}?)}?\\s*+(\\+?)=?\\s*+(?=\\[)|\\\\tikzset\\s*+(?=\\{)");

  private final Map<String, List<String>> styles = new HashMap<>();

  private final @Nullable TikzStyles outer;

  /** The options that hold for every path here. */
  final List<String> everywhere = new ArrayList<>();

  TikzStyles(@Nullable TikzStyles outer) {
    this.outer = outer;
    everywhere.addAll(outer == null ? List.of() : outer.everywhere);
  }

  void defineAllIn(String text) throws Unreadable {
    Matcher found = DEFINITION.matcher(text);
    for (int at = 0; found.find(at); ) {
      at = read(found, text, everywhere);
    }
  }

  /**
   * Reads a match of {@link #DEFINITION}, adds any plain options to a list, and returns its end.
   */
  int read(Matcher found, String text, List<String> plain) throws Unreadable {
    int end = TexSource.endOfGroup(text, found.end(), 0);
    String inside = text.substring(found.end() + 1, end - 1);
    if (found.group(1) != null) {
      define(found.group(1).strip(), inside, !found.group(2).isEmpty());
    } else {
      options(inside).stream().limit(Math.max(0, MOST_OPTIONS - plain.size())).forEach(plain::add);
    }
    return end;
  }

  /** The styles of a picture or a scope, whose own definitions end with it. */
  TikzStyles inner() {
    return new TikzStyles(this);
  }

  boolean isDefined(String name) {
    return styles.containsKey(name) || (outer != null && outer.isDefined(name));
  }

  private List<String> meaning(String name) {
    return styles.containsKey(name) || outer == null
        ? styles.getOrDefault(name, List.of())
        : outer.meaning(name);
  }

  /**
   * The options of a list, each followed by those that it stands for. Its definitions take effect.
   */
  List<String> options(String list) {
    List<String> options = new ArrayList<>();
    for (String option : split(list)) {
      String[] definition = STYLE_SIGN.split(option, 2);
      if (definition.length == 2) {
        String value = definition[1].substring(definition[1].indexOf('=') + 1).strip();
        define(
            definition[0].strip(),
            value.startsWith("{") && value.endsWith("}")
                ? value.substring(1, value.length() - 1)
                : value,
            definition[1].startsWith("append"));
      } else {
        add(option, options, 0);
      }
    }
    return options;
  }

  private void define(String name, String list, boolean appends) {
    List<String> options = new ArrayList<>(appends ? meaning(name) : List.of());
    options.addAll(split(list));
    styles.put(name, options.subList(0, Math.min(options.size(), MOST_OPTIONS)));
  }

  private void add(String option, List<String> options, int depth) {
    options.add(option);
    // A document may restyle the library's own marks; they still mean what they say.
    List<String> meant =
        depth == DEEPEST || option.equals("initial") || option.equals("accepting")
            ? List.of()
            : meaning(option.split("=", 2)[0].strip());
    if (option.equals("state") && depth < DEEPEST && isDefined("every state")) {
      add("every state", options, depth + 1);
    }
    for (int index = 0; index < meant.size() && options.size() < MOST_OPTIONS; index++) {
      add(meant.get(index), options, depth + 1);
    }
  }

  private static List<String> split(String list) {
    List<String> options = new ArrayList<>();
    for (String part : Tex.split(list, ",")) {
      String last = options.isEmpty() ? "" : options.get(options.size() - 1);
      // A comma between the quotes of a label parts nothing.
      if (last.startsWith("\"") && last.indexOf('"', 1) < 0 && last.length() < 1_000) {
        options.set(options.size() - 1, last + "," + part.stripTrailing());
      } else {
        options.add(part.strip().replaceAll("\\s++", " "));
      }
    }
    return options;
  }
}
