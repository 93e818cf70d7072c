package nerode;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.edit.Formatter;
import nerode.edit.Minimize;
import nerode.model.Machine;
import nerode.model.StateFacts;
import nerode.testing.Fixture;
import nerode.testing.Plain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Textbook automata, and automata that other tools got wrong, against their known answers. */
class CasesTest {
  private static final JsonObject EXPECTED =
      JsonParser.parseString(Fixture.resource("cases/expected.json")).getAsJsonObject();

  static Set<String> cases() {
    return EXPECTED.keySet();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void hasItsKnownAnswers(String name) {
    JsonObject expected = EXPECTED.getAsJsonObject(name);
    Snapshot snapshot = Snapshot.of(Fixture.resource("cases/" + name), name);
    AnalyzedSection automaton = snapshot.automata().get(0);
    Machine machine = automaton.machine();
    StateFacts facts = machine.facts();

    assertThat(about(snapshot, Code.UNREACHABLE_STATE).flatMap(Set::stream))
        .containsExactlyInAnyOrderElementsOf(names(expected.get("unreachable")));
    assertThat(about(snapshot, Code.EQUIVALENT_STATES).distinct())
        .containsExactlyInAnyOrderElementsOf(
            expected.getAsJsonArray("equivalent").asList().stream().map(CasesTest::names).toList());
    assertThat(
            machine.names(
                IntStream.range(0, machine.states().size()).filter(facts::isDead).toArray()))
        .containsExactlyInAnyOrderElementsOf(names(expected.get("dead")));
    assertThat(facts.isComplete()).isEqualTo(expected.get("complete").getAsBoolean());

    Machine minimized =
        snapshot
            .after(
                new Minimize(() -> false).edits(snapshot, automaton, Minimize.Shape.AS_WRITTEN),
                () -> false)
            .automata()
            .get(0)
            .machine();
    assertThat(minimized.states()).hasSize(expected.get("statesWhenMinimized").getAsInt());
    assertThat(Plain.of(minimized.graph()).hasLanguageOf(Plain.of(machine.graph()))).isTrue();
  }

  @Test
  void theExamplesHaveJustTheDiagnosticsThatTheyTeach() throws IOException {
    Map<String, List<String>> found = new TreeMap<>();
    try (Stream<Path> files = Files.list(Path.of("../examples"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".dfa")).toList()) {
        Snapshot snapshot = Snapshot.of(Files.readString(file), file.getFileName().toString());
        found.put(
            file.getFileName().toString(),
            snapshot.shown().stream().map(diagnostic -> diagnostic.code().id()).toList());
        assertThat(Formatter.edits(snapshot)).as("formatting of %s", file).isEmpty();
      }
    }
    assertThat(found.remove("ends-in-abb.dfa")).containsExactly("equivalent-states");
    assertThat(found.remove("unreachable-and-dead.dfa"))
        .containsExactly("dead-state", "unreachable-state");
    assertThat(found)
        .hasSizeGreaterThan(4)
        .allSatisfy((name, codes) -> assertThat(codes).as(name).isEmpty());
  }

  private static Stream<Set<String>> about(Snapshot snapshot, Code code) {
    return snapshot.shown().stream()
        .filter(diagnostic -> diagnostic.code() == code)
        .map(diagnostic -> Set.copyOf(diagnostic.states()));
  }

  private static Set<String> names(JsonElement array) {
    return array.getAsJsonArray().asList().stream()
        .map(JsonElement::getAsString)
        .collect(Collectors.toSet());
  }
}
