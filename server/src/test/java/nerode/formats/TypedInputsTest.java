package nerode.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.stream.Stream;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.automata.Budget;
import nerode.model.Comparison;
import nerode.model.Machine;
import nerode.model.RegexLanguage;
import nerode.testing.Editor;
import nerode.testing.Fixture;
import nerode.testing.Reading;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Automata as people type and bring them. Each is read as it was meant, at once or after the first
 * quick fix.
 */
class TypedInputsTest {
  static Stream<Arguments> typed() {
    return Stream.of("typed.json", "more-typed.json")
        .flatMap(
            name ->
                JsonParser.parseString(Fixture.resource("inputs/" + name))
                    .getAsJsonArray()
                    .asList()
                    .stream())
        .map(JsonElement::getAsJsonObject)
        .map(each -> Arguments.of(each.get("text").getAsString(), each));
  }

  static Stream<Arguments> files() {
    return expectedIn("files");
  }

  static Stream<Arguments> misleadingFiles() {
    return expectedIn("readers");
  }

  private static Stream<Arguments> expectedIn(String folder) {
    return JsonParser.parseString(Fixture.resource("inputs/" + folder + "/expected.json"))
        .getAsJsonObject()
        .entrySet()
        .stream()
        .map(entry -> Arguments.of(entry.getKey(), entry.getValue()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("typed")
  void aTypedTextComesOutRight(String text, JsonObject meant) {
    if (meant.get("means").isJsonNull()) {
      assertThat(Editor.open(text).problems()).isEmpty();
      return;
    }
    Editor editor = Editor.open(text).afterFirstFix();
    assertThat(editor.problems()).as(editor.text()).isEmpty();
    assertThat(
            Comparison.ofLanguages(
                    editor.machine(),
                    RegexLanguage.parse(meant.get("means").getAsString()),
                    Budget.standard())
                .witness())
        .as(editor.text())
        .isNull();
    if (meant.has("states")) {
      assertThat(editor.machine().states())
          .as(editor.text())
          .hasSize(meant.get("states").getAsInt());
    }
    if (meant.has("unasked")) {
      Reading.of("typed.dfa", text).hasLanguage(meant.get("means").getAsString());
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("files")
  void aFileIsReadByCommandsAndWhenPasted(String name, JsonObject meant) {
    String text = Fixture.resource("inputs/files/" + name);
    Editor pasted = Editor.open(text, LoadedFile.isOwn(name) ? name : "pasted.dfa");
    if (meant.has("orRefuseNaming")) {
      String format = meant.get("orRefuseNaming").getAsString();
      Reading.assertRefused(name, text, format);
      assertThat(pasted.snapshot().shown())
          .singleElement()
          .extracting(Diagnostic::message)
          .asString()
          .contains(format);
      return;
    }
    Machine expected = Reading.of("expected.json", meant.toString()).machine();
    assertSame(pasted.afterFirstFix().machine(), expected);
    if (!LoadedFile.isOwn(name)) {
      assertThat(pasted.snapshot().shown())
          .extracting(Diagnostic::code)
          .containsExactly(Code.FOREIGN_NOTATION);
    }
    if (pasted.snapshot().has(Code.FOREIGN_NOTATION)) {
      assertSame(Reading.of(name, text).machine(), expected);
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("misleadingFiles")
  void aMisleadingFileIsReadRightOrNamed(String name, JsonObject meant) {
    String text = Fixture.resource("inputs/readers/" + name);
    if (meant.has("warnNaming")) {
      assertThat(Reading.of(name, text).warnings())
          .anyMatch(warning -> warning.contains(meant.get("warnNaming").getAsString()));
    } else if (name.equals("python-branch.py")) {
      Reading.assertRefused(name, text, "line 4: finals is computed here, or set in a branch");
    } else {
      Reading reading = Reading.of(name, text);
      assertSame(reading.machine(), Reading.of("expected.json", meant.toString()).machine());
      assertThat(reading.warnings()).isEmpty();
    }
  }

  private static void assertSame(Machine actual, Machine expected) {
    assertThat(actual.states()).containsExactlyInAnyOrderElementsOf(expected.states());
    assertThat(actual.alphabet().symbols())
        .containsExactlyInAnyOrderElementsOf(expected.alphabet().symbols());
    assertThat(Comparison.of(actual, expected, Budget.standard()).isomorphic()).isTrue();
  }
}
