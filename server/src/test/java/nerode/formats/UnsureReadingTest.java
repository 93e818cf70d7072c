package nerode.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.service.LanguageService;
import nerode.testing.Reading;
import nerode.text.Fields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files on which a reader could guess wrong: each is read right, warned of, or truly refused. */
class UnsureReadingTest {
  private static final String TABLE =
      "| | a | b |\n|---|---|---|\n| ->p | q | - |\n| *q | - | q |\n";
  private static final String CALL =
      "m = DFA(states={'p', 'q'}, input_symbols={'a'}, transitions={'p': {'a': 'q'}},"
          + " initial_state='p', final_states=f)\n";
  private static final String NODES =
      "\\begin{tikzpicture}\\node[state,initial](p){p};\\node[state,accepting](q){q};"
          + "\\path[->] (p) edge node {a} (q);";
  private static final String FIELDS =
      "{\"start\": \"p\", \"accepting\": [\"q\"], \"transitions\": ";

  private static final String FLAGGED =
      "{\"start\": %s, \"final\": %s, \"transitions\": [[\"p\", \"a\", \"q\"]]}";

  private static final String TUPLE =
      "M = (Q, Σ, δ, p, F)\nQ = {p, q, r}\nδ(p, a) = q\nδ(q, a) = r\n";

  static Stream<Arguments> sure() {
    return Stream.of(
        arguments("counted.txt", "3\n2 a b\n0\n2 1 2\n0 1 a\n1 2 b\n2 2 b\n", "ab*"),
        arguments("numbers.txt", "3\n0 1\n0\n0 1\n0 1 1\n0 0 0\n1 1 1\n1 0 2\n2 0 2\n", "0*1*"),
        arguments("starred.csv", "M1,,\np,q,\na,b,\np,,\n*q,,\np,a,*q\n*q,b,*q\n", "ab*"),
        arguments(
            "halves.md",
            TABLE + "\n| | c |\n|---|---|\n| p (start) | q |\n| *q | - |\n",
            "(a|c)b*"),
        arguments("first.txt", "estado inicial: p\nfinal: q\np a q\nq b q\np b p\n", "b*ab*"),
        arguments(
            "header.csv",
            "initial state,p\nfinal states,q\nsource,target,label\np,q,a\nq,p,a\n",
            "a(aa)*"),
        arguments("question.csv", "Estado,a,¿Es final?\n->p,q,No\nq,q,Sí\n", "a+"),
        arguments("run.txt", "ab\np\nq,r\np a q\nq b r\n", "a|ab"),
        arguments("count.json", FIELDS + "[[\"p\", \"a\", \"q\"]], \"states\": 2}", "a"),
        arguments(
            "unseen.tex",
            NODES + "\\path[->, opacity=0] (q) edge node {b} (p);\\end{tikzpicture}",
            "a"),
        arguments("flags.json", FLAGGED.formatted("\"p\"", "{\"p\": false, \"q\": true}"), "a"),
        arguments("bits.json", FLAGGED.formatted("{\"p\": 1, \"q\": 0}", "{\"p\": 1}"), "ε"),
        arguments("flags.yaml", "start: p\naccept: {p: no, q: yes}\ndelta: {p: {a: q}}\n", "a"),
        arguments(
            "flags.py",
            "start = 'p'\nF = {'p': False, 'q': True}\ndelta = {('p', 'a'): 'q'}\n",
            "a"),
        arguments(
            "ids.json",
            "{states: [{id: 1, name: p}, {id: 2, name: q}], start: 1, final: {1: false, 2: true}, edges: [{from: 1, on: a, to: 2}]}"
                .replaceAll("\\w+", "\"$0\""),
            "a"),
        arguments("less.txt", TUPLE + "F = Q \\ {p}", "a|aa"),
        arguments("minus.dfa", TUPLE + "Final states: Q - {p, r}", "a"),
        arguments("latex.md", TUPLE + "$F = Q \\setminus \\{q\\}$", "ε|aa"),
        arguments("all.txt", TUPLE + "F = Q", "ε|a|aa"),
        arguments("own.dfa", "Q = {p, q}\nstart: p\nF = Q\np a -> q\n", "ε|a"),
        arguments("named.txt", TUPLE.replace('Q', 'K') + "F = K\\{r}", "ε|a"),
        arguments("within.txt", TUPLE.replace("F", "Q - {p}"), "a|aa"),
        arguments("spanning.txt", TUPLE.replace("q, r}", "\nq, r}") + "F = {r}", "aa"),
        arguments(
            "entity.mmd",
            "stateDiagram-v2\n[*] --> p\np --> q : &epsilon;\nq --> q : a;\nq --> [*]\n",
            "a*"),
        arguments("last.csv", "from,to,symbol\np,p,a\np,q,\nq,q,b\nstart,p,\naccept,q,\n", "a*b*"),
        arguments("twice.txt", TUPLE.replace("F", "Q"), "ε|a|aa"),
        arguments("state.txt", TUPLE.replace("r", "Q") + "F = Q", "aa"),
        arguments("printed.py", "f = {'q'}\nprint(f)\n" + CALL, "a"),
        arguments("sets.json", FIELDS + "[[\"p\", \"a\", [\"p\", \"q\"]]]}", "a+"),
        arguments(
            "colour.mmd",
            "flowchart LR\nstart --> p:::blue -->|a| q(((q)))\nclassDef blue fill:#00f\n",
            "a"));
  }

