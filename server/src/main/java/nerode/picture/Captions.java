package nerode.picture;

import java.util.ArrayList;
import java.util.List;
import nerode.model.Arrow;
import nerode.model.Machine;
import nerode.syntax.Quoting;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** The text on states and arrows. It has quotes only where it would be misread without them. */
public final class Captions {
  private static final int LONGEST_NAME = 48;
  private static final int LONGEST_LINE = 24;
  private static final int MOST_LINES = 8;
  private static final int SHORTEST_RANGE = 4;
  private static final String VISIBLE_SPACE = "␣";

  /** Stands for what is left out. */
  static final String CUT = "…";

  /** No caption has it, as it is invisible. */
  private static final String SEPARATOR = "\n";

  private Captions() {}

  public static String ofState(String name) {
    return Prose.shorten(isVisible(name) ? name : Quoting.quoted(name), LONGEST_NAME);
  }

  /** A state's name and, under it, any output. */
  public static List<String> ofState(Machine machine, int state) {
    String name = ofState(machine.states().get(state));
    String output = ofOutput(machine, state);
    return output == null ? List.of(name) : List.of(name, output);
  }

  public static @Nullable String ofOutput(Machine machine, int state) {
    String output = machine.outputOf(state);
    return output == null ? null : "/ " + ofState(output);
  }

  /** The lines on an arrow. In a Mealy machine, each output ends a line. */
  public static List<String> ofArrow(Machine machine, Arrow arrow) {
    List<String> lines = new ArrayList<>();
    for (Arrow.Part part : arrow.parts(machine)) {
      if (lines.size() >= MOST_LINES) {
        lines.add(CUT);
        break;
      }
      lines.addAll(ofSymbols(part.symbols()));
      if (part.output() != null) {
        lines.add(lines.remove(lines.size() - 1) + " / " + ofState(part.output()));
      }
    }
    return lines;
  }

  /** The lines on an arrow, with ranges such as {@code a..z}. */
  public static List<String> ofSymbols(List<String> symbols) {
    boolean isAlone = symbols.size() == 1;
    String items =
        Quoting.runs(symbols, SHORTEST_RANGE, each -> symbol(each, isAlone), SEPARATOR, "..");
    return wrapped(List.of(items.split(SEPARATOR, -1)));
  }

  /** A list with commas, broken into lines between its items. A very long one is cut short. */
  public static List<String> wrapped(List<String> items) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String whole : items) {
      String item = Prose.shorten(whole, LONGEST_NAME);
      if (line.isEmpty()) {
        line = item;
      } else if (line.length() + 2 + item.length() <= LONGEST_LINE) {
        line += ", " + item;
      } else if (lines.size() + 1 < MOST_LINES) {
        lines.add(line + ",");
        line = item;
      } else {
        line += ", " + CUT;
        break;
      }
    }
    lines.add(line);
    return lines;
  }

  private static String symbol(String symbol, boolean isAlone) {
    if (symbol.equals(Arrow.EPSILON)) {
      return "ε";
    } else if (symbol.equals(" ")) {
      return VISIBLE_SPACE;
    }
    return isVisible(symbol) && !looksLikeNotation(symbol, isAlone)
        ? symbol
        : Quoting.quoted(symbol);
  }

  /** Whether it would be taken for an ε-move, a space, a range or a list. */
  private static boolean looksLikeNotation(String symbol, boolean isAlone) {
    if (symbol.equals(",")) {
      return !isAlone;
    }
    return symbol.equals("ε")
        || symbol.equals("ϵ")
        || symbol.equals(VISIBLE_SPACE)
        || symbol.contains("..")
        || (symbol.contains(",") && !isBracketed(symbol));
  }

  /** Such as {@code (0,1)} or {@code send(a,b)}. */
  private static boolean isBracketed(String symbol) {
    String beforeComma = symbol.substring(0, symbol.indexOf(','));
    int kind = ")]}".indexOf(symbol.charAt(symbol.length() - 1));
    return kind >= 0
        && beforeComma.indexOf("([{".charAt(kind)) >= 0
        && symbol.indexOf(")]}".charAt(kind)) == symbol.length() - 1;
  }

  private static boolean isVisible(String text) {
    return !text.isEmpty()
        && text.strip().equals(text)
        && text.codePoints().allMatch(c -> Quoting.visible(c).equals(Character.toString(c)));
  }
}
