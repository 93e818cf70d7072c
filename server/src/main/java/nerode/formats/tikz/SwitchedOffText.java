package nerode.formats.tikz;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.syntax.YesNo;

/** Blanks out what LaTeX passes over or only prints, and keeps the line ends. */
final class SwitchedOffText {
  /** {@code \iffalse}, {@code \else}, {@code \begin{comment}}, or any escape such as {@code \\}. */
  private static final Pattern SWITCH =
      Pattern.compile(
          "\\\\(?:newif\\s*+\\\\\\w++|(if(?!thenelse|f\\b|toggle|bool)[A-Za-z]*+|else|fi)(?![A-Za-z])|begin\\s*+\\{(comment|verbatim)}|(end\\s*+\\{document})|.)");

  private final StringBuilder kept = new StringBuilder();

  /** For each open condition, whether its text is set. Only iftrue and iffalse are known. */
  private final Deque<YesNo> conditions = new ArrayDeque<>();

  private int switchedOff;

  private SwitchedOffText() {}

  static String removedFrom(String text) {
    SwitchedOffText reader = new SwitchedOffText();
    Matcher found = SWITCH.matcher(text);
    int at = 0;
    while (at < text.length() && found.find(at)) {
      reader.add(text.substring(at, found.start()), reader.switchedOff == 0);
      at = found.end();
      if (found.group(3) != null && reader.switchedOff == 0) {
        return reader.kept.toString();
      } else if (found.group(2) != null) {
        String closing = "\\end{" + found.group(2) + "}";
        int end = text.indexOf(closing, at);
        at = end < 0 ? text.length() : end + closing.length();
        reader.add(text.substring(found.start(), at), false);
      } else {
        reader.add(
            found.group(),
            found.group(1) == null ? reader.switchedOff == 0 : reader.turn(found.group(1)));
      }
    }
    reader.add(text.substring(at), reader.switchedOff == 0);
    return reader.kept.toString();
  }

  /** Returns whether the command stays, so that a picture can warn of it. */
  private boolean turn(String command) {
    boolean opens = command.startsWith("if");
    YesNo before = opens || conditions.isEmpty() ? YesNo.UNKNOWN : conditions.pop();
    YesNo after =
        switch (command) {
          case "iftrue" -> YesNo.YES;
          case "iffalse" -> YesNo.NO;
          case "else" -> before.negated();
          default -> YesNo.UNKNOWN;
        };
    if (!command.equals("fi")) {
      conditions.push(after);
    }
    switchedOff += Boolean.compare(after == YesNo.NO, before == YesNo.NO);
    return switchedOff == 0 && before.or(after) == YesNo.UNKNOWN;
  }

  private void add(String text, boolean isSet) {
    kept.append(isSet ? text : text.replaceAll("[^\\n]++", ""));
  }
}
