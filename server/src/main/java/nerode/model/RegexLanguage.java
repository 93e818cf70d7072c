package nerode.model;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import nerode.automata.Budget;
import nerode.automata.Nfa;
import nerode.syntax.Regex;
import nerode.syntax.Symbols;
import nerode.syntax.typed.LineGuesser;
import nerode.syntax.typed.TextbookRegex;
import nerode.text.Prose;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A regex given by itself, outside any file.
 *
 * @param doubt why it may not be what was meant
 */
public record RegexLanguage(String label, Regex regex, Alphabet alphabet, @Nullable String doubt)
    implements Language {
  /**
   * Reads it with or without its slashes.
   *
   * @throws Refusal if it has an error, or very probably means something else
   */
  public static RegexLanguage parse(String text) {
    boolean slashed = text.length() > 1 && text.startsWith("/") && text.endsWith("/");
    String body = slashed ? text.substring(1, text.length() - 1) : text;
    String shown = Prose.shorten(text, 60);
    IntFunction<String> at =
        column ->
            "In the regex %s, at column %s: "
                .formatted(shown, Math.max(1, column + (slashed ? 1 : 0)));
    Regex regex =
        Regex.parse(
            "/" + body + "/",
            problem -> at.apply(problem.start()) + problem.message() + suggestion(body));
    TextbookRegex reading = new TextbookRegex(body, List.of());
    String doubt = null;
    if (!reading.slips().isEmpty()) {
      TextbookRegex.Slip first = reading.slips().get(0);
      doubt = at.apply(first.start() + 1) + reading.advice();
      if (reading.slips().stream().anyMatch(TextbookRegex.Slip::isGrave)) {
        throw new Refusal(doubt);
      }
    }
    Alphabet alphabet = RegexCompiler.symbols(regex, Budget.standard());
    if (doubt == null && needsAnotherSymbol(regex.root(), alphabet, true)) {
      doubt = noOtherSymbol(shown);
    }
    return new RegexLanguage(
        text.startsWith("/") ? shown : "/" + shown + "/", regex, alphabet, doubt);
  }

  /** Why it may not be what was meant if no automaton lends it further symbols, or null. */
  public @Nullable String doubtByItself() {
    return doubt == null && needsAnotherSymbol(regex.root(), alphabet, false)
        ? noOtherSymbol(label)
        : doubt;
  }

  private static String noOtherSymbol(String shown) {
    return "In the regex %s, [^…] or . stands for a symbol that the regex does not name, so by itself that part matches nothing."
            .formatted(shown)
        + " List the symbols, as in [bc], or define it in a file with an alphabet line";
  }

  /**
   * Whether a {@code [^…]} leaves out the whole alphabet.
   *
   * @param always whether every string must pass through one, so that the language is empty
   */
  private static boolean needsAnotherSymbol(Regex.Node node, Alphabet alphabet, boolean always) {
    Predicate<Regex.Node> needs = part -> needsAnotherSymbol(part, alphabet, always);
    if (node instanceof Regex.OneOf set) {
      return set.negated()
          && !(always && set.members().isEmpty())
          && alphabet.symbols().stream()
              .allMatch(
                  symbol ->
                      set.members().stream().anyMatch(label -> Symbols.covers(label, symbol)));
    } else if (node instanceof Regex.Repeat repeat) {
      return (repeat.min() > 0 || !always) && needs.test(repeat.body());
    } else if (node instanceof Regex.Choice choice) {
      long needing = choice.options().stream().filter(needs).count();
      return needing > 0 && (!always || needing == choice.options().size());
    }
    return ((Regex.Sequence) node).parts().stream().anyMatch(needs);
  }

  private static String suggestion(String body) {
    String guessed = LineGuesser.guessRegex(body);
    return guessed == null || guessed.equals("/" + body + "/")
        ? ""
        : ". Did you mean " + guessed + "?";
  }

  @Override
  public Nfa over(Alphabet joined, Budget budget) {
    return RegexCompiler.compile(regex, joined, budget);
  }

  @Override
  public Machine machine(Alphabet joined, Budget budget) {
    return Machine.minimal("regex", this, joined, budget);
  }

  @Override
  public void distinguish(SymbolClasses.Splitter splitter) {
    RegexCompiler.distinguish(regex.root(), splitter);
  }
}
