package nerode.formats;

import static nerode.testing.Reading.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.automata.Budget;
import nerode.edit.Formatter;
import nerode.formats.common.ImportOptions;
import nerode.formats.common.Labels;
import nerode.formats.jflap.JflapTest;
import nerode.model.Comparison;
import nerode.model.Machine;
import nerode.testing.EveryFeature;
import nerode.testing.Fixture;
import nerode.testing.RandomFile;
import nerode.testing.Reading;
import nerode.text.Position;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other tools' files that are named .dfa: how they are told apart, read and converted. */
class CourseFilesTest {
  private static final String FIX = "Convert to Nerode's notation";

  @Test
  void movesInBracketsAreReadAsMeantOrRefused() {
    Reading.of("f.dfa", "→ Q0 (0-> Q1, 1-> Q0)\n* Q1 (0 -> Q1; 1 -> Q0)").hasLanguage("(0|1)*0");
    Reading.of("f.dfa", "→ {a} (0-> {a, b})\n* {a,b} (0--> {a b}) (1-> -)").hasLanguage("00*");
    assertThat(Reading.of("f.dfa", "→ * A (0-> A) (1-> -)").machine().states())
        .containsExactly("A");
    Reading.assertRefused("f.dfa", "→ A (0-> *B)\n* B", "is not a state");
    Reading.assertRefused("f.dfa", "→ A (0-> A, 1, 2-> A)", "is not a state");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "  a-c\n→ A B\n* B -",
        "→ A (a|b|c-> B)\n* B",
        "start_state: A\naccept_states: [B]\ndelta:\n  A:\n    a,b,c: B"
      })
  void aLabelThatMayBeAListIsWarnedOfAndTheOptionReadsIt(String text) {
    assertThat(Reading.of("f.dfa", text).warnings())
        .singleElement()
        .asString()
        .contains("--labels list");
    assertThat(Reading.of("f.dfa", text, Labels.LIST, null).hasLanguage("a|b|c").warnings())
        .isEmpty();
  }

  @Test
  void likelySlipsAreWarnedOf() {
    assertThat(Reading.of("f.dfa", "  a b c\n→ A B A\n* B A B").warnings())
        .singleElement()
        .asString()
        .contains("lack a column");
    assertThat(
            Reading.of(
                    "f.dot",
                    "digraph { p [root=true, peripheries=2]; p -> q [label=\"a,b,...,z\"] }")
                .warnings())
        .singleElement()
        .asString()
        .contains("dots");
    assertThat(
            Reading.of("f.yaml", "start: q0\naccept: q1 q2\ndelta:\n  q0: {a: q1, b: q2}")
                .warnings())
        .singleElement()
        .asString()
        .contains("No transition leads to");
    assertThat(
            Reading.of(
                    "f.json",
                    "{\"start\": \"p\", \"accept\": [\"q\"], \"transitions\": [[\"p\", \"q\", \"a\"]]}")
                .warnings())
        .singleElement()
        .asString()
        .contains("from, symbol, to");
    Reading.of("f.dfa", "  Λ a\n→ A B -\n* B - B").hasLanguage("a*");
  }

  /** Each holds (1*01*0)*1*, a state named é and, if the notation has comments, two of them. */
  static Stream<String> samples() {
    return Stream.of(
        """
        # first
              0   1
        → * é odd é
          odd é   odd  # second
        """,
        """
        δ    | 0   1   # first
        -----+--------
        ->*é | odd é
        # second
        odd  | é   odd
        """,
        """
        // first
        start: é
        accept: é
        é (0-> odd) (1-> é)
        odd (0-> é) (1-> odd) // second
        """,
        """
        # first
        -> * é (0 -> odd), (1 -> é)
        odd (0→é)(1→odd) # second
        """,
        """
        states = {é,  // first
                  odd,
        }
        input_alphabet =
          {0,
           1}
        start_state = é
        accept_states = {é}
        delta = {
          é,0 -> odd;
          é,1 -> é;   // second
          odd,0 -> é;
          odd,1 -> odd;
        }
        """,
        """
        states:
          - é    # first
          - odd
        input_alphabet: [0, 1]
        start_state: é
        accept_states: [é]
        delta:
          é:
            0: odd
            1: é
          # second
          odd: {0: é, 1: odd}
        """,
        """
        {"states": ["é", "odd"], "input_alphabet": [0, 1], "start_state": "é",
         "accept_states": ["é"], "about": "first", "more": ["second"],
         "delta": {"é": {"0": "odd", "1": "é"}, "odd": {"0": "é", "1": ["odd"]}}}
        """,
        """
        // first
        digraph {
          start -> é; é [shape=doublecircle]
          é -> odd -> é [label=0] // second
          é -> é [label=1]; odd -> odd [label=1]
        }
        """,
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <structure><type>fa</type>
        <state id="0" name="é"><initial/><final/><label>first</label></state>
        <state id="1" name="odd"/><note><text>second</text></note>
        <transition><from>0</from><to>1</to><read>0</read></transition>
        <transition><from>1</from><to>0</to><read>0</read></transition>
        <transition><from>0</from><to>0</to><read>1</read></transition>
        <transition><from>1</from><to>1</to><read>1</read></transition>
        </structure>
        """);
  }

  private static Fixture inEditor(String text) {
    Snapshot snapshot = ForeignNotation.flag(Snapshot.of(text, "test.dfa"));
    return new Fixture(
        snapshot,
        snapshot.shown().isEmpty() ? new Position(0, 0) : snapshot.shown().get(0).span().from());
  }

  @ParameterizedTest
  @MethodSource("samples")
  void oneDiagnosticAndAFixThatKeepsTheLanguageAndTheComments(String text) {
    Fixture editor = inEditor(text.replace("\n", "\r\n"));
    assertThat(editor.snapshot().shown())
        .extracting(Diagnostic::code)
        .containsExactly(Code.FOREIGN_NOTATION);
    assertThat(Formatter.edits(editor.snapshot())).isEmpty();
    EveryFeature.ask(editor.snapshot());
    String converted = editor.apply(FIX);
    assertThat(converted).contains("first", "second").doesNotContainPattern("[^\r]\n");
    assertThat(Reading.of("test.dfa", text).source().imported().comments().toString())
        .contains("first", "second");
    assertThat(inEditor(converted).messages()).isEmpty();
    assertThat(Reading.of("test.dfa", converted).hasLanguage("(1*01*0)*1*").machine())
        .isEqualTo(Reading.of("test.dfa", text).machine());
  }

  @ParameterizedTest
  @MethodSource("samples")
  void readsTheSameHoweverItIsSaved(String text) {
    Machine clean = Reading.of("test.dfa", text).machine();
    List<byte[]> variants =
        List.of(
            ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8),
            ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
            text.getBytes(StandardCharsets.UTF_16BE),
            text.replaceAll("→", "->").replace("δ", "d").getBytes(Charset.forName("windows-1252")),
            text.replace("\n", "\r").getBytes(StandardCharsets.UTF_8),
            ("\n\n" + text.replace("\n", " \t\n") + "\n").getBytes(StandardCharsets.UTF_8),
            text.stripTrailing().getBytes(StandardCharsets.UTF_8),
            Normalizer.normalize(text, Normalizer.Form.NFD).getBytes(StandardCharsets.UTF_8));
    for (byte[] bytes : variants) {
      assertThat(Reading.of("test.dfa", bytes, ImportOptions.DEFAULT).machine()).isEqualTo(clean);
    }
  }

  @Test
  void xmlIsReadInTheEncodingThatItDeclares() {
    byte[] bytes =
        ("<?xml version='1.0' encoding='KOI8-R'?>" + JflapTest.labelled("ж"))
            .getBytes(Charset.forName("KOI8-R"));
    Reading.of("x.jff", bytes, ImportOptions.DEFAULT).hasLanguage("ж");
  }

  @Test
  void nondeterministicFilesBecomeNfas() {
    Reading.of("x.dfa", "eps a\n-> p {q} {p q}\n* q {} -\n").hasLanguage("a*");
    Reading.of("x.dfa", "-> p (a-> p) (a-> q)\n* q\n").hasLanguage("a+");
    Reading.of(
            "x.yaml",
            "start_state: 01\naccept_states: no, 1\ndelta:\n  01:\n    '': [no]\n    a: [01, 1]\n")
        .hasLanguage("a*");
  }

  @Test
  void aSetThatHasARowIsOneState() {
    Reading reading = Reading.of("x.dfa", "a\n→ {p} {p q}\n* {p, q} {p,q}\n").hasLanguage("a+");
    assertThat(reading.machine().states()).containsExactly("{p}", "{p,q}");
  }

  @Test
  void rowsWithNoStartTakeOneOrAreLeftToItsOwnFix() {
    String text = "accept: Q1\nQ0 (0-> Q1) (1-> Q0)\n";
    assertRefused("x.dfa", text, "--start");
    Reading.of("x.dfa", text, null, "Q0").hasLanguage("1*0");
    assertThat(inEditor(inEditor(text).apply(FIX)).snapshot().shown())
        .extracting(Diagnostic::code)
        .contains(Code.MISSING_START);
  }

  @Test
  void theEditorOffersEachReadingOfDoubtfulLabels() {
    Fixture editor = inEditor(JflapTest.labelled("0,1"));
    Reading.of("x.dfa", editor.apply(FIX)).hasLanguage("0\\,1");
    Reading.of("x.dfa", editor.apply(FIX + ", reading labels as lists")).hasLanguage("0|1");
  }

  @Test
  void whatCannotBeConvertedGetsItsCauseAndNoFix() {
    Fixture editor = inEditor("a b\n→ p p q\n* q q\n");
    assertThat(editor.messages()).singleElement().asString().contains("this row has 1 target");
    assertThat(editor.cursor().line()).isEqualTo(2);
    assertThat(editor.titles()).isEmpty();
  }

  @Test
  void refusalsNameTheCause() {
    String yaml = "states: [p]\ninput_alphabet: [a]\nstart_state: p\naccept_states: []\ndelta:\n";
    assertRefused("x.dfa", yaml + "  p:\n    a: q\n", "line 7: \"q\" is not one of the states");
    assertRefused("x.dfa", yaml + "  p:\n    b: p\n", "\"b\" is not in the alphabet");
    assertRefused("x.dfa", yaml + "  p:\n    a: p\n    a: p\n", "the key \"a\" is repeated");
    assertRefused("x.yml", yaml + "  p: *x\n", "aliases");
    assertRefused("x.yml", yaml + "  p: [\n", "not valid YAML");
    assertRefused("x.yml", yaml + "stack_alphabet: [z]\n", "a pushdown automaton");
    assertRefused("x.json", "{\"transitions\": []}", "no field accepting");
    assertRefused("x.json", "{\"a\": 1,\n}", "line 2: this is not valid JSON");
    assertRefused(
        "x.json",
        "{\"kind\": \"dfa\", \"start\": [1], \"accepting\": [], \"transitions\": [[1, \"\", 1]]}",
        "not deterministic");
    assertRefused("x.dfa", "a\n→ p q\n", "line 2: \"q\" has no row");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "q0 a q1\nq1 b q0\n",
        "start: q0\naccept: q1\nq0 a q1\n",
        "start: q0\n-> q0 q1\n",
        "start: q0\naccept: {q1\nq0 a -> q1\n",
        "states: {q0,\nq1}\nq0 a -> q1\nq1 a q0\n",
        "dfa A\nstates: {q0,\nq1}\n",
        "start: q0\ntransitions:\n  q0:\n",
        "start: q0\ntransitions:\n  q0: a\n  q1: b\n",
        "start: q0\ndelta:\n  q0:\n    q0 a -> q0\n",
        "start: q0\nδ(q0, a -> q1)\n",
        "q0 a -> q1\nq1 (a -> q0)\n",
        "| | a |\n-> q0 q0\n",
        "graph a→{b}\nstart graph, oops oops:\n",
        "<q0> a -> q1\n",
        "{q0, q1} a -> q1\n",
        "{\n"
      })
  void aFileOfNerodesWithMistakesKeepsItsOwnErrors(String text) {
    assertThat(inEditor(text).snapshot().shown())
        .extracting(Diagnostic::code)
        .contains(Code.SYNTAX);
    assertThat(Reading.of("x.dfa", text).source().imported()).isNull();
  }

  @Property(tries = 60, seed = "6")
  void noFileIsTakenForAnotherWhileItIsTypedOrHasOneSlip(@ForAll long seed) {
    String text = RandomFile.nfa(seed).text;
    Random random = new Random(seed);
    for (int attempt = 0; attempt < 30; attempt++) {
      int at = random.nextInt(text.length());
      String typed = text.substring(0, at);
      assertThat(ForeignNotation.of(Snapshot.of(typed, "x.dfa"))).as(typed).isNull();
      // Two declarations on one line, or a table with a gap in its rule, are other ways to write
      // the same.
      String slipped = typed + text.substring(at + 1);
      if (ForeignNotation.of(Snapshot.of(slipped, "x.dfa")) != null) {
        assertThat(
                Comparison.of(
                        Reading.of("x.dfa", slipped).machine(),
                        Reading.of("x.dfa", text).machine(),
                        Budget.standard())
                    .witness())
            .as(slipped)
            .isNull();
      }
    }
  }
}
