package nerode.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.ide.actions.CodeActions;
import nerode.text.SourceText;
import nerode.text.Span;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each bad line, with the text that is marked, part of the message, and the first correction's
 * result.
 */
class SyntaxErrorsTest {
  static Stream<Arguments> lines() {
    return """
        «acept»: q1 ⟹ Did you mean accept? ⟹ accept: q1
        «strat» q0 ⟹ Did you mean start? ⟹ start q0
        «Final stats»: q1 ⟹ not a keyword ⟹ final state: q1
        «f»: q1 ⟹ Did you mean F? ⟹ accept: q1
        «F» q1 ⟹ colon ⟹ F: q1
        accept «a b c» ⟹ need commas ⟹ accept: a b c
        «Start state» A ⟹ needs a colon ⟹ Start state: A
        q0 «-a->» q1 ⟹ before the arrow ⟹ q0 a -> q1
        q0«--a,b-->» q1 ⟹ before the arrow ⟹ q0 a, b -> q1
        q1 a -> «-» ⟹ no target ⟹ q1 a -> {}
        A «a/b» -> B // c ⟹ needs the heading mealy ⟹ mealy test↵A a/b -> B // c
        dfa R = /1*«+»0(0+1)*/ ⟹ For union write | ⟹ dfa R = /1*|0(0|1)*/
        dfa R = /(ab)«^12»/ ⟹ no exponents ⟹ dfa R = /(ab){12}/
        dfa R = /(a|b)«²»c/ ⟹ no exponents ⟹ dfa R = /(a|b){2}c/
        dfa R = /a«ⁿ»/ ⟹ no exponents
        dfa R = /[x«\\d»]/ ⟹ not supported ⟹ dfa R = /[x0-9]/
        «hello» ⟹ no arrow and no keyword
        «q0 a ->» ⟹ target state is missing
        «q0 -> q1» ⟹ has no symbol
        q0 a «=>» q1 ⟹ arrow is written ⟹ q0 a -> q1
        q0 a «–>» q1 ⟹ arrow is written ⟹ q0 a -> q1
        q0 a «b» -> q1 ⟹ comma is missing ⟹ q0 a, b -> q1
        q0 «+» -> q1 ⟹ stands in quotes ⟹ q0 "+" -> q1
        q0 a -> «q$1» ⟹ stands in quotes ⟹ q0 a -> "q$1"
        «😀» a -> q1 ⟹ stands in quotes ⟹ "😀" a -> q1
        q0 «"a -> q1» ⟹ never closed
        q0 "«\\»d" -> q1 ⟹ backslash ⟹ q0 "\\\\d" -> q1
        q0 «Σ» -> q1 ⟹ write else ⟹ q0 else -> q1
        q0 «""» -> q1 ⟹ not a symbol ⟹ nfa test↵q0 ε -> q1
        q0 «z..a» -> q1 ⟹ backwards
        q0 «ab..z» -> q1 ⟹ single characters
        «*»q0 a -> q1 ⟹ only in a table ⟹ accept: q0↵q0 a -> q1
        alphabet: a, «#» ⟹ starts a comment ⟹ alphabet: a, "#"
        alphabet: a, «#», b ⟹ starts a comment ⟹ alphabet: a, "#", b
        alphabet: a, «ε» ⟹ empty string ⟹ alphabet: a
        accept: {q1, «q2» ⟹ still open ⟹ accept: {q1, q2}
        states: «1..5» ⟹ Only symbols ⟹ states: 1, 2, 3, 4, 5
        transitions: «q0» ⟹ stands alone
        «dfa» ⟹ dfa Name
        «nfa» X = /a/ ⟹ starts with dfa ⟹ dfa X = /a/
        dfa X = «unoin»(A, B) ⟹ Did you mean union? ⟹ dfa X = union(A, B)
        dfa X = «minus(A)» ⟹ minus(X, Y)
        dfa X = map(A, a = "0", «a» = "1") ⟹ mapped twice
        dfa X = «/ab» ⟹ no closing /
        expect «accept» "a" ⟹ Did you mean accepts? ⟹ expect accepts "a"
        expect accepts «abb» ⟹ stands in quotes ⟹ expect accepts "abb"
        expect A «=» C ⟹ == or != ⟹ expect A == C
        expect equals a«*» ⟹ between slashes ⟹ expect equals /a*/
        expect minimal «now» ⟹ Nothing follows
        expect equals /a«\\d»/ ⟹ Write [0-9] ⟹ expect equals /a[0-9]/
        expect equals /1«{0,1}*»/ ⟹ not a set ⟹ expect equals /1(0|1)*/
        expect equals /a*«+»b/ ⟹ For union write | ⟹ expect equals /a*|b/
        expect equals /a*«*»/ ⟹ use parentheses ⟹ expect equals /(a*)*/
        expect equals /«{0,1}»*/ ⟹ [01] ⟹ expect equals /(0|1)*/
        expect equals /a«(»b/ ⟹ never closed
        expect equals /ab«)»/ ⟹ closes nothing
        expect equals /a«|»/ ⟹ Write ε
        expect equals /𝒶«@»b/ ⟹ is written \\@ ⟹ expect equals /𝒶\\@b/
        expect equals /«^»ab/ ⟹ whole string ⟹ expect equals /ab/
        expect equals /a«{3,1}»/ ⟹ smaller count ⟹ expect equals /a{1,3}/
        | A | B «C» | ⟹ comma is missing ⟹ | A | B, C |
        """
        .lines()
        .map(line -> Arrays.copyOf(line.split(" ⟹ ", -1), 3))
        .map(parts -> Arguments.of(parts[0], parts[1], parts[2]));
  }

  @ParameterizedTest
  @MethodSource("lines")
  void isExplainedInPlainWords(String marked, String message, String corrected) {
    Snapshot snapshot = Snapshot.of(marked.replaceAll("[«»]", ""), "test.dfa");
    assertThat(snapshot.shown()).hasSize(1);
    Diagnostic diagnostic = snapshot.shown().get(0);

    assertThat(diagnostic.code()).isEqualTo(Code.SYNTAX);
    assertThat(diagnostic.span())
        .isEqualTo(new Span(0, marked.indexOf('«'), marked.indexOf('»') - 1));
    assertThat(diagnostic.message()).contains(message);
    List<String> results =
        new CodeActions(snapshot, () -> false)
            .fixes(diagnostic).stream()
                .map(action -> snapshot.text().apply(action.edits().get()).toString())
                .toList();
    assertThat(results.isEmpty() ? null : results.get(0).replace('\n', '↵')).isEqualTo(corrected);
    assertThat(results)
        .noneMatch(line -> ParsedFile.of(SourceText.of(line)).statement(0).isBroken());
  }
}
