package nerode.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class FormatFeaturesTest {
  private static final String URI = "untitled:Untitled-1";

  @Test
  void importingTellsWhatToAskAndTakesTheAnswers() throws IOException {
    String content =
        Base64.getEncoder()
            .encodeToString(
                "digraph { p -> q [label=\"a-c\"]; q [peripheries=2] }"
                    .getBytes(StandardCharsets.UTF_16));
    String params = "{'uri': 'memory:/drawing.dot', 'content': '" + content + "'";
    try (RawClient client = RawClient.initialized("{}")) {
      JsonElement first = client.result("nerode/import", params + "}");
      assertThat(Json.at(first, "startChoices").toString()).isEqualTo("[\"p\",\"q\"]");
      assertThat(Json.at(first, "warnings").toString())
          .contains("\"label\":\"a-c\"", "\"meant\":\"list\"");
      JsonElement second =
          client.result("nerode/import", params + ", 'labels': 'list', 'start': 'p'}");
      assertThat(Json.string(second, "text")).contains("dfa drawing", "start: p", "p a, b, c -> q");
      assertThat(client.errorCode("nerode/import", params + ", 'labels': 'x'}")).isEqualTo(-32602);
      assertThat(client.errorCode("nerode/import", "{'uri': 'memory:/x.jff'}")).isEqualTo(-32803);

      Path onDisk = Path.of("../examples/grading/submissions/02.dot");
      assertThat(
              Json.string(
                  client.result("nerode/import", "{'uri': '" + onDisk.toUri() + "'}"), "text"))
          .contains("accept: D");
    }
  }

  @Test
  void exportingWritesTheNamedAutomaton() throws IOException {
    try (RawClient client = RawClient.initialized("{}")) {
      client.open(URI, "dfa A = /a/\ndfa B = /b*/\n");
      String params = "{'textDocument': {'uri': '" + URI + "'}, 'automaton': 'B', 'format': ";
      assertThat(Json.string(client.result("nerode/export", params + "'regex'}"), "text"))
          .isEqualTo("b*\n");
      assertThat(client.errorCode("nerode/export", params + "'pdf'}")).isEqualTo(-32602);
    }
  }

  @Test
  void anSvgIsPlainAndWholeUnlessAskedOtherwise() throws IOException {
    try (RawClient client = RawClient.initialized("{}")) {
      client.open(
          URI, "start: p\naccept: q, r\np a -> q\np b -> r\nq a, b -> t\nr a, b -> t\nt a, b -> t");
      UnaryOperator<String> svg =
          more -> {
            String params = "{'textDocument': {'uri': '" + URI + "'}, 'format': 'svg'" + more + "}";
            return Json.string(client.result("nerode/export", params), "text");
          };
      assertThat(svg.apply("")).contains(">r<", ">t<").doesNotContain("≡");
      assertThat(svg.apply(", 'marks': true")).contains("≡1");
      assertThat(svg.apply(", 'hideTrap': true")).contains(">r<").doesNotContain(">t<");
      assertThat(svg.apply(", 'minimal': true")).contains(">q<").doesNotContain(">r<");
      assertThat(svg.apply(", 'pinned': [{'state': 'p', 'x': 10, 'y': 0}]"))
          .containsPattern("<text x=\"1080\"[^>]*>p<");
    }
  }

  @Test
  void aCourseToolsFileGetsOneDiagnostic() throws IOException {
    try (RawClient client = RawClient.initialized("{}")) {
      client.open(URI, "a b\n→ p p q\n* q q q\n");
      assertThat(client.diagnostics(URI, 1))
          .extracting(diagnostic -> Json.string(diagnostic, "code"))
          .containsExactly("foreign-notation");
    }
  }
}
