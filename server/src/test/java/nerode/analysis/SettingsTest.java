package nerode.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import nerode.ide.completion.Completions;
import nerode.service.LanguageService;
import nerode.testing.Fixture;
import nerode.testing.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "points: 2.5\ncredit: 70%, 40.5 %\nrequire: Complete, minimal\nrequire: at most 3 states\npenalty = 0%\nfeedback: repair # yes",
        "points: «invalid-setting|ten»",
        "points: 1«invalid-setting|,» 2",
        "points«invalid-setting|:»",
        "points: 1\n«invalid-setting|points»: 2",
        "«invalid-setting|credit»: 50%",
        "points: 1\ncredit: «invalid-setting|0.7»",
        "points: 1\ncredit: «invalid-setting|170%»",
        "points: 1\ncredit: 40%, «invalid-setting|70%»",
        "points: 1\nrequire: «invalid-setting|dfa», nfa",
        "points: 1\nrequire: nfa, «invalid-setting|minimal»",
        "points: 1\nrequire: regex, «invalid-setting|complete»",
        "points: 1\nrequire: «invalid-setting|2 states»",
        "points: 1\nmust: dfa, at most 3 states\nmust: complete\nfeedback: repair up to 5 edits\nvisibility: after_due_date",
        "points: 1\nrequire: nfa\nmust: «invalid-setting|dfa»",
        "points: 1\nvisibility: «invalid-setting|later»",
        "points: 1\nfeedback: «invalid-setting|repair up to 0 edits»",
        "points: 1\nrequire: nfa, 2 states"
      })
  void mistakesAreMarked(String lines) {
    Fixture.assertDiagnostics("dfa P = /(a|b)*ab/\n" + lines);
  }

  @Test
  void aStateMayHaveTheNameOfASetting() {
    assertThat(
            Solved.file("start: points\npoints: a -> credit\ncredit a -> points\naccept: credit")
                .states())
        .containsExactly("points", "credit");
  }

  @Test
  void theEditorCompletesExplainsMendsAndKeepsThem() {
    Fixture typing = Fixture.of("dfa P = /a/\npoints: 1\nrequire: complete, $0");
    assertThat(LanguageService.PATIENT.completions(typing.snapshot(), typing.cursor()).items())
        .extracting(Completions.Item::label)
        .contains("minimal", "nfa");
    assertThat(Fixture.of("dfa P = /a/\npoi$0nts: 1").hover()).contains("assignment");
    assertThat(Fixture.of("dfa P = /a/\npoints: 1\nrequire: min$0mal").apply("Change to minimal"))
        .endsWith("require: minimal");
    Fixture untidy = Fixture.of("dfa P = /a/\npoints :1\ncredit:70 %,40%\n");
    assertThat(untidy.after(LanguageService.PATIENT.format(untidy.snapshot())))
        .endsWith("points: 1\ncredit: 70%, 40%\n");
  }
}
