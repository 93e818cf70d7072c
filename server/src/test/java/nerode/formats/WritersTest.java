package nerode.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.analysis.Snapshot;
import nerode.analysis.sections.Section;
import nerode.automata.Budget;
import nerode.formats.common.ExportRequest;
import nerode.formats.common.Exported;
import nerode.formats.common.Labels;
import nerode.formats.common.OptionNames;
import nerode.formats.common.PictureOptions;
import nerode.formats.tikz.TikzLabels;
import nerode.model.Alphabet;
import nerode.model.Comparison;
import nerode.model.Machine;
import nerode.model.Names;
import nerode.model.Places;
import nerode.model.Point;
import nerode.model.RegexLanguage;
import nerode.picture.Picture;
import nerode.picture.Traps;
import nerode.picture.layout.Figure;
import nerode.picture.layout.Layout;
import nerode.syntax.Quoting;
import nerode.syntax.Symbols;
import nerode.testing.Plain;
import nerode.testing.Reading;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WritersTest {
  private static final List<String> AWKWARD =
      List.of(
          "a",
          "b",
          "c",
          "d",
          "0",
          ",",
          " ",
          "\"",
          "'",
          "\\",
          "[",
          "]",
          "<",
          "&",
          "-",
          ".",
          "|",
          "#",
          "%",
          "ε",
          "λ",
          "é",
          "😀",
          "\n",
          "\r",
          "\t",
          "\u00A0",
          "“",
          "start",
          "__start0",
          "node",
          "else",
          "eps",
          "a, b",
          "a..z",
          "0-9",
          "\\N",
          "&amp;",
          "--",
          "{p,q}",
          "{A, B}",
          "%1",
          " x ",
          "null");

  private static final String TURNSTILE =
      "dfa T\nstart: q0\naccept: q0\nq0 coin -> q12\nq12 push -> q0\nq12 coin -> q12\n";

  private static Machine random(long seed) {
    Random random = new Random(seed);
    boolean nfa = random.nextBoolean();
    Plain plain = nfa ? Plain.randomNfa(random, 6, 6) : Plain.randomDfa(random, 6, 6);
    List<String> symbols = some(plain.symbols, random);
    return new Machine(
        some(1, random).get(0),
        nfa,
        new Alphabet(seed % 5 == 0 ? AWKWARD.subList(0, plain.symbols) : symbols),
        new Names(some(plain.size, random)),
        plain.toNfa());
  }

  private static List<String> some(int count, Random random) {
    List<String> names = new ArrayList<>(AWKWARD);
    Collections.shuffle(names, random);
    return names.subList(0, count);
  }

  private static Exported write(ExportFormat format, Machine machine) {
    return format.write(new ExportRequest(machine, Budget.standard()));
  }

  private static Exported write(ExportFormat format, String text) {
    return write(format, Reading.of("x.dfa", text).machine());
  }

  @Property(tries = 150, seed = "6")
  void readingBackGivesTheSameAutomaton(@ForAll long seed) {
    Machine machine = random(seed);
    for (ExportFormat format :
        List.of(ExportFormat.DFA, ExportFormat.TABLE, ExportFormat.JSON, ExportFormat.DOT)) {
      Exported exported = write(format, machine);
      Reading reading = Reading.of("file", exported.text());
      assertThat(reading.machine()).as(exported.text()).isEqualTo(machine);
      assertThat(exported.warnings()).isEmpty();
      assertThat(format.isNerodes() ? List.of() : reading.warnings()).isEmpty();
    }
  }

  @Property(tries = 300, seed = "6")
  void picturesAndAttTextAreReadBack(@ForAll long seed) {
    Machine machine = random(seed);
    for (ExportFormat format : List.of(ExportFormat.TIKZ, ExportFormat.MERMAID, ExportFormat.ATT)) {
      Exported exported = write(format, machine);
      if (exported.warnings().isEmpty()) {
        Machine back =
            Reading.of(format == ExportFormat.ATT ? "x.att" : "file", exported.text()).machine();
        assertThat(Comparison.ofLanguages(back, machine, Budget.standard()).witness())
            .as(exported.text())
            .isNull();
        if (keepsNames(format, machine)) {
          assertThat(back.states()).as(exported.text()).containsExactlyElementsOf(machine.states());
        }
      }
    }
  }

  /**
   * AT&amp;T text has numbers. Mermaid drops spaces at a name's ends, and shows invisible
   * characters by their escapes.
   */
  private static boolean keepsNames(ExportFormat format, Machine machine) {
    return format == ExportFormat.TIKZ
        || (format == ExportFormat.MERMAID
            && machine.states().stream()
                .allMatch(
                    name ->
                        name.strip().equals(name)
                            && name.codePoints()
                                .allMatch(c -> Quoting.visible(c).equals(Character.toString(c)))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"JFF", "TIKZ", "DFA", "TABLE"})
  void placesSurviveAnExportAndAnImport(String format) {
    Section section =
        Snapshot.of(
                "start: p\np a -> q\nq a -> r\nlayout: p (0, 1), q (1.5, 0), r (2, 2.5)", "M.dfa")
            .automata()
            .get(0)
            .section();
    Machine machine = Reading.of("M.dfa", section.file().text().toString()).machine();
    String text =
        ExportFormat.valueOf(format)
            .write(
                new ExportRequest(
                    machine,
                    section.places(),
                    List.of(),
                    OptionNames.PLAIN,
                    PictureOptions.PLAIN,
                    Budget.standard()))
            .text();
    assertThat(Reading.of("file", text).source().places(null)).isEqualTo(section.places());
  }

  @Property(tries = 150, seed = "6")
  void jflapKeepsTheAutomatonOrWarns(@ForAll long seed) {
    Machine machine = random(seed);
    boolean words = !machine.alphabet().symbols().stream().allMatch(Symbols::isCharacter);
    boolean starts = machine.graph().starts().length > 1;
    Exported exported = write(ExportFormat.JFF, machine);
    Machine back =
        Reading.of("x.jff", exported.text(), words ? Labels.SYMBOL : null, null).machine();
    assertThat(exported.warnings()).hasSize((words ? 1 : 0) + (starts ? 1 : 0));
    assertThat(back.alphabet()).as(exported.text()).isEqualTo(machine.alphabet());
    assertThat(back.states()).startsWith(machine.states().toArray(String[]::new));
    assertThat(Plain.of(back.graph()).hasLanguageOf(Plain.of(machine.graph()))).isTrue();
    assertThat(starts || back.graph().equals(machine.graph())).isTrue();
  }

  @Property(tries = 150, seed = "6")
  void leavingOutTheTrapKeepsTheLanguage(@ForAll long seed) {
    Machine machine = random(seed).minimal(Budget.standard());
    Machine partial = Traps.removedFrom(machine);
    assertThat(partial.states())
        .hasSize(machine.facts().isEmptyLanguage() ? 1 : machine.facts().minimalSizeWithoutTrap());
    assertThat(Plain.of(partial.graph()).hasLanguageOf(Plain.of(machine.graph()))).isTrue();
  }

  @Property(tries = 100, seed = "6")
  void theRegexHasTheLanguage(@ForAll long seed) {
    Machine machine = random(seed);
    String regex = write(ExportFormat.REGEX, machine).text();
    RegexLanguage back = RegexLanguage.parse(regex.substring(0, regex.length() - 1));
    assertThat(
            Plain.of(back.over(machine.alphabet(), Budget.standard()))
                .hasLanguageOf(Plain.of(machine.graph())))
        .as("%s over %s", regex, machine.alphabet().symbols())
        .isTrue();
  }

  @Test
  void ofTwoOptionsThatCoverEachOtherTheRegexKeepsOne() {
    String everything =
        "nfa N\nstart: p, q\naccept: p, q\np a -> p, q\np b -> p\nq a -> q\nq b -> p, q\n";
    assertThat(write(ExportFormat.REGEX, everything).text()).isEqualTo("(a|b)*\n");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 24, 25, 300})
  void everyStateHasAPlaceOfItsOwn(int count) {
    Random random = new Random(count);
    StringBuilder text = new StringBuilder("start: 0\n");
    IntStream.range(0, 2 * count)
        .forEach(n -> text.append(n / 2 + " " + n % 2 + " -> " + random.nextInt(count) + "\n"));
    assertThat(matches("<x>\\d.*\\s*<y>\\d.*", write(ExportFormat.JFF, text.toString())))
        .hasSize(count)
        .doesNotHaveDuplicates();
    assertThat(matches("at \\(.*?\\)", write(ExportFormat.TIKZ, text.toString())))
        .hasSize(count)
        .doesNotHaveDuplicates();
  }

  @Test
  void tikz() {
    assertThat(write(ExportFormat.TIKZ, TURNSTILE).text())
        .isEqualTo(
            """
            % In the preamble: \\usepackage{tikz} \\usetikzlibrary{automata}
            % Nerode alphabet: coin, push
            \\begin{tikzpicture}[->, >=stealth, shorten >=1pt, auto, initial text=, x=2.4cm, y=2.4cm]
              \\node[state, initial, accepting] (q0)  at (0, 0) {$q_0$};
              \\node[state]                     (q12) at (1, 0) {$q_{12}$};

              \\path (q0)  edge[bend left=15] node {$\\mbox{coin}$} (q12);
              \\path (q12) edge[loop above]   node {$\\mbox{coin}$} (q12)
                          edge[bend left=15] node {$\\mbox{push}$} (q0);
            \\end{tikzpicture}
            """);
  }

  @Test
  void tikzBendsAnArrowAroundAStateInItsWay() {
    Machine machine = Reading.of("M.dfa", "start: p\np a -> q\np b -> r\n").machine();
    Places inARow =
        new Places(Map.of("p", new Point(0, 0), "q", new Point(1, 0), "r", new Point(2, 0)));
    Figure figure = Figure.of(Picture.of(machine, inARow).sketch(), Layout.PAGE);
    assertThat(figure.route(0).degrees()).isZero();
    assertThat(Math.abs(figure.route(1).degrees())).isGreaterThanOrEqualTo(30);
  }

  @Test
  void namesStayTextInTexAndMermaid() {
    TikzLabels tex = new TikzLabels();
    assertThat(tex.state("{q0,s₁₂}")).isEqualTo("$\\{q_0, s_{12}\\}$");
    assertThat(tex.state("\\input{x}%$")).isEqualTo("\\texttt{\\char92}input\\{x\\}\\%\\$");
    assertThat(tex.label(List.of("", "#", "a", "b", "c", "d")))
        .isEqualTo("$\\varepsilon, \\mbox{\\#}, a, \\ldots, d$");
    assertThat(write(ExportFormat.TIKZ, "start: 状\n").warnings())
        .singleElement()
        .asString()
        .contains("XeLaTeX");
    assertThat(
            write(ExportFormat.MERMAID, "start: end\naccept: \"<b>\"\nend \"|\", a -> \"<b>\"\n")
                .text())
        .isEqualTo(
            """
            flowchart LR
              %% Nerode alphabet: a, |
              s0(("end"))
              s1((("#60;b#62;")))
              start0[" "]:::hidden --> s0
              s0 -->|"a, #124;"| s1
              classDef hidden fill:none,stroke:none
            """);
  }

  @Test
  void jflapWarnsOfControlCharactersAndIsStillXml() {
    Exported exported =
        write(ExportFormat.JFF, "start: \"\\u0001\"\n\"\\u0001\" \"\\u0002\" -> p\n");
    assertThat(exported.warnings()).hasSize(2);
    assertThat(Reading.of("x.jff", exported.text()).machine().states()).startsWith("\\u0001", "p");
  }

  private static List<String> matches(String regex, Exported exported) {
    return Pattern.compile(regex)
        .matcher(exported.text())
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
