package nerode.formats.tikz;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.model.Arrow;
import nerode.syntax.Quoting;
import nerode.syntax.Signs;
import nerode.text.Tex;
import org.jspecify.annotations.Nullable;

/** Sets names in LaTeX with no package: as mathematics where they look like it, else as text. */
public final class TikzLabels {
  /** Sets a character that pdfLaTeX may lack: itself on a Unicode engine, and else its number. */
  static final String UNICODE_MACRO =
      "\\providecommand{\\unicodechar}[2]{\\ifdefined\\Umathchar#1\\else\\texttt{U+#2}\\fi}";

  /** {@code q_0'}: its letter, its index and its primes. */
  private static final Pattern INDEXED = Pattern.compile("(\\p{L})_?+([0-9₀-₉]*+)('*+)");

  /** The accents and letters that LaTeX's default fonts have. */
  private static final Pattern LATIN =
      Pattern.compile(
          "[ßæÆøØœŒłŁ]|[aeiouAEIOU][\u0300\u0301\u0302\u0308]|[aonAON]\u0303|[aAuU]\u030A"
              + "|[cCsS]\u0327|[cnszyCNSZY]\u0301|[cdenrstzCDENRSTZ]\u030C");

  private boolean needsUnicodeMacro;

  boolean needsUnicodeMacro() {
    return needsUnicodeMacro;
  }

  /** For a node: q0 is q₀, and so is each member of a set such as {q0,q1}. */
  public String state(String name) {
    String math = asMath(name);
    if (math == null && name.startsWith("{") && name.endsWith("}")) {
      math = asSet(name.substring(1, name.length() - 1));
    }
    return math != null ? "$" + math + "$" : text(name);
  }

  public String label(List<String> symbols) {
    return "$" + Quoting.runs(symbols, 4, this::symbol, ", ", ", \\ldots, ") + "$";
  }

  /** What follows a label or a state's name; nothing for no output. */
  String output(@Nullable String output) {
    return output == null ? "" : "$\\,/\\," + symbol(output) + "$";
  }

  String text(String text) {
    StringBuilder result = new StringBuilder();
    int previous = ' ';
    for (int c : text.codePoints().toArray()) {
      // Two hyphens would be a dash, and two spaces one.
      result.append(c == '-' && previous == '-' ? "{}" : "");
      result.append(c == ' ' && previous == ' ' ? "\\ " : character(c));
      previous = c;
    }
    return result.toString();
  }

  String symbol(String symbol) {
    if (symbol.equals(Arrow.EPSILON)) {
      return "\\varepsilon";
    } else if (symbol.equals(" ")) {
      return "\\mbox{\\textvisiblespace}";
    } else if (symbol.equals(",") || Signs.isEpsilonLabel(symbol)) {
      return "\\mbox{`" + text(symbol) + "'}";
    }
    String math = symbol.length() == 1 ? asMath(symbol) : null;
    return math != null ? math : "\\mbox{" + text(symbol) + "}";
  }

  private static @Nullable String asSet(String inside) {
    List<String> members = new ArrayList<>();
    for (String member : inside.isEmpty() ? new String[0] : inside.split(",", -1)) {
      String math = asMath(member.strip());
      if (math == null) {
        return null;
      }
      members.add(math);
    }
    return members.isEmpty() ? "\\emptyset" : "\\{" + String.join(", ", members) + "\\}";
  }

  private static @Nullable String asMath(String name) {
    Matcher parts = INDEXED.matcher(name);
    if (!parts.matches()) {
      return name.matches("[0-9]++") ? name : null;
    }
    String letter = parts.group(1);
    String greek = greek(letter.codePointAt(0));
    String index = Normalizer.normalize(parts.group(2), Normalizer.Form.NFKC);
    if ((greek == null && letter.charAt(0) > 'z') || (index.isEmpty() && name.contains("_"))) {
      return null;
    }
    String subscript = index.length() == 1 ? "_" + index : "_{" + index + "}";
    return (greek == null ? letter : greek) + (index.isEmpty() ? "" : subscript) + parts.group(3);
  }

  private String character(int c) {
    String character = Character.toString(c);
    if (Tex.needsBackslash(c)) {
      return "\\" + character;
    } else if ("\\^~\"<>|`'".contains(character)) {
      // Only the typewriter font has all of these, and none is active or a ligature this way.
      return "\\texttt{\\char" + (c == '\'' ? "39" : c) + "}";
    } else if (greek(c) != null) {
      return "$" + greek(c) + "$";
    } else if (c >= '₀' && c <= '₉') {
      return "\\textsubscript{" + (c - '₀') + "}";
    } else if (Character.isISOControl(c) || !Quoting.visible(c).equals(character)) {
      return "\\texttt{U+%04X}".formatted(c);
    } else if (c < 0x80
        || LATIN.matcher(Normalizer.normalize(character, Normalizer.Form.NFD)).matches()) {
      return character;
    }
    needsUnicodeMacro = true;
    return "\\unicodechar{%s}{%04X}".formatted(character, c);
  }

  private static @Nullable String greek(int c) {
    return (c >= 'Α' && c <= 'ϵ') || c == '∅' ? Tex.inMath(c) : null;
  }
}
