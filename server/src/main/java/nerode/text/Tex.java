package nerode.text;

import java.util.HashMap;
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

  private Tex() {}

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
