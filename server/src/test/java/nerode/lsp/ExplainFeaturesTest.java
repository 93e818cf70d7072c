package nerode.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainFeaturesTest {
  private static final String URI = "untitled:Untitled-1";
  private static final String TEXT =
      "dfa Even = /(aa)*/\nnfa Any\nstart: p\naccept: p\np a -> p\ndfa Broken\np a -> p\n";

  private RawClient client;

  @BeforeEach
  void open() throws IOException {
    client = RawClient.initialized("{}");
    client.open(URI, TEXT);
  }

  @AfterEach
  void close() throws IOException {
    client.close();
  }

  @Test
  void theTopicsAreThoseThatApply() {
    JsonElement dfa = client.result("nerode/explainTopics", params("'automaton': 'Even'"));
    assertThat(Json.at(dfa, "states")).isEqualTo(JsonParser.parseString("[q0, q1]"));
    assertThat(topics(dfa))
        .containsExactly(
            "partitions",
            "table",
            "equivalence with",
            "closure states",
            "classes",
            "pumping input",
            "facts",
            "morphism with",
            "monoid",
            "bisimulation with",
            "elimination");
    assertThat(topics(client.result("nerode/explainTopics", params("'automaton': 'Any'"))))
        .endsWith("subsets");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'topic': 'partitions'                                      | # Minimizing `Even` by k-equivalence
          'topic': 'closure', 'states': ['q0', 'q1']                 | `q0` and `q1` are not equivalent
          'topic': 'pumping', 'input': 'aaaa', 'format': 'latex'     | \\documentclass
          'topic': 'morphism', 'with': {'automaton': 'Any'}          | an F-map but not a B-map
          'topic': 'bisimulation', 'with': {'regex': '(aa)*'}        | M and N are bisimilar
          'topic': 'subsets', 'automaton': 'Any', 'format': 'json'   | :[[0]]}
          """)
  void eachKindOfArgumentArrives(String fields, String expected) {
    JsonElement result = client.result("nerode/explain", params(fields));
    assertThat(Json.string(result, "content")).contains(expected);
    assertThat(Json.string(result, "title")).containsAnyOf("Even", "Any").doesNotContain("`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'format': 'text'                                  | has no topic
          'topic': 'magic'                                  | Choose one of: partitions, table
          'topic': 'facts', 'format': 'pdf'                 | Choose one of: text, markdown, latex, json
          'topic': 'closure', 'states': ['q0']              | needs two states
          'topic': 'closure', 'states': ['q0', 1]           | has no state name
          'topic': 'pumping'                                | needs a string
          'topic': 'morphism'                               | needs a second automaton
          'topic': 'morphism', 'with': {'regex': 'a{300}'}  | limit of 200 states
          'topic': 'subsets'                                | Even is a DFA already
          'topic': 'facts', 'automaton': 'Broken'           | Broken has errors
          """)
  void aRequestThatCannotBeAnsweredSaysWhy(String fields, String reason) {
    assertThat(
            Json.string(
                client.response(client.ask("nerode/explain", params(fields))), "error", "message"))
        .contains(reason);
  }

  private static List<String> topics(JsonElement result) {
    return Json.at(result, "topics").getAsJsonArray().asList().stream()
        .map(
            each ->
                (Json.string(each, "topic")
                        + " "
                        + Objects.requireNonNullElse(Json.string(each, "needs"), ""))
                    .strip())
        .toList();
  }

  private static String params(String fields) {
    return "{'textDocument': {'uri': '" + URI + "'}, " + fields + "}";
  }
}
