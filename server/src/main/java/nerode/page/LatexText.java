package nerode.page;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns any text into LaTeX that prints it, under pdfLaTeX too. */
final class LatexText {
  /** A piece of code that is longer than this may break at the end of a line. */
  private static final int LONGEST_UNBROKEN = 18;

  private static final int CODE_POINT_WIDTH = "[U+0000]".length();
  private static final Pattern SUBSCRIPT = Pattern.compile("_(\\d\\d+)");

  /** The Latin letters that LaTeX's T1 encoding cannot make. */
  private static final String MISSING_LETTERS = "ĦħĲĳĸĿŀŉŦŧ";

  private static final Map<Integer, String> TEXT =
      table(
          """
          #\\# $\\$ %\\% &\\& _\\_ {\\{ }\\} \\\\textbackslash{} ^\\textasciicircum{}
          ~\\textasciitilde{} <\\textless{} >\\textgreater{} |\\textbar{} "\\textquotedbl{}
          `\\textasciigrave{} –-- —\\textemdash{} …\\ldots{} §\\S{} £\\pounds{} €\\texteuro{}
          °\\textdegree{} µ\\textmu{}
          """);

  private static final Map<Integer, String> MATH =
      table(
          """
          α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ϵ\\epsilon ζ\\zeta η\\eta θ\\theta
          ι\\iota κ\\kappa λ\\lambda μ\\mu ν\\nu ξ\\xi π\\pi ρ\\rho σ\\sigma ς\\varsigma τ\\tau
          υ\\upsilon φ\\varphi ϕ\\phi χ\\chi ψ\\psi ω\\omega Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda
          Ξ\\Xi Π\\Pi Σ\\Sigma Υ\\Upsilon Φ\\Phi Ψ\\Psi Ω\\Omega ∅\\emptyset ∈\\in ≤\\leq ≥\\geq
          ≠\\neq ≡\\equiv ∼\\sim →\\rightarrow ←\\leftarrow ↑\\uparrow ↓\\downarrow ↦\\mapsto
          ·\\cdot ×\\times ¬\\neg ±\\pm ∧\\wedge ∨\\vee ∪\\cup ∩\\cap ⊥\\bot ⊤\\top ⊢\\vdash
          ⊣\\dashv ∞\\infty □\\square ✓\\checkmark ′{}' ⁱ{}^i ⁿ{}^n
          ⁰{}^0 ¹{}^1 ²{}^2 ³{}^3 ⁴{}^4 ⁵{}^5 ⁶{}^6 ⁷{}^7 ⁸{}^8 ⁹{}^9
          ₀{}_0 ₁{}_1 ₂{}_2 ₃{}_3 ₄{}_4 ₅{}_5 ₆{}_6 ₇{}_7 ₈{}_8 ₉{}_9
          """);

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
    if (MATH.containsKey(c)) {
      return 2;
    }
    return TEXT.containsKey(c) || isItself(c) ? 1 : CODE_POINT_WIDTH;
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
            .mapToObj(c -> MATH.containsKey(c) ? MATH.get(c) + " " : Character.toString(c))
            .collect(Collectors.joining())
            .replace("{}^", "^")
            .replace("…", "\\cdots ");
    // After a letter a star is Kleene's; by itself it marks an accepting state.
    latex = formula.length() > 1 ? latex.replace("*", "^*") : latex;
    return "$" + SUBSCRIPT.matcher(latex).replaceAll("_{$1}").replaceAll(" +", " ").strip() + "$";
  }

  private static String character(int c) {
    if (TEXT.containsKey(c)) {
      return TEXT.get(c);
    } else if (MATH.containsKey(c)) {
      return "$" + MATH.get(c) + "$";
    }
    return isItself(c) ? Character.toString(c) : String.format(Locale.ROOT, "\\codepoint{%04X}", c);
  }

  private static boolean isItself(int c) {
    return c < 0x7F
        || (c >= 'À' && c <= 'ž' && Character.isLetter(c) && MISSING_LETTERS.indexOf(c) < 0);
  }

  /** Each entry is a character followed by its LaTeX. */
  private static Map<Integer, String> table(String entries) {
    Map<Integer, String> table = new HashMap<>();
    for (String entry : entries.strip().split("\\s+", -1)) {
      table.put(entry.codePointAt(0), entry.substring(1));
    }
    return table;
  }
}
