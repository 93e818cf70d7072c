package nerode.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import nerode.automata.regex.Repeats;
import nerode.automata.regex.Term;

/**
 * Writes a regex, without its slashes, so that it reads back the same. A plus never stands where it
 * could be taken for union.
 */
public final class RegexWriter {
  private static final String OPERATOR_LETTERS = "εϵλΣⁿΦφϕø";

  private final List<String> alphabet;
  private final StringBuilder text = new StringBuilder();
  private final Repeats repeats = new Repeats();

  /** From loosest to tightest: what may stand in a place without parentheses. */
  private enum Binding {
    CHOICE,
    SEQUENCE,
    ATOM
  }

  private RegexWriter(List<String> alphabet) {
    this.alphabet = alphabet;
  }

  public static String write(Term term, List<String> alphabet) {
    RegexWriter writer = new RegexWriter(alphabet);
    writer.write(term, Binding.CHOICE);
    return writer.text.toString();
  }

  public static String symbol(String symbol) {
    int first = symbol.codePointAt(0);
    boolean joinsPrevious = isMark(first) || (first >= 0x1160 && first <= 0x11FF);
    if (!Symbols.isCharacter(symbol)
        || joinsPrevious
        || (first > 0xFFFF && !Quoting.visible(first).equals(symbol))) {
      return symbol
          .codePoints()
          .mapToObj(c -> "\\/>".indexOf(c) >= 0 ? "\\" + (char) c : Quoting.visible(c))
          .collect(Collectors.joining("", "<", ">"));
    } else if ("\n\r\t".contains(symbol)) {
      return "\\" + "nrt".charAt("\n\r\t".indexOf(symbol));
    } else if (!Quoting.visible(first).equals(symbol)) {
      return Quoting.visible(first);
    }
    boolean literal =
        (first == '_' || Character.isLetterOrDigit(first))
            && !OPERATOR_LETTERS.contains(symbol)
            && Signs.meant(symbol) == null;
    return literal ? symbol : "\\" + symbol;
  }

  private static boolean isMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  private void write(Term term, Binding place) {
    List<Term> parts = term.parts();
    if (term.kind() == Term.Kind.SYMBOLS) {
      writeSymbols(Arrays.stream(term.symbols()).mapToObj(alphabet::get).toList(), place);
    } else if (parts.isEmpty()) {
      text.append(term.isEpsilon() ? "ε" : "∅");
    } else if (term.kind() == Term.Kind.STAR) {
      write(parts.get(0), Binding.ATOM);
      text.append('*');
    } else if (term.kind() == Term.Kind.CONCAT) {
      writeSequence(parts, place == Binding.ATOM);
    } else if (repeats.longest(List.of(term), 0).isWorthACount()) {
      writeSequence(List.of(term), place == Binding.ATOM);
    } else if (parts.stream().anyMatch(Term::isEpsilon)) {
      writeOptional(parts.stream().filter(part -> !part.isEpsilon()).toList());

    } else {
      writeOptions(parts, Binding.CHOICE, place != Binding.CHOICE);
    }
  }

  private void writeOptional(List<Term> options) {
    boolean several = options.size() > 1;
    writeOptions(options, several ? Binding.CHOICE : Binding.ATOM, several);
    text.append('?');
  }

  private void writeSequence(List<Term> factors, boolean grouped) {
    text.append(grouped ? "(" : "");
    for (int at = 0; at < factors.size(); ) {
      Repeats.Repeat run = repeats.longest(factors, at);
      if (run.isWorthACount()) {
        at += run.factors();
        writeCounted(run, at == factors.size());
      } else {
        write(factors.get(at++), Binding.SEQUENCE);
      }
    }
    text.append(grouped ? ")" : "");
  }

  private void writeCounted(Repeats.Repeat run, boolean isLast) {
    Term first = run.body().get(0);
    if (run.body().size() == 1
        && first.kind() != Term.Kind.STAR
        && first.parts().stream().noneMatch(Term::isEpsilon)) {
      write(first, Binding.ATOM);
    } else {
      writeSequence(run.body(), true);
    }
    boolean isUnbounded = run.max() == Repeats.UNBOUNDED;
    if (isUnbounded) {
      text.append(run.min() == 1 && isLast ? "+" : "{" + run.min() + ",}");
    } else {
      text.append("{" + run.min() + (run.max() > run.min() ? "," + run.max() : "") + "}");
    }
  }

  private void writeOptions(List<Term> parts, Binding inner, boolean grouped) {
    text.append(grouped ? "(" : "");
    for (int index = 0; index < parts.size(); index++) {
      text.append(index > 0 ? "|" : "");
      write(parts.get(index), inner);
    }
    text.append(grouped ? ")" : "");
  }

  private void writeSymbols(List<String> symbols, Binding place) {
    if (symbols.size() <= 3) {
      boolean grouped = symbols.size() > 1 && place != Binding.CHOICE;
      text.append(
          symbols.stream()
              .map(RegexWriter::symbol)
              .collect(Collectors.joining("|", grouped ? "(" : "", grouped ? ")" : "")));
      return;
    }
    text.append('[').append(members(symbols)).append(']');
  }

  /** What stands between brackets for some symbols, with runs as ranges. */
  public static String members(List<String> symbols) {
    return Quoting.runs(symbols, 3, RegexWriter::symbol, "", "-");
  }
}
