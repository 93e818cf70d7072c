package nerode.model;

import nerode.automata.Budget;
import nerode.automata.Nfa;
import nerode.syntax.Regex;
import nerode.text.Prose;

/** A regex given by itself, outside any file. */
public record RegexLanguage(String label, Regex regex, Alphabet alphabet) implements Language {
  /**
   * @throws Refusal if the regex has an error
   */
  public static RegexLanguage parse(String text) {
    Regex regex = Regex.parse(text);
    String shown = Prose.shorten(text, 60);
    return new RegexLanguage(
        text.startsWith("/") ? shown : "/" + shown + "/",
        regex,
        RegexCompiler.symbols(regex, Budget.standard()));
  }

  @Override
  public Nfa over(Alphabet joined, Budget budget) {
    return RegexCompiler.compile(regex, joined, budget);
  }

  @Override
  public Machine machine(Alphabet joined, Budget budget) {
    return Machine.minimal("regex", joined, over(joined, budget), budget);
  }
}
