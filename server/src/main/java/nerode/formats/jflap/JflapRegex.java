package nerode.formats.jflap;

import java.util.ArrayList;
import java.util.List;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.Imported;
import nerode.formats.common.Labels;
import nerode.formats.common.Translation;
import nerode.formats.common.Unreadable;
import nerode.formats.common.Warning;
import nerode.syntax.Quoting;
import nerode.syntax.RegexWriter;
import nerode.syntax.Signs;

/**
 * Translates a JFLAP regular expression, in which + is union, ! is ε and every character other than
 * * and the parentheses is a symbol.
 */
final class JflapRegex {
  /** Symbols to JFLAP, though nobody who types them means that. */
  private static final String DOUBTFUL = " \t\n\r\u00A0|";

  private JflapRegex() {}

  static Imported read(XmlElement root, List<String> comments, ForeignFile file) throws Unreadable {
    Labels labels = file.options().labels();
    XmlElement element = root.first("expression");
    if (element == null) {
      throw new Unreadable("it has no <expression>");
    }
    String written = Quoting.normalized(element.text());
    String meant = written.replaceAll("[\\s\\u00A0]", "").replace('|', '+');
    List<Warning> warnings = new ArrayList<>();
    if (labels == null
        && written
            .chars()
            .anyMatch(c -> DOUBTFUL.indexOf(c) >= 0 || Signs.isEmptySet(Character.toString(c)))) {
      warnings.add(
          new Warning(
              element.line(),
              "In the expression %s a space, | or ∅ is read as a symbol, as in JFLAP; %s ignores spaces, and reads | as union and ∅ as the empty language"
                  .formatted(Unreadable.quote(written), file.options().names().labels(Labels.LIST)),
              written,
              Labels.LIST));
    }
    boolean asMeant = labels == Labels.LIST;
    Translation text = new Translation();
    comments.forEach(comment -> text.addComment(comment.strip(), 0));
    text.addComment("In JFLAP's notation: " + written, element.line());
    text.add(
        "dfa %s = /%s/"
            .formatted(
                Quoting.name(file.name()),
                translate(asMeant ? meant : written, asMeant, element.line())),
        element.line());
    return new Imported(null, warnings, List.of(), () -> text);
  }

  private static String translate(String expression, boolean hasEmptySet, int line)
      throws Unreadable {
    StringBuilder regex = new StringBuilder();
    int depth = 0;
    int previous = '(';
    // The closing parenthesis checks the end of the expression like that of any group.
    int[] characters = (expression + ")").codePoints().toArray();
    for (int at = 0; at < characters.length; at++) {
      int c = characters[at];
      boolean wantsOperand = previous == '(' || previous == '+';
      depth += Boolean.compare(c == '(', c == ')');
      if ((depth < 0) != (at == characters.length - 1)) {
        throw new Unreadable(line, "the parentheses of its expression do not match");
      } else if ((wantsOperand && (c == '+' || c == '*')) || (previous == '+' && c == ')')) {
        throw new Unreadable(
            line,
            "a + or * in its expression lacks an operand. In JFLAP + is union, and ! the empty"
                + " string");
      }
      regex.append(translated(c, previous, hasEmptySet));
      previous = c;
    }
    return regex.substring(0, regex.length() - 1);
  }

  private static String translated(int c, int previous, boolean hasEmptySet) {
    String character = Character.toString(c);
    return switch (c) {
      case '(' -> "(";
      case ')' -> previous == '(' ? "ε)" : ")";
      case '+' -> "|";
      case '*' -> previous == '*' ? "" : "*";
      case '!', 'λ', 'ε' -> "ε";
      default -> hasEmptySet && Signs.isEmptySet(character) ? "∅" : RegexWriter.symbol(character);
    };
  }
}
