package nerode.formats.tikz;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.formats.common.Unreadable;
import nerode.text.Tex;

/** The styles that a document defines, and options with them written out. */
final class TikzStyles {
  private static final int DEEPEST = 4;
  private static final int MOST_OPTIONS = 200;
  private static final Pattern OLD_STYLE =
      Pattern.compile(
          "\\\\tikzstyle\\s*+\\{?([^{}=\\[]{1,80}?)}?\\s*+(\\+?)=?\\s*+(?=\\[)|\\\\tikzset\\s*+(?=\\{)");

  private final Map<String, List<String>> styles = new HashMap<>();

  /** What a document's {@code \tikzset} gives every picture. */
  final List<String> everywhere = new ArrayList<>();

  void defineAllIn(String text) throws Unreadable {
    Matcher found = OLD_STYLE.matcher(text);
    for (int at = 0; found.find(at); ) {
      at = TexSource.endOfGroup(text, found.end(), 0);
      String inside = text.substring(found.end() + 1, at - 1);
      if (found.group(1) != null) {
        define(found.group(1).strip(), inside, !found.group(2).isEmpty());
      } else if (everywhere.size() < MOST_OPTIONS) {
        everywhere.addAll(options(inside));
      }
    }
  }

  /**
   * The options of a list, each followed by those that it stands for. Its definitions take effect.
   */
  List<String> options(String list) {
    List<String> options = new ArrayList<>();
    for (String option : split(list)) {
      String[] definition = option.split("/\\.(?=(append )?style ?=)", 2);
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
    List<String> options =
        new ArrayList<>(appends ? styles.getOrDefault(name, List.of()) : List.of());
    options.addAll(split(list));
    styles.put(name, options.subList(0, Math.min(options.size(), MOST_OPTIONS)));
  }

  private void add(String option, List<String> options, int depth) {
    options.add(option);
    // A document may restyle the library's own marks; they still mean what they say.
    List<String> meant =
        depth == DEEPEST || option.matches("initial|accepting")
            ? List.of()
            : styles.getOrDefault(option.split("=", 2)[0].strip(), List.of());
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
