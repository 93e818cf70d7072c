package nerode.page;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.text.Tex;

/** Turns any text into LaTeX that prints it, under pdfLaTeX too. */
final class LatexText {
  /** A piece of code that is longer than this may break at the end of a line. */
  private static final int LONGEST_UNBROKEN = 18;

  private static final int CODE_POINT_WIDTH = "[U+0000]".length();
  private static final Pattern SUBSCRIPT = Pattern.compile("_(\\d\\d+)");

  /** The Latin letters that LaTeX's T1 encoding cannot make. */
  private static final String MISSING_LETTERS = "ĦħĲĳĸĿŀŉŦŧ";

  private LatexText() {}

  static String of(Text.Piece piece) {
    return switch (piece.kind()) {
      case WORDS ->
          piece.text().codePoints().mapToObj(LatexText::character).collect(Collectors.joining());
      case CODE -> code(piece.text());
      case MATH -> math(piece.text());
    };
  }

  /** At most how many typewriter characters would take the same room. */
  static int width(Text text) {
    return text.plain().codePoints().map(LatexText::width).sum();
  }

  private static int width(int c) {
    if (Tex.inMath(c) != null) {
      return 2;
    }
    return Tex.inText(c) != null || isItself(c) ? 1 : CODE_POINT_WIDTH;
  }

  private static String code(String text) {
    StringBuilder latex = new StringBuilder("\\texttt{");
    boolean isLong = text.codePoints().map(LatexText::width).sum() > LONGEST_UNBROKEN;
    int unbroken = 0;
    int previous = 0;
    for (int c : text.codePoints().toArray()) {
      boolean atOperator = unbroken > LONGEST_UNBROKEN / 2 && (previous == '|' || c == '(');
      if (isLong && c != ' ' && (atOperator || unbroken + width(c) > LONGEST_UNBROKEN)) {
        latex.append("\\allowbreak ");
        unbroken = 0;
      }
      if (c == ' ') {
        latex.append(isLong ? "\\ " : "~");
      } else if (c == '\'') {
        latex.append("\\textquotesingle{}");
      } else {
        // Two hyphens or two commas would form a ligature.
        latex.append(c == previous && (c == '-' || c == ',') ? "{}" : "").append(character(c));
      }
      unbroken = c == ' ' ? 0 : unbroken + width(c);
      previous = c;
    }
    return latex.append('}').toString();
  }

  private static String math(String formula) {
    String latex =
        formula
            .codePoints()
            .mapToObj(c -> Tex.inMath(c) != null ? Tex.inMath(c) + " " : Character.toString(c))
            .collect(Collectors.joining())
            .replace("{}^", "^")
            .replace("…", "\\cdots ");
    // After a letter a star is Kleene's; by itself it marks an accepting state.
    latex = formula.length() > 1 ? latex.replace("*", "^*") : latex;
    return "$" + SUBSCRIPT.matcher(latex).replaceAll("_{$1}").replaceAll(" +", " ").strip() + "$";
  }

  private static String character(int c) {
    String text = Tex.inText(c);
    String math = Tex.inMath(c);
    if (text != null || math != null) {
      return text != null ? text : "$" + math + "$";
    }
    return isItself(c) ? Character.toString(c) : String.format(Locale.ROOT, "\\codepoint{%04X}", c);
  }

  private static boolean isItself(int c) {
    return c < 0x7F
        || (c >= 'À' && c <= 'ž' && Character.isLetter(c) && MISSING_LETTERS.indexOf(c) < 0);
  }
}
