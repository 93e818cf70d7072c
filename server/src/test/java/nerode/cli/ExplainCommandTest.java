package nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import nerode.explain.Topic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainCommandTest {
  private static final String ABB = "../examples/ends-in-abb.dfa";

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          partitions FILE;                  P2 = {A, C} {B} {D} {E}
          partitions FILE --format json;    {"rounds":[[["A","B","C","D"],["E"]],
          table --format=Markdown FILE;     | `C` | ≡ | 2: `"bb"` |
          closure FILE A B;                 A and B are not
          pumping FILE ε;                   does not apply
          classes re:0*1* --format latex;   \\texttt{0*1*}
          morphism FILE re:(a|b)*abb;       There is a morphism
          subsets re:a|ab;                  The subset construction for /a|ab/
          """)
  void aSolutionIsASuccessWhateverItConcludes(String arguments, String expected) {
    assertThat(explain(arguments)).isZero();
    assertThat(out.toString()).contains(expected);
    assertThat(err.toString()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          partition FILE;            There is no topic partition. Choose one of: partitions,
          table FILE --format html;  There is no format html
          closure FILE A;            Write: nerode explain closure FILE P Q
          facts FILE extra;          Write: nerode explain facts FILE
          closure FILE A Z;          has no state Z
          subsets FILE;              is a DFA already
          table re:a{50};            too-large: it passes the limit of 40 states
          """)
  void aRefusalPrintsOnlyItsReason(String arguments, String reason) {
    assertThat(explain(arguments)).isEqualTo(2);
    assertThat(out.toString()).isEmpty();
    assertThat(err.toString()).startsWith("nerode: ").contains(reason).hasLineCount(1);
  }

  @Test
  void theHelpAndTheManualListEveryTopic() throws IOException {
    explain("--help");
    String manual = Files.readString(Path.of("../docs/explain.md"));
    for (Topic topic : Topic.values()) {
      assertThat(out.toString()).contains("  " + topic.id() + " FILE");
      assertThat(manual).contains("| `" + topic.id() + " FILE");
    }
  }

  private int explain(String arguments) {
    Terminal terminal = new Terminal(InputStream.nullInputStream(), out, err, false);
    return Nerode.run(terminal, ("explain " + arguments.replace("FILE", ABB)).split(" ", -1));
  }
}
