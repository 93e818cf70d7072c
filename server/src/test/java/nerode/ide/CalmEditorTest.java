package nerode.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import nerode.analysis.CalmDiagnostics;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.automata.Budget;
import nerode.formats.ForeignNotation;
import nerode.ide.actions.Action;
import nerode.ide.actions.CodeActions;
import nerode.service.LanguageService;
import nerode.syntax.typed.BareRegex;
import nerode.testing.Editor;
import nerode.testing.Fixture;
import nerode.text.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the editor says of an automaton that is still being written. */
class CalmEditorTest {
  private static Editor open(String name) {
    return Editor.open(Fixture.resource("inputs/editor/" + name));
  }

  private static List<Diagnostic> shown(Editor editor) {
    return CalmDiagnostics.of(editor.snapshot());
  }

  private static List<String> titles(Editor editor, Diagnostic diagnostic) {
    return new CodeActions(editor.snapshot(), () -> false)
        .at(diagnostic.span().from(), diagnostic.span().to()).stream()
            .filter(action -> action.kind() == Action.Kind.QUICK_FIX)
            .map(Action::title)
            .toList();
  }

  @Test
  void aStateThatIsNotWrittenYetGetsOneMessage() {
    Editor editor = open("half-written.dfa");
    assertThat(editor.snapshot().shown()).hasSizeGreaterThan(4);
    assertThat(shown(editor))
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("r2 is not written yet");
    assertThat(InlayHints.between(editor.snapshot(), 0, 6)).isEmpty();

    Editor filled = editor.after(editor.fixes(shown(editor).get(0)).get(0));
    assertThat(filled.text()).isEqualTo(editor.text() + "r2 0 -> {}\nr2 1 -> {}\n");
    assertThat(shown(filled)).hasSize(1);
  }

