package nerode.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.explain.PageFormat;
import nerode.explain.topics.Explanation;
import nerode.model.Alphabet;
import nerode.model.Machine;
import nerode.model.Names;
import nerode.testing.Plain;
import nerode.testing.Solved;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderersTest {
  private static final List<String> FRAGMENTS =
      List.of(
          "|",
          "\\",
          "`",
          "``",
          "*",
          "_",
          "<b>",
          "&amp;",
          "[l](u)",
          "$",
          "#",
          "%",
          "{",
          "}",
          "~",
          "^",
          " ",
          "\n",
          "\u001b",
          "\u202e",
          "\"",
          "'",
          "--",
          ",",
          "é",
          "α",
          "状",
          "😀",
          "∅",
          "q",
          "\\end{document}");

  /** The oracle is the reference implementation of CommonMark. */
  @Property(seed = "81", tries = 60)
  void markdownReadsBackAsTheSameNamesAndNoMarkup(@ForAll long seed) {
    var tables = List.of(TablesExtension.create());
    for (Solved solved : awkward(seed)) {
      Node page =
          Parser.builder()
              .extensions(tables)
              .build()
              .parse(PageFormat.MARKDOWN.render(solved.explanation()));
      List<String> spans = new ArrayList<>();
      page.accept(
          new AbstractVisitor() {
            @Override
            public void visit(Code code) {
              spans.add(code.getLiteral());
            }
          });
      assertThat(spans)
          .isEqualTo(
              texts(solved.explanation())
                  .flatMap(text -> text.pieces().stream())
                  .filter(piece -> piece.kind() == Text.Kind.CODE)
                  .map(Text.Piece::text)
                  .toList());
      String html = HtmlRenderer.builder().extensions(tables).build().render(page);
      assertThat(Pattern.compile("<(\\w+)").matcher(html).results().map(tag -> tag.group(1)))
          .isSubsetOf(
              "h1", "h2", "p", "ul", "li", "code", "table", "thead", "tbody", "tr", "th", "td");
    }
  }

  @Property(seed = "82", tries = 60)
  void namesNeverActAsLatexOrReachTheTerminalRaw(@ForAll long seed) {
    for (Solved solved : awkward(seed)) {
      assertThat(PageFormat.TEXT.render(solved.explanation()))
          .doesNotContainPattern("[\\p{Cc}\\p{Cf}&&[^\\n]]");
      String latex = PageFormat.LATEX.render(solved.explanation());
      assertThat(latex).containsOnlyOnce("\\end{document}").doesNotContainPattern("[^\\n -~é]");
      String body = latex.substring(latex.indexOf("\\section")).replaceAll("\\\\[^a-zA-Z]", "");
      for (String line : body.lines().toList()) {
        assertThat(line.replaceAll("\\$[^$]*\\$", "")).doesNotContainPattern("[$#%_^]");
      }
      assertThat(count(body, '{')).isEqualTo(count(body, '}'));
      for (String table :
          Pattern.compile("(?s)\\\\toprule\n(.*?)\n\\\\end")
              .matcher(body)
              .results()
              .map(found -> found.group(1))
              .toList()) {
        assertThat(
                table
                    .lines()
                    .filter(line -> !line.endsWith("rule"))
                    .map(line -> count(line, '&'))
                    .distinct())
            .hasSize(1);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          a_1 & {b} => \\texttt{a\\_1~\\&~\\{b\\}}
          "\\^~" => \\texttt{\\textquotedbl{}\\textbackslash{}\\textasciicircum{}\\textasciitilde{}\\textquotedbl{}}
          a--b' => \\texttt{a-{}-b\\textquotesingle{}}
          é状😀 => \\texttt{é\\codepoint{72B6}\\codepoint{1F600}}
          q₁α => \\texttt{q${}_1$$\\alpha$}
          """)
  void latexSpellsOutWhatItWouldMisread(String name, String latex) {
    assertThat(Text.code(name).render(LatexText::of)).isEqualTo(latex);
  }

  @Test
  void formulasAreSetAsMathematics() {
    Text text = Text.of(Text.indexed("P", 12), " $uvⁱw$ $w_1*…w_n*$ $*$");
    assertThat(text.render(LatexText::of)).isEqualTo("$P_{12}$ $uv^i w$ $w_1^*\\cdots w_n^*$ $*$");
    assertThat(text.plain()).isEqualTo("P12 uvⁱw w1*…wn* *");
  }

  @Test
  void aWideTableIsCutBetweenColumnsAndLosesNoCell() {
    List<Text> header =
        IntStream.range(0, 30).mapToObj(column -> Text.code("column" + column)).toList();
    List<Text> row =
        IntStream.range(0, 30).mapToObj(column -> Text.code("cell" + column + ".")).toList();
    Block.Table table = new Block.Table(1, header, List.of(row));
    for (Renderer renderer : List.of(new TextRenderer(), new LatexRenderer())) {
      String printed = renderer.table(table);
      assertThat(row.subList(1, 30))
          .allSatisfy(cell -> assertThat(printed).containsOnlyOnce(cell.plain()));
      assertThat(printed.lines().filter(line -> line.contains("cell")))
          .hasSize(4)
          .allMatch(line -> line.contains("cell0."));
    }
    assertThat(new TextRenderer().table(table).lines()).allMatch(line -> line.length() <= 100);
  }

  @Test
  void textWrapsBetweenSetsAndWithinOnlyALongOne() {
    Text small = Text.set(List.of("alpha", "beta", "gamma"));
    assertThat(new TextRenderer().paragraph(Text.join(" ", Collections.nCopies(9, small))).lines())
        .hasSize(3)
        .allMatch(line -> line.endsWith("}"));
    assertThat(new TextRenderer().paragraph(Text.set(Collections.nCopies(40, "state"))).lines())
        .hasSize(4)
        .allMatch(line -> line.length() <= 80);
  }

  private static List<Solved> awkward(long seed) {
    Random random = new Random(seed);
    Plain plain = Plain.randomNfa(random, 3, 2);
    Supplier<String> name =
        () ->
            random
                .ints(1 + random.nextInt(4), 0, FRAGMENTS.size())
                .mapToObj(FRAGMENTS::get)
                .collect(Collectors.joining());
    Alphabet alphabet =
        new Alphabet(Stream.generate(name).distinct().limit(plain.symbols).toList());
    Names states = new Names(Stream.generate(name).distinct().limit(plain.size).toList());
    Machine machine = new Machine(name.get(), true, alphabet, states, plain.toNfa());
    return Solved.everyTopic(
        machine, alphabet.write(alphabet.decode(random.ints(4, 0, plain.symbols).toArray())));
  }

  private static Stream<Text> texts(Explanation explanation) {
    return Stream.concat(
        Stream.of(explanation.article().title()),
        explanation.article().blocks().stream().flatMap(RenderersTest::texts));
  }

  private static Stream<Text> texts(Block block) {
    if (block instanceof Block.Table table) {
      return Stream.concat(table.header().stream(), table.rows().stream().flatMap(List::stream));
    } else if (block instanceof Block.Items items) {
      return items.items().stream();
    }
    return Stream.of(
        block instanceof Block.Heading heading ? heading.text() : ((Block.Paragraph) block).text());
  }

  private static long count(String text, char wanted) {
    return text.chars().filter(c -> c == wanted).count();
  }
}