  static Stream<Arguments> warned() {
    return Stream.of(
        arguments(
            "flags.py",
            "start = 0\nis_final = [0, 0, 1]\ndelta = {(0, 'a'): 1, (1, 'a'): 2}\n",
            "ε|a",
            "yes or no for each state"),
        arguments(
            "flags.json",
            "{\"start\": 0, \"final\": [0, 1], \"transitions\": [[0, \"a\", 1]]}",
            "ε|a",
            "yes or no for each state"),
        arguments(
            "around.tex",
            "$F = \\{q\\}$\n\\begin{tabular}{cc}\n & a \\\\\np & q \\\\\nq & q\n\\end{tabular}\n",
            "∅",
            "the text around it"),
        arguments(
            "two.md",
            TABLE + "\n# Next\n\n" + TABLE.replace("| - | q |", "| q | p |"),
            "ab*",
            "left out"),
        arguments(
            "other.md",
            TABLE + "\n# Next\n\n" + TABLE.replace('p', 'r').replace("| q | -", "| r | r"),
            "ab*",
            "left out"),
        arguments(
            "tests.md",
            TABLE + "\n| Input | Result |\n|---|---|\n| a b | Accepted! |\n| b, bb | No way |\n",
            "ab*",
            "left out"),
        arguments("closing.txt", "0 1 a\n1 2 b\n0\n2\n", "ε|ab", "only names the start state"),
        arguments("positions.txt", "2\na b\n0\n1\n0 a 1\n0 b 0\n1 a 1\n", "b*a+", "have no names"),
        arguments("order.txt", "q r\np\np a q\nq b r\n", "a|ab", "have no names"),
        arguments(
            "tried.py",
            "f = {'p'}\ntry:\n  f = {'q'}\nexcept E:\n  pass\n" + CALL,
            "a",
            "may change f"),
        arguments(
            "note.mmd",
            "stateDiagram-v2\n[*] --> p\np --> q : a\nq --> [*]\nnote left of p : also accepting\n",
            "a",
            "also accepting"),
        arguments(
            "ring.tex",
            NODES + "\\draw (p) circle (0.3);\\end{tikzpicture}",
            "a",
            "circle around p"),
        arguments(
            "words.dot",
            "digraph { start -> p; p [peripheries=2]; p -> q [label=\"a and b\"] }",
            "ε",
            "condition"),
        arguments(
            "flags.csv",
            "state,a,akzept.\n->0,1,0\n*1,1,1\n",
            "<akzept.>*a(a|<akzept.>)*",
            "as a symbol"),
        arguments(
            "thick.mmd",
            "flowchart LR\nstart --> p -->|a| q(((q))) -->|b| r\nstyle r stroke-width:4px\n",
            "a",
            "thick border"),
        arguments(
            "class.mmd",
            "flowchart LR\nstart --> p -->|a| q(((q))) -->|b| r:::big\nclassDef big stroke-width:3px\n",
            "a",
            "thick border"),
        arguments(
            "letter.dot",
            "digraph { start -> p; r [peripheries=2]; p -> q [label=a]; p -> p [label=b]; q -> r [label=ξ] }",
            "b*aξ",
            "not as ε"),
        arguments(
            "else.dot",
            "digraph { start -> p; q [peripheries=2]; p -> q [label=a]; q -> r [label=b]; p -> r [label=else] }",
            "a",
            "every other symbol"),
        arguments("helper.py", "f = {'q'}\nadjust(f)\n" + CALL, "a", "may change f"),
        arguments(
            "beside.json",
            "{\"dfa\": " + FIELDS + "[[\"p\", \"a\", \"q\"]]}, \"complement\": true}",
            "a",
            "complement"),
        arguments("tape.json", FIELDS + "{\"p\": {\"a\": [\"q\", \"X\", \"R\"]}}}", "a", "Turing"),
        arguments("guard.att", "0 1 a&!b\n1\n", "<a&!b>", "condition"),
        arguments(
            "remark.mmd",
            "stateDiagram-v2\n[*] --> p\np --> q : a\nq --> [*]\np : accepts the empty word, final\n",
            "a",
            "not understood"));
  }

