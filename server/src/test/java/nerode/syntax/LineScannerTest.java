package nerode.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import nerode.analysis.Snapshot;
import nerode.testing.RandomFile;
import nerode.text.Edit;
import nerode.text.SourceText;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class LineScannerTest {
  private static final String[] NAMES = {
    "q0", "a", "_", "10", "else", "Epsilon", "lambda", "dfa", "expect", "accept", "layout",
    "points", "F", "on"
  };
  private static final String[] STRAYS = {
    "",
    " ",
    "\t",
    "#",
    "# a -> b |",
    "//",
    "/",
    ",",
    ";",
    ".",
    ":",
    "-",
    ">",
    "->",
    "'",
    "\"",
    "|",
    "ε",
    "é",
    "\u00A0",
    "x",
    "}",
    " ".repeat(1_020)
  };

  @Property(tries = 20_000, seed = "1")
  void aScannedLineIsWhatTheGrammarReads(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder line = new StringBuilder();
    for (char part :
        pick(random, " N N > N ", "N N>N #", " K: N , N,N ", "K: N#", " #").toCharArray()) {
      line.append(
          switch (part) {
            case 'N' -> pick(random, NAMES);
            case 'K' -> pick(random, "accept", "start", "states", "Accept", "starts");
            case '>' -> "->";
            case ' ' -> pick(random, " ", " ", "\t ", "");
            default -> String.valueOf(part);
          });
      line.append(random.nextInt(12) == 0 ? pick(random, STRAYS) : "");
    }
    // Between lines that a scanner could run on into.
    ParsedFile file = ParsedFile.of(SourceText.of("q\n" + line + "\n> q/"));
    Statistics.collect(file.plain().has(1));
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 8));
    assertThat(withoutIds(file.statement(1)))
        .as("%s", line)
        .isEqualTo(withoutIds(ParsedFile.statementOf(line.toString())));
  }

  @Property(tries = 300, seed = "2")
  void anEditToACommentGivesWhatAFreshAnalysisDoes(@ForAll long seed) {
    Snapshot snapshot =
        Snapshot.of((seed % 2 == 0 ? RandomFile.dfa(seed) : RandomFile.nfa(seed)).text, "M");
    Random random = new Random(seed);
    for (int step = 0; step < 5; step++) {
      Edit edit =
          Edit.insert(
              snapshot.text().endOfLine(random.nextInt(snapshot.text().lineCount())),
              pick(random, " # new", "x", "#", ", "));
      snapshot = snapshot.after(List.of(edit), () -> false);
      Snapshot fresh = Snapshot.of(snapshot.text().toString(), "M");
      assertThat(
              withoutIds(
                  snapshot.shown().stream()
                      .map(each -> List.of(each.span(), each.message(), each.corrections()))
                      .toList()))
          .isEqualTo(
              withoutIds(
                  fresh.shown().stream()
                      .map(each -> List.of(each.span(), each.message(), each.corrections()))
                      .toList()));
      assertThat(snapshot.sections().get(0).section().file().text()).isSameAs(snapshot.text());
      assertThat(snapshot.sections().get(0).machine()).isEqualTo(fresh.sections().get(0).machine());
    }
  }

  private static String withoutIds(Object statement) {
    return statement.toString().replaceAll(" id=\\d+", "");
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