  @Test
  void statesThatAreEquivalentWhateverComesKeepTheirVerdict() {
    Editor editor = Editor.open("start: s\ns a -> p\ns b -> q\np a -> later\nq a -> later\n");
    assertThat(shown(editor)).extracting(Diagnostic::code).containsExactly(Code.UNFINISHED);
    editor =
        Editor.open("start: s\naccept: p, q\ns a -> p\ns b -> q\np a -> later\nq a -> later\n");
    assertThat(shown(editor))
        .extracting(Diagnostic::code)
        .containsExactlyInAnyOrder(Code.UNDEFINED_STATE, Code.EQUIVALENT_STATES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          start: q0                                        | add the transitions from q0, or make it accepting
          states: q0, q1;start: q0;q0 a -> q0              | add a transition to q1
          states: q0, q1;start: q0;q0 a -> q1;q1 a -> q0   | choose the accepting states
          start: q0;accept: q2;q0 a -> q1                  | add the transitions from q1
          states: p, q, r;start: p;accept: p;p a -> q      | add the transitions from q
          states: p, q;start: p;accept: p;p a -> p         | add a transition to q
          """)
  void aSketchGetsOneLineOnWhatToDoNext(String lines, String step) {
    assertThat(shown(Editor.open(lines.replace(';', '\n'))))
        .extracting(Diagnostic::code, Diagnostic::message)
        .containsExactly(tuple(Code.UNFINISHED, "Next, " + step));
  }

  @ParameterizedTest
  @ValueSource(strings = {"accept: ∅", "allow: unfinished"})
  void anEmptyLanguageThatIsMeantGetsItsVerdict(String line) {
    assertThat(shown(Editor.open("start: p\np a -> p\n" + line)))
        .extracting(Diagnostic::code)
        .containsExactly(Code.EMPTY_LANGUAGE);
  }

  @Test
  void inASketchOnlyATargetIsTakenForATypo() {
    Editor begun = Editor.open("start: s\naccept: t\n");
    assertThat(titles(begun, shown(begun).get(0))).noneMatch(title -> title.startsWith("Change"));
    Editor typo = Editor.open("start: idle\naccept: done\nidle a -> doen\n");
    assertThat(titles(typo, shown(typo).get(0))).contains("Change to done");
  }

  @Test
  void addingTransitionsComesBeforeMerging() {
    Editor editor = Editor.open("start: s\naccept: s\ns a -> p\ns b -> q\n");
    Position onQ = new Position(3, 7);
    List<Action> actions = new CodeActions(editor.snapshot(), () -> false).at(onQ, onQ);
    assertThat(actions.get(0).title()).startsWith("Add the transitions of q");
    assertThat(actions).noneMatch(Action::preferred);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(a|b)*abb", "a|b", "a*b*", "(0 | 1)01", "(0+1)*01", "[a-z]+", "/ab/"})
  void aBareRegexBecomesADefinitionFromAnyLine(String regex) {
    Editor editor = Editor.open("# Mine\n" + regex + "\n");
    assertThat(shown(editor)).hasSize(1);
    Position end = editor.snapshot().text().end();
    Action fix = new CodeActions(editor.snapshot(), () -> false).at(end, end).get(0);
    assertThat(editor.after(fix).text())
        .isEqualTo("# Mine\ndfa R = /" + regex.replace("/", "") + "/\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"q0 a", "| a | b |", "a | b", "-> * q0", "start", "* q0 q1", "expect equals a*"})
  void aLineThatIsBeingTypedIsNoRegex(String line) {
    assertThat(BareRegex.in(Editor.open(line).snapshot().file())).isNull();
  }

  @Test
  void aPasteIsConvertedFromItsLastLineToo() {
    Snapshot pasted =
        ForeignNotation.flag(
            Snapshot.of("digraph {\n s [shape=point]\n s -> p\n p -> p [label=a]\n}\n", "M.dfa"));
    Position end = pasted.text().end();
    assertThat(new CodeActions(pasted, () -> false).at(end, end))
        .extracting(Action::title)
        .containsExactly("Convert to Nerode's notation");
  }

  @Test
  void aSubsetListsItsStatesInOrder() {
    Editor editor = Editor.open("nfa N\nstart: q10, q2, q1, p\naccept: p\n");
    assertThat(editor.machine().determinized(Budget.unlimited()).states())
        .containsExactly("{p,q1,q2,q10}");
  }

  @Test
  void aPartialDfaGetsOneNoteWhoseLastFixAllowsIt() {
    Editor editor = open("tcp.dfa");
    List<Diagnostic> notes =
        shown(editor).stream().filter(each -> each.code() == Code.INCOMPLETE).toList();
    assertThat(notes)
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("10 more states");
    assertThat(titles(editor, notes.get(0))).last().isEqualTo("Allow incomplete in this automaton");
  }

  @Test
  void hintsStandAtTheEndOfTheLine() {
    Snapshot snapshot = open("table-with-hints.dfa").snapshot();
    assertThat(InlayHints.between(snapshot, 0, 5))
        .extracting(InlayHints.Hint::label, InlayHints.Hint::position)
        .containsExactly(tuple("A ≡ C", new Position(1, 16)), tuple("C ≡ A", new Position(3, 16)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Q1", "qq1"})
  void aTypoInAcceptOffersTheNearestName(String typo) {
    Editor editor = Editor.open(open("typo-in-accept.dfa").text().replace("Q1", typo));
    Diagnostic onTheTypo =
        shown(editor).stream()
            .filter(each -> each.span().line() == 2 && each.span().start() > 0)
            .findFirst()
            .orElseThrow();
    assertThat(titles(editor, onTheTypo))
        .startsWith("Change to q1")
        .noneMatch(title -> title.startsWith("Remove unreachable state "));
  }

  @Test
  void aMistakeInALayoutIsOnlyAWarning() {
    Editor editor =
        Editor.open(
            "start: p\naccept: p\np a -> p\nlayout: p (0, 0), q (1, -1.5)\nlayout: p (oops");
    assertThat(editor.machine().states()).containsExactly("p");
    assertThat(shown(editor))
        .extracting(Diagnostic::code)
        .containsExactly(Code.INVALID_LAYOUT, Code.INVALID_LAYOUT);
  }

  @Test
  void mergingRenamingAndFormattingKeepTheLayoutInStep() {
    Snapshot snapshot =
        Snapshot.of(
            "start: p\naccept: p, q\np a -> q\nq a -> p\nlayout:p(0,-1),q( 1.5,0 )\n", "M.dfa");
    LanguageService service = LanguageService.PATIENT;
    assertThat(snapshot.text().apply(service.format(snapshot)).toString())
        .endsWith("layout: p (0, -1), q (1.5, 0)\n");
    assertThat(
            snapshot
                .text()
                .apply(service.merge(snapshot, snapshot.automata().get(0), "q"))
                .toString())
        .endsWith("layout:p(0,-1)\n");
    assertThat(snapshot.text().apply(service.rename(snapshot, new Position(3, 0), "r")).toString())
        .endsWith(",r( 1.5,0 )\n");
  }
}