  static Stream<Arguments> refused() {
    return Stream.of(
        arguments("stack.json", FIELDS + "[[\"p\", \"a\", \"Z\", \"q\", \"AZ\"]]}", "pushdown"),
        arguments("stack.csv", "state,read,pop,next,push\np,a,Z,q,AZ\nq,b,A,p,ε\n", "pushdown"),
        arguments(
            "stack.dfa", "start: p\naccept: q\np, a, Z -> q, AZ\nq, b, A -> p, ε\n", "pushdown"),
        arguments("spanning.txt", TUPLE.replace("q, r}", "\nq, r}") + "F = Q - {p}", "formula"),
        arguments("tape.dfa", "start: p\naccept: q\np, 0 -> q, X, R\nq, 1 -> p, Y, L\n", "Turing"),
        arguments("tape.md", "| | a |\n|---|---|\n| ->p | (q, X, R) |\n| *q | - |\n", "Turing"),
        arguments("edges.csv", "1,a,2\n1,b,3\n2,a,3\n2,b,1\n3,a,3\n3,b,3\n", "but no start state"),
        arguments(
            "named.json",
            "{\"states\": [{\"id\": \"p\", \"final\": true, \"hops\": {\"a\": \"p\"}}]}",
            "does not understand \"hops\""),
        arguments("maybe.json", FLAGGED.formatted("\"p\"", "{\"q\": \"maybe\"}"), "maybe"),
        arguments("object.json", FLAGGED.formatted("\"p\"", "{\"id\": 0}"), "a name is needed"),
        arguments("union.txt", TUPLE + "F = {p} ∪ {q}", "a formula, in line 5"),
        arguments("stranger.dfa", TUPLE + "F = Q - {z}", "a formula, in line 5"),
        arguments("builder.txt", TUPLE + "F = {s ∈ Q | s ≠ p}", "a formula, in line 5"),
        arguments("unlisted.dfa", "start: p\nF = Q \\ {p}\np a -> q\n", "a formula, in line 2"),
        arguments("either.txt", "2\n0 1\n0\n0 1\n0 1 1\n0 0 0\n1 1 1\n", "several ways"),
        arguments("counts.txt", "7\n2 3 4\n0 0 1\n1 1 2\n2 1 4\n5\n", "unknown notation"),
        arguments("cross.mmd", "flowchart LR\nstart --> p --x q(((q)))\n", "no arrowhead"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void sure(String name, String text, String language) {
    assertThat(Reading.of(name, text).hasLanguage(language).warnings()).isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void warned(String name, String text, String language, String cause) {
    assertThat(Reading.of(name, text).hasLanguage(language).warnings())
        .anyMatch(warning -> warning.contains(cause));
  }

  @Test
  void aColumnOfYesAndNoInAnUnknownLanguageIsWarnedOf() {
    String table = "| | a | Eindtoestand |\n|---|---|---|\n| -> p | q | nee |\n| q | q | ja |\n";
    Snapshot snapshot = Snapshot.of(table, "M.dfa");
    List<Diagnostic> doubts = snapshot.doubtsAbout(snapshot.automata().get(0));
    assertThat(doubts).singleElement().matches(doubt -> doubt.message().contains("Eindtoestand"));
    assertThat(LanguageService.PATIENT.fixes(snapshot, doubts.get(0)))
        .noneMatch(fix -> fix.title().startsWith("Rewrite"));
    assertThat(Snapshot.of(table + "accept: q\n", "M.dfa").has(Code.SUSPICIOUS_TABLE)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "e, 0 1 2 3, true",
    "E, a b c d, true",
    "l, a b c d, true",
    "L, coin push, true",
    "e, u v, true",
    "$, r g, true",
    "&, a b c d, true",
    "'#', 0 1, true",
    "~, 5 10, true",
    "_, coin push, true",
    "@, a b d, true",
    "e, a b c d, false",
    "e, d f, false",
    "e, w b a y, false",
    "L, R U D, false",
    "E, A B C D, false",
    "e, 0 1 9, false",
    "_, letter digit, false",
    "@, a b ., false",
    "z, 0 1, false"
  })
  void aStandInForEpsilonIsWarnedOfInAnNfa(String symbol, String others, boolean isWarned) {
    List<List<String>> moves = new ArrayList<>(List.of(List.of("s0", symbol, "s1")));
    for (String other : others.split(" ", -1)) {
      moves.addAll(List.of(List.of("s0", other, "s0"), List.of("s0", other, "s1")));
    }
    String json = "{\"start\": \"s0\", \"accepting\": [\"s1\"], \"transitions\": %s}";
    assertThat(isTakenForEpsilon("m.json", json.formatted(Fields.json(moves)))).isEqualTo(isWarned);
    StringBuilder rows = new StringBuilder("-> s0");
    moves.forEach(move -> rows.append(" (\"%s\" -> %s)".formatted(move.get(1), move.get(2))));
    assertThat(isTakenForEpsilon("m.txt", rows + "\n* s1\n")).isEqualTo(isWarned);
    moves.add(List.of("s1", symbol, "s1"));
    assertThat(isTakenForEpsilon("loop.json", json.formatted(Fields.json(moves)))).isFalse();
  }

  private static boolean isTakenForEpsilon(String name, String text) {
    return Reading.of(name, text).source().report().shown().stream()
        .anyMatch(each -> each.message().contains("not as ε"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void refused(String name, String text, String cause) {
    Reading.assertRefused(name, text, cause);
  }
}
