package nerode.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import nerode.analysis.Snapshot;
import nerode.automata.Budget;
import nerode.formats.LoadedFile;
import nerode.formats.common.ImportOptions;
import nerode.formats.common.Labels;
import nerode.formats.common.OptionNames;
import nerode.formats.common.Warning;
import nerode.model.Comparison;
import nerode.model.Machine;
import nerode.model.RegexLanguage;

/** A file read from a string, and what tests ask about it. */
public record Reading(LoadedFile source) {
  private static final OptionNames FLAGS = new OptionNames("--labels %s", "--start");

  public static Reading of(String fileName, String text) {
    return of(fileName, text, null, null);
  }

  public static Reading of(String fileName, String text, Labels labels, String start) {
    return of(
        fileName, text.getBytes(StandardCharsets.UTF_8), new ImportOptions(labels, start, FLAGS));
  }

  public static Reading of(String fileName, byte[] bytes, ImportOptions options) {
    try {
      return new Reading(
          LoadedFile.read(new ByteArrayInputStream(bytes), new Snapshot.Options(fileName), options)
              .started(FLAGS));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void assertRefused(String fileName, String text, String cause) {
    assertThatThrownBy(() -> of(fileName, text))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining(cause);
  }

  /** From the translation, which must agree with the automaton that was read directly. */
  public Machine machine() {
    Machine machine = source.snapshot().automata().get(0).machine();
    assertThat(machine).as("%s", source.snapshot().shown()).isNotNull();
    if (source.imported() != null && source.imported().machine() != null) {
      assertThat(source.imported().machine()).as(text()).isEqualTo(machine);
    }
    return machine;
  }

  public String text() {
    return source.imported().text();
  }

  public List<String> warnings() {
    return source.imported().warnings().stream().map(Warning::message).toList();
  }

  public Reading hasLanguage(String regex) {
    assertThat(
            Comparison.ofLanguages(machine(), RegexLanguage.parse(regex), Budget.standard())
                .witness())
        .as("a difference between /%s/ and%n%s", regex, source.snapshot().text())
        .isNull();
    return this;
  }
}
