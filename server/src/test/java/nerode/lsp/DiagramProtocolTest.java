package nerode.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import nerode.text.Edit;
import nerode.text.Position;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pins the JSON of docs/protocol.md, which renaming a record's component would change. */
class DiagramProtocolTest {
  private static final String URI = "untitled:Untitled-1";

  private RawClient client;

  @BeforeEach
  void open() throws IOException {
    client = RawClient.initialized("{}");
    client.open(URI, "dfa M\nstart: p\naccept: p, q\np a -> q\nq a -> p\nr a -> p\n");
  }

  @AfterEach
  void close() throws IOException {
    client.close();
  }

  private static String params(String fields) {
    return "{'textDocument': {'uri': '" + URI + "'}, " + fields + "}";
  }

  private static JsonElement json(String text) {
    return JsonParser.parseString(text);
  }

  @Test
  void diagram() {
    assertThat(
            client.result(
                "nerode/diagram",
                params("'minimal': true, 'position': {'line': 4, 'character': 0}")))
        .isEqualTo(
            json(
                """
                {automata: ['M'], automaton: 'M', current: 'p', graph: {
                  summary: 'DFA · 1 state', groups: [], traps: [], kind: dfa,
                  edges: [{from: 'p', to: 'p', label: 'a'}],
                  states: [{name: 'p', label: 'p', description: 'p · start · accepting',
                    start: true, accepting: true, unreachable: false, clipped: false,
                    home: {start: {line: 3, character: 0}, end: {line: 3, character: 1}}}]}}
                """));
    JsonElement graph = Json.at(client.result("nerode/diagram", params("'focus': null")), "graph");
    assertThat(Json.at(graph, "groups")).isEqualTo(json("['p and q are equivalent']"));
    assertThat(Json.at(graph, "states").getAsJsonArray())
        .extracting(state -> Json.at(state, "group").toString())
        .containsExactly("0", "0", "null");
  }

  @Test
  void run() {
    assertThat(client.result("nerode/run", params("'automaton': 'M', 'input': 'a'")))
        .isEqualTo(
            json(
                """
                {symbols: ['a'], accepted: true, summary: '"a" is accepted: p → q', steps: [
                  {states: ['p'], edges: [], description: 'Starts in p'},
                  {states: ['q'], edges: [{from: 'p', to: 'q'}],
                    description: 'Step 1 of 1: p reads a and goes to q'}]}
                """));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "equals /a/; aa; false",
        "equals /b?/; b; true",
        "within /a/; aa; false",
        "contains /b/; b; true",
        "disjoint complement(/a/); aa; false",
        "empty; aa; false",
        "rejects \"aa\"; aa; false"
      })
  void aCounterexampleIsRunAndKeptWithTheVerdictThatItShouldHave(
      String expectation, String string, boolean shouldAccept) {
    String text = "start: p\naccept: p\np a -> p\nexpect " + expectation + "\n";
    client.change(URI, 2, new Edit(new Position(0, 0), new Position(6, 0), text));
    JsonElement run = client.result("nerode/run", params("'input': '" + string + "'"));
    assertThat(Json.at(run, "accepted").getAsBoolean()).isEqualTo(!shouldAccept);
    assertThat(Json.at(run, "expected"))
        .isEqualTo(json("{line: 3, accepted: " + shouldAccept + "}"));
    String kept =
        client
            .result(
                "nerode/edit",
                params("'edits': [{'kind': 'expect', 'input': '" + string + "; bbb'}]"))
            .toString();
    assertThat(kept)
        .doesNotContain(
            "expect " + (shouldAccept ? "rejects" : "accepts") + " \\\"" + string + "\\\"");
    assertThat(text + kept.replace("\\", ""))
        .contains("expect " + (shouldAccept ? "accepts" : "rejects") + " \"" + string + "\"");
  }

  @Test
  void aStringOnWhichExpectationsDisagreeIsNotKept() {
    client.change(
        URI, 2, Edit.insert(new Position(6, 0), "expect within /a/\nexpect contains /aa/\n"));
    int id = client.ask("nerode/edit", params("'edits': [{'kind': 'expect', 'input': 'aa'}]"));
    assertThat(client.response(id).toString()).contains("lines 7 and 8 disagree");
  }

  @Test
  void distinguish() {
    assertThat(client.result("nerode/distinguish", params("'states': ['q', 'p']")))
        .isEqualTo(
            json(
                """
                {equivalent: true, runs: [],
                  summary: 'q and p are equivalent: they accept the same strings.',
                  merge: {title: 'Merge equivalent states', command: 'nerode.merge',
                    arguments: ['untitled:Untitled-1', 'M', 'q']}}
                """));
    JsonElement different = client.result("nerode/distinguish", params("'states': ['p', 'r']"));
    assertThat(Json.at(different, "runs").getAsJsonArray()).hasSize(2);
    assertThat(Json.at(different, "merge").isJsonNull()).isTrue();
  }

  @Test
  void wrongParamsAreRefused() {
    assertThat(client.errorCode("nerode/run", params("'minimal': true"))).isEqualTo(-32602);
    assertThat(client.errorCode("nerode/distinguish", params("'states': ['p']"))).isEqualTo(-32602);
    assertThat(client.errorCode("nerode/distinguish", params("'states': ['p', null]")))
        .isEqualTo(-32602);
    assertThat(client.errorCode("nerode/distinguish", params("'states': ['p', 'gone']")))
        .isEqualTo(-32803);
  }
}
