package nerode.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.ide.actions.Action;
import nerode.ide.actions.CodeActions;
import nerode.ide.hover.Hovers;
import nerode.text.Edit;
import nerode.text.Position;
import nerode.text.SourceText;
import nerode.text.Span;

/** A few lines of source with a {@code $0} for the cursor. */
public record Fixture(Snapshot snapshot, Position cursor) {
  public static Fixture of(String marked) {
    int at = Math.max(0, marked.indexOf("$0"));
    return new Fixture(
        Snapshot.of(marked.replace("$0", ""), "test.dfa"),
        SourceText.of(marked.substring(0, at)).end());
  }

  public static String resource(String name) {
    try (InputStream input = Fixture.class.getResourceAsStream("/" + name)) {
      return new String(input.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Asserts that the diagnostics are just those marked as {@code «code,code|text»}. */
  public static void assertDiagnostics(String marked) {
    Snapshot snapshot = Snapshot.of(marked.replaceAll("«[a-z,-]+\\||»", ""), "test.dfa");
    Map<Span, Set<String>> codes =
        new TreeMap<>(Comparator.comparing(Span::from).thenComparing(Span::to));
    snapshot
        .shown()
        .forEach(
            diagnostic ->
                codes
                    .computeIfAbsent(diagnostic.span(), key -> new TreeSet<>())
                    .add(diagnostic.code().id()));
    List<Edit> marks = new ArrayList<>();
    codes.forEach(
        (span, ids) -> {
          marks.add(Edit.insert(span.from(), "«" + String.join(",", ids) + "|"));
          marks.add(Edit.insert(span.to(), "»"));
        });
    assertThat(snapshot.text().apply(marks).toString()).isEqualTo(marked);
  }

  public AnalyzedSection automaton() {
    return snapshot.automatonAt(cursor.line());
  }

  public List<String> messages() {
    return snapshot.shown().stream().map(Diagnostic::message).toList();
  }

  public List<Action> actions() {
    return new CodeActions(snapshot, () -> false).at(cursor, cursor);
  }

  public List<String> titles() {
    return actions().stream().map(Action::title).toList();
  }

  /** The text after the action with this title. */
  public String apply(String title) {
    assertThat(titles()).contains(title);
    return after(actions().get(titles().indexOf(title)).edits().get());
  }

  public String after(List<Edit> edits) {
    return snapshot.text().apply(edits).toString();
  }

  public String hover() {
    Hovers.Hover hover = Hovers.at(snapshot, cursor, true, () -> false);
    return hover == null ? null : hover.text();
  }
}
