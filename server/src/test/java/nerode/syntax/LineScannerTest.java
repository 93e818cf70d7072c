package nerode.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import nerode.analysis.Snapshot;
import nerode.testing.RandomFile;
import nerode.text.Edit;
import nerode.text.SourceText;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class LineScannerTest {
  /** N is a name, K a key and > an arrow. */
  private static final String[] FORMS = {
    " N N > N ",
    "N N>N #",
    "N N / N > N",
    " δ ( N , N ) = N ",
    "δ(N,N)>N #",
    " | > * N | N | - | ",
    "| N | N | N | #",
    "| * N | - |",
    "|>N|",
    "| * > N | N |",
    "| - | - |",
    " K: N , N,N ",
    "K: N#",
    " #"
  };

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
    "*",
    "=",
    "(",
    ")",
    "δ",
    "–",
    "..",
    "\u00A0",
    "x",
    "}",
    " ".repeat(1_020)
  };

  @Property(tries = 40_000, seed = "1")
  void aScannedLineIsWhatTheGrammarReads(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder line = new StringBuilder();
    for (char part : pick(random, FORMS).toCharArray()) {
      line.append(
          switch (part) {
            case 'N' -> pick(random, NAMES);
            case 'K' -> pick(random, "accept", "start", "states", "Accept", "starts");
            case '>' -> pick(random, "->", "->", "→");
            case ' ' -> pick(random, " ", " ", "\t ", "");
            default -> String.valueOf(part);
          });
      line.append(random.nextInt(12) == 0 ? pick(random, STRAYS) : "");
    }
    // Between lines that a scanner could run on into.
    MachineKind kind =
        List.of(MachineKind.values()).get(random.nextInt(MachineKind.values().length));
    SourceText text = SourceText.of(kind.keyword() + " q\n" + line + "\n> q/");
    ParsedFile file = ParsedFile.of(text);
    String other = new LineScanner(new NameTable()).other(text, 1) instanceof Row ? "row" : "other";
    Statistics.collect(file.plain().has(1) ? "transition" : other);
    Statistics.coverage(
        coverage -> {
          coverage.check("transition").percentage(share -> share > 5);
          coverage.check("row").percentage(share -> share > 5);
        });
    assertThat(withoutIds(file.statement(1)))
        .as("%s", line)
        .isEqualTo(withoutIds(new LineReader(new NameTable()).read(line.toString(), kind)));
  }

  @Property(tries = 200, seed = "3")
  void equalNamesShareAnIdWhetherOrNotTheyAreNumbered(@ForAll long seed) {
    Random random = new Random(seed);
    NameTable table = new NameTable(random.nextInt(1_000));
    Map<String, Integer> ids = new HashMap<>();
    for (int count = 0; count < 500; count++) {
      String name =
          pick(random, "q", "q", "", "0", "q0", "s_", "é", "1", "12345678", "a_long_prefix")
              + random.nextInt(random.nextBoolean() ? 130 : 3_000);
      int id = table.idOf("7" + name + "7", 1, name.length() + 1);
      assertThat(id).isEqualTo(ids.computeIfAbsent(name, key -> ids.size()));
    }
    ids.forEach((name, id) -> assertThat(table.texts().get(id)).isEqualTo(name));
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
