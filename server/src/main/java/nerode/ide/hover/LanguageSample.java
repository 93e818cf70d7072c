package nerode.ide.hover;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.FirstStrings;
import nerode.automata.LimitExceeded;
import nerode.automata.Nfa;
import nerode.automata.Subsets;
import nerode.automata.regex.RegexFinder;
import nerode.model.Alphabet;
import nerode.model.ClassGraph;
import nerode.model.SymbolClasses;
import nerode.syntax.RegexWriter;

/** The end of a hover: a language's first strings, and a regex for it if a short one is found. */
final class LanguageSample {
  private static final int STRINGS = 3;
  private static final int LONGEST_REGEX = 60;

  /** Beyond this many reachable states a short regex is too unlikely to look for. */
  private static final int MOST_STATES = 256;

  private LanguageSample() {}

  static void write(ClassGraph graph, boolean isEmpty, HoverText page, Supplier<Budget> budgets) {
    if (isEmpty) {
      page.paragraph("Accepts no string.");
      return;
    }
    SymbolClasses classes = graph.classes();
    try {
      // The first strings have only the first few symbols of each class.
      Alphabet few = classes.withFirstApart(STRINGS + 1).representatives();
      Nfa language = graph.over(few);
      List<int[]> first = FirstStrings.accepted(language.view(budgets.get()), STRINGS + 1);
      String listed =
          first.stream()
              .limit(STRINGS)
              .map(word -> page.code(classes.alphabet().show(few.decode(word))))
              .collect(Collectors.joining(", "));
      page.paragraph(
          first.size() > STRINGS ? "Accepts " + listed + ", …" : "Accepts only " + listed + ".");
      Budget budget = budgets.get();
      Dfa small = Subsets.upTo(MOST_STATES, graph.onRepresentatives(), budget);
      budget.spend(small == null ? 0 : (long) small.stateCount() * classes.alphabet().size());
      String regex =
          small == null
              ? null
              : RegexWriter.write(
                  RegexFinder.of(
                      graph.with(small.asNfa()).over(classes.alphabet()), LONGEST_REGEX, budget),
                  classes.alphabet().symbols());
      if (regex != null && regex.length() <= 2 * LONGEST_REGEX) {
        page.paragraph("As a regex: " + page.code(regex));
      }
    } catch (LimitExceeded limit) {
      // The sample and the regex are extras, and a hover is whole without them.
    }
  }
}
