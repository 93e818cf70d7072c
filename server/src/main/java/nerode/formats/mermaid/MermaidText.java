package nerode.formats.mermaid;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.syntax.Quoting;
import nerode.text.Entities;
import nerode.text.Markup;
import org.jspecify.annotations.Nullable;

/** The text that Mermaid shows for a name or a label. */
final class MermaidText {
  /** {@code "a"} or {@code "`a`"}, with the text as its group. */
  private static final Pattern QUOTED = Pattern.compile("^\"`?(.*?)`?\"$");

  /** {@code <br/>} or {@code \n}. */
  private static final Pattern LINE_BREAK = Pattern.compile("(?i)<br\\s*+/?>|\\\\n");

  /** {@code #quot;} or {@code #124;}: Mermaid writes an entity with # in place of &amp;. */
  private static final Pattern ENTITY = Pattern.compile("&?#(\\w++);");

  private MermaidText() {}

  /** What an entity spells is never markup. */
  static String shown(@Nullable String written) {
    String bare = written == null ? "" : QUOTED.matcher(written.strip()).replaceFirst("$1");
    String text = LINE_BREAK.matcher(bare).replaceAll("\n");
    String decoded =
        ENTITY
            .matcher(text)
            .replaceAll(entity -> Matcher.quoteReplacement(decoded(entity.group(1))));
    boolean hasMarkup =
        !ENTITY.matcher(text).find() && text.chars().anyMatch(c -> "$<&`*\\".indexOf(c) >= 0);
    return Quoting.normalized(hasMarkup ? Markup.plain(text) : decoded).strip();
  }

  private static String decoded(String name) {
    return Entities.decode((name.matches("\\d+|x.+") ? "&#" : "&") + name + ";");
  }
}
