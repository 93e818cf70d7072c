package nerode.lsp;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import nerode.text.Edit;
import nerode.text.Position;
import org.junit.jupiter.api.Test;

class RepairProtocolTest {
  private static final String URI = "untitled:Untitled-1";
  private static final String SLIP =
      "start: x\naccept: z\nx a -> y\nx b -> x\ny a -> y\ny b -> z\nz a, b -> y # seen ab\nexpect equals /(a|b)*ab/\n";

  @Test
  void helpComesInSteps() throws IOException {
    try (RawClient client =
        RawClient.initialized(
            "{'textDocument': {'codeAction': {'codeActionLiteralSupport': {'codeActionKind': {'valueSet': ['quickfix']}}}}}")) {
      client.open(URI, SLIP);
      assertThat(messages(client.diagnostics(URI, 1)))
          .anyMatch(message -> message.endsWith(". 1 edit from right"));
      JsonArray actions =
          client.result("textDocument/codeAction", RawClient.at(URI, 7, 16)).getAsJsonArray();
      assertThat(actions)
          .extracting(action -> Json.string(action, "title"))
          .startsWith(
              "Show which states to look at",
              "Add expect rejects \"abbb\"",
              "Repair it with the fewest edits found");
      assertThat(actions.get(2).toString()).contains("z b -> x");
      assertThat(client.result("workspace/executeCommand", Json.at(actions.get(0), "command")))
          .extracting(result -> Json.at(result, "states").toString())
          .isEqualTo("[\"z\"]");
      assertThat(messages(client.diagnostics(URI, 1)))
          .anyMatch(message -> message.startsWith("Look at z"));
      client.change(URI, 2, Edit.insert(new Position(8, 0), "#"));
      assertThat(messages(client.diagnostics(URI, 2)))
          .noneMatch(message -> message.startsWith("Look at"));
    }
  }

  @Test
  void aLongSearchIsPublishedAfterTheOtherDiagnostics() throws IOException {
    String text =
        IntStream.range(0, 29)
            .mapToObj(
                state ->
                    "q%d a -> q%d\nq%1$d b -> q%d\n"
                        .formatted(state, 2 * state % 29, (2 * state + 1) % 29))
            .collect(joining("", "start: q0\naccept: q0\n", "expect equals /(a|b)*a(a|b){4}/"));
    try (RawClient client = RawClient.initialized("{}")) {
      client.open(URI, text);
      assertThat(messages(client.diagnostics(URI, 1)))
          .singleElement()
          .asString()
          .doesNotContain("from right");
      assertThat(messages(client.diagnostics(URI, 1)))
          .singleElement()
          .asString()
          .containsPattern("At least \\d+ edits from right, and at most \\d+$");
    }
  }

  private static List<String> messages(JsonArray diagnostics) {
    return diagnostics.asList().stream()
        .map(diagnostic -> Json.string(diagnostic, "message"))
        .toList();
  }
}
