package nerode.formats.jflap;

import static nerode.testing.Reading.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import nerode.formats.common.Labels;
import nerode.testing.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class JflapTest {
  private static final String TWO_STATES =
      "<state id='0' name='p'><initial/></state><state id='1' name='q'><final/></state>";

  static String automaton(String content) {
    return "<structure><type>fa</type><automaton>" + content + "</automaton></structure>";
  }

  /** A move from p to q for each label. */
  public static String labelled(String... labels) {
    StringBuilder content = new StringBuilder(TWO_STATES);
    for (String label : labels) {
      content.append(
          "\n<transition><from>0</from><to>1</to><read>" + label + "</read></transition>");
    }
    return automaton(content.toString());
  }

  private static String regex(String expression) {
    return "<structure><type>re</type><expression>" + expression + "</expression></structure>";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⟹',
      quoteCharacter = '~',
      textBlock =
          """
          0,1        ⟹ 0\\,1          ⟹ list   ⟹ 0|1
          ~0, 1 ~    ⟹ 0\\,\\ 1\\ ()  ⟹ list   ⟹ 0|1
          0-9        ⟹ 0\\-9          ⟹ list   ⟹ [0-9]
          [a-zA-Z]   ⟹ [a-z]          ⟹ list   ⟹ [a-zA-Z]
          [a-c.,-]   ⟹ [a-c]          ⟹ list   ⟹ [a-c\\.\\,\\-]
          [x,z]      ⟹ [x-z]          ⟹ list   ⟹ x|z
          [z-a]      ⟹ ∅              ⟹ list   ⟹ z|\\-|a
          a|b        ⟹ a\\|b          ⟹ list   ⟹ a|b
          a+b        ⟹ a\\+b          ⟹ list   ⟹ a|b
          {a,b}      ⟹ \\{a\\,b\\}    ⟹ list   ⟹ a|b
          a,,,b      ⟹ a\\,\\,\\,b    ⟹ list   ⟹ a|\\,|b
          λ          ⟹ \\λ            ⟹ list   ⟹ ε
          a,ε        ⟹ a\\,\\ε        ⟹ list   ⟹ a?
          up,down    ⟹ up\\,down      ⟹ list   ⟹ <up>|<down>
          coin       ⟹ coin           ⟹ symbol ⟹ <coin>
          """)
  void aDoubtfulLabelIsJflapsUnlessAskedOtherwise(
      String label, String exact, String option, String meant) {
    String file = labelled(label);
    String language = exact.replace("()", "ε");
    assertThat(Reading.of("x.jff", file).hasLanguage(language).warnings())
        .singleElement()
        .asString()
        .contains('"' + label + '"', "--labels " + option);
    assertThat(Reading.of("x.jff", file, Labels.EXACT, null).hasLanguage(language).warnings())
        .isEmpty();
    Reading.of("x.jff", file, option.equals("list") ? Labels.LIST : Labels.SYMBOL, null)
        .hasLanguage(meant);
  }

  @Test
  void plainLabelsMeanTheSameUnderEveryOption() {
    for (Labels labels : new Labels[] {null, Labels.LIST, Labels.SYMBOL}) {
      Reading reading =
          Reading.of("x.jff", labelled("", ",", " ", "[", "[0-3]", "&lt;", "😀"), labels, null);
      assertThat(reading.hasLanguage("ε|\\,|\\ |\\[|[0-3]|\\<|\\😀").warnings()).isEmpty();
    }
  }

  @Test
  void underListsAStringStaysAString() {
    Reading.of("x.jff", labelled("ab", "0,1"), Labels.LIST, null).hasLanguage("ab|0|1");
    Reading.of("x.jff", labelled("ab,ba", "a,b"), Labels.LIST, null).hasLanguage("ab|ba|a|b");
  }

  @Test
  void stringsWithACommonStartStayDeterministic() {
    Reading reading = Reading.of("x.jff", labelled("abc", "abd")).hasLanguage("ab(c|d)");
    assertThat(reading.machine().isNfa()).isFalse();
    assertThat(reading.machine().states()).containsExactly("p", "q", "p_2", "p_3");
  }

  @Test
  void namesLabelsAndNotesSurviveInVersion4() {
    String file =
        """
        <?xml version="1.0"?><!--Created with JFLAP 4.0.--><structure><type>fa</type>
        <!--Sheet 3-->
        <state id="7"><initial/><label>start&#13;accept: q7</label></state>
        <state id="1" name="A, B"/><state id="2" name="A, B"><final/></state>
        <state id="3" name="A, B_2"/>
        <transition><from>7</from><to>1</to></transition>
        <transition><from> 1 </from><to>2</to><read>a</read></transition>
        <note><text>two
        lines</text></note>
        </structure>
        """;
    assertThat(Reading.of("old.jff", file).hasLanguage("a").text())
        .isEqualTo(
            """
            # Sheet 3
            # two
            # lines
            nfa old
            alphabet: a
            states: q7, "A, B", "A, B_3", "A, B_2"
            start: q7
            accept: "A, B_3"

            # q7: start
            # accept: q7
            q7 ε -> "A, B"
            "A, B" a -> "A, B_3"
            # "A, B_3": also named "A, B" in the original
            """);
  }

  @Test
  void version8() {
    String file =
        """
        <structure type="editor_panel"><structure type="transition_graph"><structure type="fsa">
        <structure type="final_states"><state><name>b</name><id>1</id></state></structure>
        <structure type="input_alph"><symbol>y</symbol><symbol>go</symbol><symbol>x</symbol></structure>
        <structure type="transition_set">
        <fsa_trans><input>go x</input><from><id>0</id></from><to><id>1</id></to></fsa_trans>
        <fsa_trans><input/><from><id>1</id></from><to><id>0</id></to></fsa_trans>
        </structure>
        <structure type="state_set">
        <state><name>a</name><id>0</id></state><state><name>b</name><id>1</id></state></structure>
        <structure type="start_state"><state><name>a</name><id>0</id></state></structure>
        </structure></structure></structure>
        """;
    assertThat(Reading.of("x.jflap", file).hasLanguage("(<go>x)+").machine().alphabet().symbols())
        .containsExactly("y", "go", "x");
    assertRefused("x.jflap", file.replace("\"fsa\"", "\"pda\""), "a pushdown automaton");
  }

  @ParameterizedTest
  @CsvSource({
    "(a+b)*abb, (a|b)*abb",
    "a+!, a?",
    "λ+ab**, ε|ab*",
    "'', ε",
    "a()b, ab",
    "a?./, a\\?\\.\\/"
  })
  void regularExpressions(String jflaps, String ours) {
    assertThat(Reading.of("x.jff", regex(jflaps)).hasLanguage(ours).warnings()).isEmpty();
  }

  @Test
  void aSpaceOrBarInAnExpressionIsASymbolWithAWarning() {
    assertThat(Reading.of("x.jff", regex("a |b")).hasLanguage("a\\ \\|b").warnings()).hasSize(1);
    Reading.of("x.jff", regex("a |b"), Labels.LIST, null).hasLanguage("a|b");
  }

  @Test
  void refusalsNameTheCause() {
    assertRefused("x.jff", "<structure><type>turing</type></structure>", "a Turing machine");
    assertRefused("x.jff", "<structure><type>grammar</type></structure>", "a grammar");
    assertRefused("x.jff", "<html/>", "an HTML page");
    assertRefused("x.jff", "<shapes/>", "not a JFLAP file");
    assertRefused("x.jff", " \n", "it is empty");
    assertRefused("x.jff", "\n\n<structure>\n<type>fa</typo>", "line 4: the XML is damaged");
    assertRefused("x.jff", automaton(""), "no states");
    assertRefused("x.jff", automaton(TWO_STATES + TWO_STATES), "two states have the id");
    assertRefused("x.jff", labelled("a").replace("<to>1", "<to>5"), "line 2: no state has the id");
    assertRefused("x.jff", regex("a+"), "lacks an operand");
    assertRefused("x.jff", regex("(a"), "parentheses");
    assertRefused("x.jff", regex("a)(b"), "parentheses");
  }

  @Test
  void aMissingStartIsAskedFor() {
    String file = labelled("a").replace("<initial/>", "");
    assertRefused("x.jff", file, "name it with --start. Its states are p and q");
    Reading.of("x.jff", file, null, "q").hasLanguage("ε");
    assertThatThrownBy(() -> Reading.of("x.jff", file, null, "r"))
        .hasMessageContaining("no state r");
    assertThat(Reading.of("x.jff", labelled("a"), null, "q").hasLanguage("a").warnings())
        .singleElement()
        .asString()
        .contains("--start is not used");
  }

  @Test
  void noEntityOrDtdIsResolved(@TempDir Path folder) throws IOException {
    String uri = Files.writeString(folder.resolve("label.txt"), "a").toUri().toString();
    for (String doctype :
        new String[] {
          "[<!ENTITY e SYSTEM '" + uri + "'>]", "SYSTEM '" + uri + "'", "[<!ENTITY e 'a'>]"
        }) {
      assertRefused("x.jff", "<!DOCTYPE structure " + doctype + ">" + labelled("&e;"), "DOCTYPE");
    }
  }
}
