package nerode.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.automata.Budget;
import nerode.formats.common.ExportRequest;
import nerode.ide.actions.Action;
import nerode.model.Comparison;
import nerode.model.Machine;
import nerode.testing.CarelessFile;
import nerode.testing.Editor;
import nerode.testing.RandomFile;
import nerode.testing.Reading;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The three rules for what is not in Nerode's notation, on random files. */
class ReadingRulesTest {
  @Property(tries = 400, seed = "11")
  void nothingIsMisreadInSilence(@ForAll long seed) {
    CarelessFile file = new CarelessFile(seed);
    Editor editor = Editor.open(file.text);
    assertThat(!editor.problems().isEmpty() || isRight(editor.machine(), file))
        .as(file.text)
        .isTrue();

    // What a command reads has no squiggles to look at.
    LoadedFile loaded = Reading.of("typed.dfa", file.text).source();
    Machine read =
        loaded.snapshot().automata().isEmpty()
            ? null
            : loaded.snapshot().automata().get(0).machine();
    assertThat(
            read == null
                || isRight(read, file)
                || loaded.report().shown().stream()
                    .anyMatch(each -> each.code().isDoubt() || each.code() == Code.DOUBTFUL_IMPORT))
        .as(file.text)
        .isTrue();
  }

  @Property(tries = 400, seed = "12")
  void theFirstFixGivesWhatWasMeant(@ForAll long seed) {
    CarelessFile file = new CarelessFile(seed);
    Editor editor = Editor.open(file.text);
    for (int fixes = 0; fixes < 3; fixes++) {
      editor = editor.afterFirstFix();
    }
    assertThat(editor.problems()).as("%s%n%s", file.text, editor.text()).isEmpty();
    assertThat(isRight(editor.machine(), file)).as("%s%n%s", file.text, editor.text()).isTrue();
    assertThat(editor.text().split("# note", -1)).hasSameSizeAs(file.text.split("# note", -1));
  }

  @Property(tries = 400, seed = "13")
  void everyFixLeavesALineThatParses(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(
            random.nextBoolean() ? new CarelessFile(seed).text : RandomFile.nfa(seed).text);
    String strays = "()[]{},:=-/|*+\"'$ ";
    for (int slip = 0; slip < 3; slip++) {
      text.insert(random.nextInt(text.length()), strays.charAt(random.nextInt(strays.length())));
    }
    Editor editor = Editor.open(text.toString());
    Set<String> broken = brokenLines(editor);
    for (Diagnostic problem : editor.problems()) {
      for (Action fix : editor.fixes(problem)) {
        Set<String> after = brokenLines(editor.after(fix));
        assertThat(after).as("%s in%n%s", fix.title(), text).isSubsetOf(broken);
        assertThat(
                problem.code() != Code.SYNTAX
                    || !after.contains(editor.snapshot().text().line(problem.span().line())))
            .as("%s in%n%s", fix.title(), text)
            .isTrue();
      }
    }
  }

  @Property(tries = 60, seed = "14")
  void aDamagedFileOfAnotherToolGetsOneMessage(@ForAll long seed) {
    Random random = new Random(seed);
    Machine machine = new CarelessFile(seed).machine();
    Map.of(
            ExportFormat.TIKZ,
            "LaTeX",
            ExportFormat.MERMAID,
            "Mermaid",
            ExportFormat.DOT,
            "Graphviz",
            ExportFormat.JSON,
            "JSON",
            ExportFormat.JFF,
            "JFLAP")
        .forEach(
            (format, name) -> {
              String whole = format.write(new ExportRequest(machine, Budget.standard())).text();
              int at = whole.length() / 2 + random.nextInt(whole.length() / 2);
              for (String damaged :
                  List.of(
                      whole.substring(0, at), whole.substring(0, at) + whole.substring(at + 1))) {
                assertThat(Editor.open(damaged).snapshot().shown())
                    .as(damaged)
                    .singleElement()
                    .extracting(Diagnostic::message)
                    .asString()
                    .contains(name);
              }
            });
  }

  private static Set<String> brokenLines(Editor editor) {
    Snapshot snapshot = editor.snapshot();
    return IntStream.range(0, snapshot.text().lineCount())
        .filter(line -> snapshot.file().statement(line).isBroken())
        .mapToObj(snapshot.text()::line)
        .collect(Collectors.toSet());
  }

  private static boolean isRight(Machine read, CarelessFile file) {
    return Comparison.ofLanguages(read, file.machine(), Budget.standard()).witness() == null;
  }
}
