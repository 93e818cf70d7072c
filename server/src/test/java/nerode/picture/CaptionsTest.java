package nerode.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CaptionsTest {
  private static List<String> of(String... symbols) {
    return Captions.ofSymbols(List.of(symbols));
  }

  @Test
  void signsAndPhrasesHaveNoQuotes() {
    assertThat(of("", "+", "-", "(", "\"")).containsExactly("ε, +, -, (, \"");
    assertThat(of("Hello / Ack", " ")).containsExactly("Hello / Ack, ␣");
    assertThat(of("(0,1)", "send(a,b)")).containsExactly("(0,1), send(a,b)");
    assertThat(of(",")).containsExactly(",");
    assertThat(of(".", "0", "1", "2", "3")).containsExactly("., 0..3");
  }

  @Test
  void whatWouldBeMisreadKeepsItsQuotes() {
    assertThat(of("ε", "a..z", "␣")).containsExactly("\"ε\", \"a..z\", \"␣\"");
    assertThat(of(",", "0,1", "\n")).containsExactly("\",\", \"0,1\", \"\\n\"");
    assertThat(of("(a),(b)")).containsExactly("\"(a),(b)\"");
  }

  @Test
  void aLongListIsBrokenBetweenItemsAndSaysWhereItIsCut() {
    assertThat(of("ClientHello", "Finished", "ChangeCipherSpec"))
        .containsExactly("ClientHello, Finished,", "ChangeCipherSpec");
    List<String> many = IntStream.range(0, 99).mapToObj(index -> "symbol" + index).toList();
    assertThat(Captions.ofSymbols(many)).hasSize(8).last().asString().endsWith(", …");
  }
}
