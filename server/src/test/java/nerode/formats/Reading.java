package nerode.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import nerode.analysis.Comparison;
import nerode.analysis.Machine;
import nerode.analysis.RegexLanguage;
import nerode.analysis.Snapshot;
import nerode.automata.Budget;

/** A file read from a string, and what tests ask about it. */
record Reading(Source source) {
  static Reading of(String fileName, String text) {
    return of(fileName, text, null, null);
  }

  static Reading of(String fileName, String text, Labels labels, String start) {
    return of(fileName, text.getBytes(StandardCharsets.UTF_8), new ImportOptions(labels, start));
  }

  static Reading of(String fileName, byte[] bytes, ImportOptions options) {
    try {
      return new Reading(
          Source.open(new ByteArrayInputStream(bytes), new Snapshot.Options(fileName), options)
              .started());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void assertRefused(String fileName, String text, String cause) {
    assertThatThrownBy(() -> of(fileName, text))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining(cause);
  }

  /** From the translation, which must agree with the automaton that was read directly. */
  Machine machine() {
    Machine machine = source.snapshot().automata().get(0).machine();
    assertThat(machine).as("%s", source.snapshot().diagnostics()).isNotNull();
    if (source.imported() != null && source.imported().machine() != null) {
      assertThat(source.imported().machine()).as(text()).isEqualTo(machine);
    }
    return machine;
  }

  String text() {
    return source.imported().text();
  }

  List<String> warnings() {
    return source.imported().warnings().stream().map(Warning::message).toList();
  }

  Reading hasLanguage(String regex) {
    assertThat(
            Comparison.ofLanguages(machine(), RegexLanguage.parse(regex), Budget.standard())
                .witness())
        .as("a difference between /%s/ and%n%s", regex, source.snapshot().text())
        .isNull();
    return this;
  }
}
