package nerode.analysis.expectations;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import nerode.model.Alphabet;
import nerode.syntax.Expectation;
import nerode.syntax.Expression;
import nerode.syntax.Label;
import nerode.syntax.Located;
import nerode.syntax.Name;
import nerode.syntax.Problem;
import nerode.syntax.Problem.Correction;
import nerode.syntax.Quoting;
import nerode.syntax.Regex;
import nerode.syntax.RegexWriter;
import nerode.syntax.StringLiteral;
import nerode.syntax.Symbols;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** Finds the strings and regexes of an expectation that use symbols outside the alphabet. */
final class ForeignSymbols {
  private static final int LONGEST_WORD = 100;

  private final Alphabet alphabet;
  private final List<Problem> problems = new ArrayList<>();

  private ForeignSymbols(Alphabet alphabet) {
    this.alphabet = alphabet;
  }

  static List<Problem> in(Expectation expectation, Alphabet alphabet) {
    ForeignSymbols search = new ForeignSymbols(alphabet);
    expectation.inputs().forEach(search::check);
    if (expectation instanceof Expectation.Relation relation) {
      search.check(relation.other());
    }
    return search.problems;
  }

  private void check(Expression expression) {
    if (expression instanceof Regex regex) {
      check(regex);
    } else if (expression instanceof Expression.Call call) {
      if (call.prefix() != null) {
        check(call.prefix());
      }
      // The operand of a map or an unmap is read over an alphabet of its own.
      if (call.operator() == Expression.Operator.MAP) {
        call.mappings().forEach(mapping -> check(mapping.image()));
      } else if (call.operator() != Expression.Operator.UNMAP) {
        call.operands().forEach(this::check);
      }
    }
  }

  private void check(StringLiteral string) {
    List<String> foreign =
        string.split(alphabet.isByCharacter()).stream().filter(this::isForeign).distinct().toList();
    if (foreign.isEmpty()) {
      return;
    }
    List<String> meant = string.text() == null ? null : spell(string.text().replaceAll("[ ,]", ""));
    problems.add(
        meant == null
            ? Problem.at(string, message(foreign))
            : Problem.at(
                string,
                message(foreign),
                new Correction(
                    "Change to " + alphabet.show(meant), string, alphabet.write(meant))));
  }

  private void check(Regex regex) {
    List<Label> labels = regex.labels();
    for (int from = 0, to; from < labels.size(); from = to) {
      // Letters that touch may have been meant as one word.
      to = from + 1;
      while (to < labels.size()
          && isLetter(labels.get(to - 1))
          && isLetter(labels.get(to))
          && labels.get(to - 1).end() == labels.get(to).start()) {
        to++;
      }
      List<String> written =
          labels.subList(from, to).stream().flatMap(label -> Symbols.of(label).stream()).toList();
      List<String> foreign = written.stream().filter(this::isForeign).distinct().toList();
      if (foreign.isEmpty()) {
        continue;
      }
      Located place = new Located.Place(labels.get(from).start(), labels.get(to - 1).end());
      List<String> meant = to - from > 1 ? spell(String.join("", written)) : null;
      if (meant == null) {
        problems.add(Problem.at(place, message(foreign)));
      } else {
        String words = meant.stream().map(RegexWriter::symbol).collect(Collectors.joining());
        problems.add(
            Problem.at(
                place,
                "A regex is read by character, and %s. A word symbol is written %s"
                    .formatted(message(foreign), words),
                new Correction("Change to " + words, place, words)));
      }
    }
  }

  private static boolean isLetter(Label label) {
    return label instanceof Name name && Symbols.isCharacter(name.text());
  }

  /** A way to cut a text into symbols of the alphabet, preferring long ones; or null. */
  private @Nullable List<String> spell(String text) {
    int[] cut = new int[text.length() + 1];
    cut[text.length()] = text.length();
    for (int from = text.length() - 1; from >= 0; from--) {
      for (int to = from + 1; to <= Math.min(text.length(), from + LONGEST_WORD); to++) {
        cut[from] = cut[to] > 0 && !isForeign(text.substring(from, to)) ? to : cut[from];
      }
    }
    List<String> symbols = new ArrayList<>();
    for (int from = 0; from < text.length() && cut[0] > 0; from = cut[from]) {
      symbols.add(text.substring(from, cut[from]));
    }
    return symbols.isEmpty() ? null : symbols;
  }

  private boolean isForeign(String symbol) {
    return alphabet.indexOf(symbol) < 0;
  }

  private static String message(List<String> foreign) {
    return Prose.list(
            foreign.size(), index -> Quoting.symbol(Prose.shorten(foreign.get(index), 40)), "and")
        + (foreign.size() == 1 ? " is" : " are")
        + " not in this automaton's alphabet, so this may not test what was meant";
  }
}
