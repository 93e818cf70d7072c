package nerode.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import nerode.analysis.Snapshot;
import nerode.ide.rename.Rename;
import nerode.testing.Fixture;
import nerode.text.Refusal;
import nerode.text.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigationTest {
  private static final String FILE =
      """
      dfa One
      alphabet: a..c
      start: p
      p b -> q
      half typed ->
      q a -> p
      expect within union(Two, /b/)

      dfa Two
      |      | b |
      | -> p | p |

      dfa Apart = /b/
      """;

  @Test
  void aStateIsFoundInItsOwnAutomaton() {
    assertThat(references(FILE.replace("start: p", "start: $0p")))
        .containsExactly("2:7", "3:0 home", "5:7");
  }

  @Test
  void aSymbolIsFoundInRangesRegexesAndLinkedAutomata() {
    assertThat(references(FILE.replace("p b", "p $0b")))
        .containsExactly("1:10 home", "3:2", "6:26", "9:9");
  }

  @Test
  void anAutomatonIsFoundInTheWholeFile() {
    assertThat(references(FILE.replace("(Two", "($0Two"))).containsExactly("6:20", "8:4 home");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⟹',
      quoteCharacter = '`',
      textBlock =
          """
          start: $0p↵p p -> p↵???↵dfa B↵start: p ⟹ a b ⟹ start: "a b"↵"a b" p -> "a b"↵???↵dfa B↵start: p
          start: $0B↵B B -> B↵B B ->↵A B B↵B: { ⟹ Z ⟹ start: Z↵Z B -> Z↵Z B ->↵A B Z↵B: {
          dfa $0A = /a/↵dfa B = union(A, ⟹ Z ⟹ dfa Z = /a/↵dfa B = union(Z,
          start:$0"a b"↵"a b"x->"a b" ⟹ "p" ⟹ start:p↵p x->p
          dfa $0A = /a/↵dfa B = star(A)↵expect contains A ⟹ My One ⟹ dfa "My One" = /a/↵dfa B = star("My One")↵expect contains "My One"
          start: p↵p $0a -> p ⟹ else ⟹ start: p↵p "else" -> p
          alphabet: a..f↵start: p↵p $0b -> p↵expect equals /b*|[a-c]/ ⟹ + ⟹ alphabet: a, "+", c..f↵start: p↵p "+" -> p↵expect equals /\\+*|[a\\+c]/
          start: p↵p $0a, b -> p↵expect accepts "ab", "bb", (a), ε↵expect equals /ab/ ⟹ coin ⟹ start: p↵p coin, b -> p↵expect accepts "coin b", "b b", (coin), ε↵expect equals /<coin>b/
          dfa X = /$0<coin>b/↵expect accepts "coin b" ⟹ c ⟹ dfa X = /cb/↵expect accepts "cb"
          dfa X = map(/a/, a = "01")↵expect equals /$001/ ⟹ zero ⟹ dfa X = map(/a/, a = (zero, 1))↵expect equals /<zero>1/
          dfa X = /$0a/↵dfa Y = derivative(X, "a")↵dfa Z = /a/ ⟹ b ⟹ dfa X = /b/↵dfa Y = derivative(X, "b")↵dfa Z = /a/
          """)
  void renaming(String before, String name, String after) {
    Fixture fixture = Fixture.of(before.replace('↵', '\n'));
    assertThat(fixture.after(Rename.edits(fixture.snapshot(), fixture.cursor(), name)))
        .isEqualTo(after.replace('↵', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⟹',
      quoteCharacter = '`',
      textBlock =
          """
          start: $0p↵p a -> q ⟹ q ⟹ already a state named q
          start: p↵p $0a, x..z -> p ⟹ y ⟹ already a symbol y
          dfa A = /$0a/↵expect disjoint B↵dfa B = /b/ ⟹ b ⟹ compared or combined
          dfa $0A = /a/↵dfa B = A ⟹ B ⟹ already an automaton named B
          start: p↵p $0a -> p↵expect accepts "a ⟹ b ⟹ Line 3 has a syntax error
          start: $0p ⟹ `` ⟹ cannot be empty
          $0start: p ⟹ x ⟹ Only a state, a symbol, an output or an automaton
          dfa X = /a/↵expect $0q0 != q1 ⟹ x ⟹ Write out states
          start: p↵dfa X = $0test ⟹ x ⟹ takes its name from the file
          """)
  void aRenameIsRefusedWithAReason(String text, String name, String reason) {
    Fixture fixture = Fixture.of(text.replace('↵', '\n'));
    assertThatThrownBy(() -> Rename.edits(fixture.snapshot(), fixture.cursor(), name))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(reason);
  }

  @Test
  void theRenameBoxShowsTheNameWithoutQuotes() {
    Fixture fixture = Fixture.of("start: \"a $0b\"");
    assertThat(Rename.prepare(fixture.snapshot(), fixture.cursor()))
        .isEqualTo(new Rename.Target(new Span(0, 7, 12), "a b"));
  }

  @Test
  void outlineAndFolding() {
    Snapshot snapshot =
        Fixture.of("# two\n# lines\n" + FILE.replace("q a -> p", "q a -> p\nq b -> p")).snapshot();
    assertThat(
            Outline.of(snapshot).stream()
                .map(
                    entry ->
                        entry.name() + entry.children().stream().map(Outline.Entry::name).toList()))
        .containsExactly("One[p, q, expect within union(Two, /b/)]", "Two[p]", "Apart[]");
    assertThat(Folding.of(snapshot))
        .containsExactlyInAnyOrder(
            new Folding.Fold(0, 1, true),
            new Folding.Fold(2, 9, false),
            new Folding.Fold(7, 8, false),
            new Folding.Fold(11, 13, false),
            new Folding.Fold(12, 13, false));
  }

  @Test
  void semanticTokensSetApartRolesAndSymbols() {
    Snapshot snapshot =
        Fixture.of("dfa X\nstart: start\naccept: f\nstart f -> f\nδ(f, else) = d\nd f -> d")
            .snapshot();
    assertThat(
            Highlighting.between(snapshot, 3, 4).stream()
                .map(
                    token ->
                        snapshot.text().slice(token.span()) + " " + token.type() + token.traits()))
        .containsExactly(
            "start STATE[DECLARATION, START]",
            "f SYMBOL[]",
            "f STATE[ACCEPTING]",
            "δ KEYWORD[]",
            "f STATE[DECLARATION, ACCEPTING]",
            "else KEYWORD[]",
            "d STATE[DEAD]");
  }

  private static List<String> references(String text) {
    Fixture fixture = Fixture.of(text);
    List<Navigation.Reference> references =
        Navigation.references(fixture.snapshot(), fixture.cursor(), 100);
    assertThat(references)
        .contains(
            new Navigation.Reference(
                Navigation.definition(fixture.snapshot(), fixture.cursor()), true));
    return references.stream()
        .map(
            reference ->
                reference.span().line()
                    + ":"
                    + reference.span().start()
                    + (reference.isDefinition() ? " home" : ""))
        .toList();
  }
}
