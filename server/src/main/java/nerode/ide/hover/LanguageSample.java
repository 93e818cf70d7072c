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
import nerode.model.SymbolKinds;
import nerode.syntax.RegexWriter;

/** The end of a hover: a language's first strings, and a regex for it if a short one is found. */
final class LanguageSample {
  private static final int STRINGS = 3;
  private static final int LONGEST_REGEX = 60;

  /** Beyond this many reachable states a short regex is too unlikely to look for. */
  private static final int MOST_STATES = 256;

  private LanguageSample() {}

  static void write(
      Nfa sampled, SymbolKinds kinds, boolean isEmpty, HoverText page, Supplier<Budget> budgets) {
    if (isEmpty) {
      page.paragraph("Accepts no string.");
      return;
    }
    try {
      // The first strings have only the first few symbols of each kind.
      Alphabet few = kinds.withFirstApart(STRINGS + 1).sample();
      Nfa language = kinds.spread(sampled, few);
      List<int[]> first = FirstStrings.accepted(language.view(budgets.get()), STRINGS + 1);
      String listed =
          first.stream()
              .limit(STRINGS)
              .map(word -> page.code(kinds.alphabet().show(few.decode(word))))
              .collect(Collectors.joining(", "));
      page.paragraph(
          first.size() > STRINGS ? "Accepts " + listed + ", …" : "Accepts only " + listed + ".");
      Budget budget = budgets.get();
      Dfa small = Subsets.upTo(MOST_STATES, sampled, budget);
      budget.spend(small == null ? 0 : (long) small.stateCount() * kinds.alphabet().size());
      String regex =
          small == null
              ? null
              : RegexWriter.write(
                  RegexFinder.of(
                      kinds.spread(small.asNfa(), kinds.alphabet()), LONGEST_REGEX, budget),
                  kinds.alphabet().symbols());
      if (regex != null && regex.length() <= 2 * LONGEST_REGEX) {
        page.paragraph("As a regex: " + page.code(regex));
      }
    } catch (LimitExceeded limit) {
      // The sample and the regex are extras, and a hover is whole without them.
    }
  }
}
