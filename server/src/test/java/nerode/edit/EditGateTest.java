package nerode.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.automata.Budget;
import nerode.edit.EditGate.Checked;
import nerode.formats.ForeignNotation;
import nerode.formats.common.LabelList;
import nerode.ide.Lenses;
import nerode.ide.actions.Action;
import nerode.ide.actions.ActionId;
import nerode.model.AutomatonEdit;
import nerode.model.AutomatonEdit.Redirect;
import nerode.model.AutomatonEdit.Redraw;
import nerode.model.AutomatonEdit.SetAccepting;
import nerode.model.Machine;
import nerode.model.RegexLanguage;
import nerode.model.SmallestRepair;
import nerode.service.LanguageService;
import nerode.syntax.Quoting;
import nerode.testing.Plain;
import nerode.testing.RandomFile;
import nerode.testing.RandomTables;
import nerode.text.Edit;
import nerode.text.Position;
import nerode.text.SourceText;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditGateTest {
  private static final LanguageService SERVICE = LanguageService.PATIENT;
  private static final String FLAG_COLUMN =
      """
      | State | a | b | Accepting |
      |-------|---|---|-----------|
      | -> A  | B | A | no        | # first
      | B     | B | C | no        |
      | C     | B | A | yes       |
      """;

  /** A file in any notation, with its comments. */
  private record Written(String text, List<String> comments) {
    static Written of(long seed, boolean isNfa, boolean inTables) {
      if (inTables) {
        RandomTables file = RandomTables.valid(seed, isNfa);
        return new Written(file.text, file.comments);
      }
      RandomFile file = isNfa ? RandomFile.nfa(seed) : RandomFile.dfa(seed);
      // Doubts have tests of their own below.
      Assume.that(Snapshot.of(file.text, "M.dfa").diagnostics(Code::isDoubt).count() == 0);
      return new Written(file.text, file.comments);
    }

    /** Reads the result afresh, so that nothing rests on the gate's own analysis. */
    Snapshot cleanAfter(Supplier<Checked> edits, Object asked) {
      String story = text + "\n" + asked;
      Checked checked = assertDoesNotThrow(edits::get, story);
      String edited = SourceText.of(text).written(checked);
      assertThat(checked.appliedTo(SourceText.of(text))).as(story).isEqualTo(edited);
      Snapshot after = Snapshot.of(edited, "M.dfa");
      story += "\n" + edited;
      assertThat(after.diagnostics(code -> code.isDoubt() || code.isMistakeInText()))
          .as(story)
          .allMatch(each -> each.code() == Code.MISSING_START);
      assertThat(comments).as(story).allMatch(edited::contains);
      return after;
    }
  }

  @Property(tries = 1200, seed = "19")
  void aBatchOfEditsGivesWhatWasAskedInEveryNotation(
      @ForAll long seed, @ForAll boolean isNfa, @ForAll boolean inTables) {
    Written file = Written.of(seed, isNfa, inTables);
    Random random = new Random(~seed);
    Snapshot snapshot = Snapshot.of(file.text, "M.dfa");
    EditOracle oracle = new EditOracle(snapshot.automata().get(0));
    List<AutomatonEdit> batch =
        Stream.generate(() -> oracle.change(random, isNfa)).limit(1 + random.nextInt(8)).toList();
    Snapshot after = file.cleanAfter(() -> SERVICE.edit(snapshot, null, batch), batch);
    assertThat(new EditOracle(after.automata().get(0)).facts)
        .as("%s\n%s\n%s", file.text, batch, after.text())
        .isEqualTo(oracle.facts);
  }

  @Property(tries = 300, seed = "19")
  void aRepairGivesTheGoalsLanguageInEveryNotation(@ForAll long seed, @ForAll boolean inTables) {
    Written file = Written.of(seed, false, inTables);
    List<String> goals = List.of("ab*", "(a|b)*c", "a?b?", "e0*", "(01)*", "(aa)*|b", "c");
    String goal = goals.get(new Random(~seed).nextInt(goals.size()));
    Snapshot snapshot = Snapshot.of(file.text, "M.dfa");
    AnalyzedSection automaton = snapshot.automata().get(0);
    SmallestRepair repair = SERVICE.repair(automaton.machine(), RegexLanguage.parse(goal));
    Snapshot after = file.cleanAfter(() -> SERVICE.apply(snapshot, automaton, repair), repair);
    Machine repaired = after.automata().get(0).machine();
    List<List<String>> words = new ArrayList<>(List.of(List.of()));
    for (int at = 0; words.get(at).size() < 4; at++) {
      for (String symbol : repaired.alphabet().symbols()) {
        words.add(Stream.concat(words.get(at).stream(), Stream.of(symbol)).toList());
      }
    }
    assertThat(words)
        .as("%s\n%s\n%s", file.text, goal, after.text())
        .allMatch(
            word ->
                repaired.run(word, Budget.unlimited()).accepted()
                    == String.join("", word).matches(goal));
  }

  @Property(tries = 300, seed = "19")
  void everyRefactoringOfATableIsMadeCleanly(@ForAll long seed, @ForAll boolean isNfa) {
    Written file = Written.of(seed, isNfa, true);
    Snapshot snapshot = Snapshot.of(file.text, "M.dfa");
    Machine before = snapshot.automata().get(0).machine();
    Position top = snapshot.automata().get(0).section().title().from();
    for (Action action : SERVICE.actions(snapshot, top, top, false)) {
      if (action.kind() != Action.Kind.QUICK_FIX) {
        Machine after = file.cleanAfter(action.edits(), action.title()).automata().get(0).machine();
        assertThat(Plain.of(after.graph()).hasLanguageOf(Plain.of(before.graph())))
            .as(file.text)
            .isTrue();
      }
    }
  }

  @Test
  void nothingIsRewrittenByItsMeaningWhileThatIsInDoubt() {
    Snapshot snapshot = Snapshot.of(FLAG_COLUMN + "dfa D = star(M)\n", "M.dfa");
    AnalyzedSection table = snapshot.automata().get(0);
    List<Supplier<List<Edit>>> rewrites =
        List.of(
            () -> SERVICE.minimize(snapshot, table, Minimize.Shape.AS_WRITTEN),
            () -> SERVICE.minimize(snapshot, snapshot.automaton("D"), Minimize.Shape.PARTIAL),
            () -> SERVICE.merge(snapshot, table, "A"),
            () -> SERVICE.edit(snapshot, null, List.of(new SetAccepting("C", true))),
            () ->
                SERVICE.apply(
                    snapshot, table, SERVICE.repair(table.machine(), RegexLanguage.parse("a"))));
    assertThat(rewrites)
        .allSatisfy(
            rewrite ->
                assertThatThrownBy(rewrite::get)
                    .hasMessageContainingAll("line 1", "Rewrite the table in Nerode's layout"));
    assertThat(SERVICE.actions(snapshot, new Position(0, 0), snapshot.text().end(), false))
        .map(Action::id)
        .containsOnly(ActionId.CONVERT_NOTATION, ActionId.ALLOW_CODE);
    assertThat(SERVICE.lenses(snapshot)).noneMatch(Lenses.Lens::canMinimize);
  }

  @Test
  void aGoalThatIsInDoubtRepairsNothing() {
    for (String goal : List.of("/(0+1)*/", "G\ndfa G = /(0+1)*/")) {
      Snapshot snapshot = Snapshot.of("start: p\np 0, 1 -> p\nexpect equals " + goal, "M.dfa");
      assertThat(SERVICE.actions(snapshot, new Position(2, 0), new Position(2, 9), false))
          .map(Action::id)
          .contains(ActionId.APPLY_CORRECTION)
          .doesNotContain(ActionId.APPLY_SMALLEST_REPAIR);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {FLAG_COLUMN, "# first\ndigraph { start -> p; p -> p [label=a] }\n"})
  void aConversionKeepsTheComments(String text) {
    Snapshot snapshot = ForeignNotation.flag(Snapshot.of(text, "M.dfa"));
    Action fix = SERVICE.fixes(snapshot, snapshot.shown().get(0)).get(0);
    assertThat(snapshot.text().written(fix.edits().get())).containsOnlyOnce("# first");
  }

  @Test
  void aFaultyEditIsStoppedForEachCause() {
    Snapshot snapshot = Snapshot.of("start: p\naccept: p\np a -> p # mine\n", "M.dfa");
    EditGate gate = new EditGate(snapshot, () -> false);
    Map<String, Consumer<LineEdits>> faults =
        Map.of(
            "would not have meant", edits -> edits.delete(1),
            "leave an error. Line 5", edits -> edits.insertAfter(2, List.of("| p | p |", "p a")),
            "lose the comment # mine", edits -> edits.rewrite(2, List.of("p a -> p")));
    faults.forEach(
        (cause, fault) ->
            assertThatThrownBy(() -> gate.keepingLanguage(snapshot.automata().get(0), fault))
                .hasMessageContaining(cause));
    assertThatThrownBy(
            () -> gate.correcting(LineEdits.of(snapshot, faults.get("lose the comment # mine"))))
        .hasMessageContaining("lose the comment");
  }

  @Test
  void aSymbolThatCouldBeMisreadIsQuotedIfItIsMeantAndRefusedIfItIsAGuess() {
    Snapshot snapshot = Snapshot.of("nfa M\nstart: p\np 0, 1 -> q\n", "M.dfa");
    for (AutomatonEdit meant :
        List.of(
            new Redirect("q", "e", null, "p"), new Redraw("q", List.of("e"), true, null, "p"))) {
      assertThat(snapshot.text().written(SERVICE.edit(snapshot, null, List.of(meant))))
          .endsWith("q \"e\" -> p\n");
    }
    assertThatThrownBy(
            () ->
                SERVICE.edit(
                    snapshot, null, List.of(new Redraw("q", List.of("e"), false, null, "p"))))
        .hasMessageContaining("type it in quotes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ά..ώ", "a..\uffdc", "Ω..Ⅻ", "क..ॿ"})
  void aRangeOverCharactersThatNfcChangesIsJustWritten(String label) {
    for (String text : List.of("start: p\n", "| | \"+\" |\n| -> p | p |\n")) {
      Snapshot snapshot = Snapshot.of(text, "M.dfa");
      List<String> symbols = LabelList.loose(Quoting.normalized(label));
      Snapshot after =
          snapshot.after(
              SERVICE.edit(snapshot, null, List.of(new Redraw("p", symbols, false, null, "p"))),
              () -> false);
      assertThat(after.text().line(after.text().lineCount() - 2))
          .matches("p \\S{1,3}\\.\\.\\S{1,3} -> p");
      assertThat(Set.copyOf(after.automata().get(0).alphabet().symbols()).containsAll(symbols))
          .isTrue();
    }
  }
}
