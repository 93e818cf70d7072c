package nerode.model;

import java.util.List;
import java.util.function.IntFunction;
import nerode.automata.Budget;
import nerode.automata.Nfa;
import nerode.syntax.Regex;
import nerode.syntax.typed.Mender;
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
    return new RegexLanguage(
        text.startsWith("/") ? shown : "/" + shown + "/",
        regex,
        RegexCompiler.symbols(regex, Budget.standard()),
        doubt);
  }

  private static String suggestion(String body) {
    String mended = Mender.mendedRegex(body);
    return mended == null ? "" : ". Did you mean " + mended + "?";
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
  public void distinguish(SymbolKinds.Splitter splitter) {
    RegexCompiler.distinguish(regex.root(), splitter);
  }
}
