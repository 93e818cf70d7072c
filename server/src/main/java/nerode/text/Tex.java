package nerode.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Characters as LaTeX spells them. */
public final class Tex {
  private static final Map<Integer, String> MATH =
      table(
          """
      α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ϵ\\epsilon ζ\\zeta η\\eta θ\\theta
      ι\\iota κ\\kappa λ\\lambda μ\\mu ν\\nu ξ\\xi π\\pi ρ\\rho σ\\sigma ς\\varsigma τ\\tau
      υ\\upsilon φ\\varphi ϕ\\phi χ\\chi ψ\\psi ω\\omega Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda
      Ξ\\Xi Π\\Pi Σ\\Sigma Υ\\Upsilon Φ\\Phi Ψ\\Psi Ω\\Omega ∅\\emptyset ∈\\in ≤\\leq ≥\\geq
      ≠\\neq ≡\\equiv ∼\\sim →\\rightarrow ←\\leftarrow ↑\\uparrow ↓\\downarrow ↦\\mapsto
      ·\\cdot ×\\times ¬\\neg ±\\pm ∧\\wedge ∨\\vee ∪\\cup ∩\\cap ⊥\\bot ⊤\\top ⊢\\vdash
      ⊣\\dashv ∞\\infty □\\square ✓\\checkmark ′{}' ⁱ{}^i ⁿ{}^n ⁰{}^0 ¹{}^1 ²{}^2 ³{}^3 ⁴{}^4
      ⁵{}^5 ⁶{}^6 ⁷{}^7 ⁸{}^8 ⁹{}^9 ₀{}_0 ₁{}_1 ₂{}_2 ₃{}_3 ₄{}_4 ₅{}_5 ₆{}_6 ₇{}_7 ₈{}_8 ₉{}_9
      """);

  /** These need the T1 encoding. */
  private static final Map<Integer, String> TEXT =
      table(
          """
      \\\\textbackslash{} ^\\textasciicircum{} ~\\textasciitilde{} <\\textless{} >\\textgreater{}
      |\\textbar{} "\\textquotedbl{} `\\textasciigrave{} –-- —\\textemdash{} …\\ldots{} §\\S{}
      £\\pounds{} €\\texteuro{} °\\textdegree{} µ\\textmu{}
      """);

  /** Other commands for a character, which are only read. */
  private static final String SYNONYMS =
      """
    →\\to →\\longrightarrow →\\Rightarrow →\\Longrightarrow →\\implies →\\longmapsto →\\rightarrowtail
    →\\textrightarrow →\\rightharpoonup →\\triangleright →\\blacktriangleright ←\\gets ↔\\leftrightarrow ∅\\varnothing ∅\\empty ∅\\O
    *\\ast *\\star *\\bigstar *\\textasteriskcentered |\\mid |\\vert |\\lvert |\\rvert '\\prime …\\dots …\\cdots …\\dotsc ∘\\circ
    ⟨\\langle ⟩\\rangle {\\lbrace }\\rbrace [\\lbrack ]\\rbrack :\\colon =\\coloneqq \\\\setminus \\\\backslash ∪\\bigcup
    ε\\eps ε\\textepsilon ε\\upvarepsilon ε\\upepsilon ∑\\sum ∨\\lor ∧\\land ¬\\lnot ≤\\le ≥\\ge ≠\\ne ␣\\textvisiblespace
    -\\textendash _\\textunderscore $\\textdollar ⊆\\subseteq ⊂\\subset
    """;

  private static final Map<String, String> BY_COMMAND = new HashMap<>();

  static {
    for (Map<Integer, String> table : List.of(MATH, TEXT)) {
      table.forEach((c, latex) -> BY_COMMAND.put(latex.replace("{}", ""), Character.toString(c)));
    }
    for (String entry : SYNONYMS.strip().split("\\s+", -1)) {
      BY_COMMAND.put(entry.substring(1), entry.substring(0, 1));
    }
  }

  private Tex() {}

  /** The character that a command such as {@code \alpha} sets, or null. */
  public static @Nullable String character(String command) {
    return BY_COMMAND.get(command);
  }

  /** Just past the bracket that closes the one at an index, or -1. Braces hide what is in them. */
  public static int endOfGroup(String text, int open) {
    char opener = text.charAt(open);
    char closer =
        switch (opener) {
          case '[' -> ']';
          case '(' -> ')';
          default -> '}';
        };
    int braces = 0;
    int depth = 0;
    for (int at = open; at < text.length() && braces >= 0; at++) {
      char c = text.charAt(at);
      if (c == '\\') {
        at++;
      } else if (braces == 0 && (c == opener || c == closer)) {
        depth += c == opener ? 1 : -1;
        if (depth == 0) {
          return at + 1;
        }
      } else {
        braces += changeOfDepth(c);
      }
    }
    return -1;
  }

  /** The parts between the separators that stand outside all braces. */
  public static List<String> split(String text, String separator) {
    List<String> parts = new ArrayList<>();
    int from = 0;
    for (int at = 0, braces = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (braces == 0 && text.startsWith(separator, at)) {
        parts.add(text.substring(from, at));
        at += separator.length() - 1;
        from = at + 1;
      } else if (c == '\\') {
        at++;
      } else {
        braces = Math.max(0, braces + changeOfDepth(c));
      }
    }
    parts.add(text.substring(from));
    return parts;
  }

  private static int changeOfDepth(char c) {
    return switch (c) {
      case '{' -> 1;
      case '}' -> -1;
      default -> 0;
    };
  }

  /** Whether a character is LaTeX's own unless a backslash stands before it. */
  public static boolean needsBackslash(int c) {
    return "#$%&_{}".indexOf(c) >= 0;
  }

  /** Null if it has no spelling of its own in a formula. */
  public static @Nullable String inMath(int c) {
    return MATH.get(c);
  }

  /** Null if it has no spelling of its own in text. */
  public static @Nullable String inText(int c) {
    return needsBackslash(c) ? "\\" + (char) c : TEXT.get(c);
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
