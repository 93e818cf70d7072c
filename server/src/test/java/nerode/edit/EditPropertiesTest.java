package nerode.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.diagnostics.Severity;
import nerode.analysis.sections.Mention;
import nerode.ide.actions.Action;
import nerode.ide.actions.CodeActions;
import nerode.ide.rename.Rename;
import nerode.model.StateFacts;
import nerode.syntax.Expectation;
import nerode.syntax.Quoting;
import nerode.syntax.Statement;
import nerode.testing.Plain;
import nerode.testing.RandomFile;
import nerode.text.Position;
import nerode.text.SourceText;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Every action on random files in every notation, checked against the plain oracle. */
class EditPropertiesTest {
  @Property(seed = "20", tries = 700)
  void everyActionKeepsTheLanguageTheCommentsAndTheVerdicts(
      @ForAll long seed, @ForAll boolean nfa) {
    RandomFile file = nfa ? RandomFile.nfa(seed) : RandomFile.dfa(seed);
    Random random = new Random(seed);
    String newline = SourceText.of(file.text).newline();
    String expectations =
        String.join(
            newline,
            "",
            "expect within /.{0,3}/",
            "expect disjoint complement(/.?/)",
            "expect "
                + file.written(random.nextInt(file.model.size))
                + " != "
                + file.written(random.nextInt(file.model.size)));
    Snapshot snapshot = Snapshot.of(file.text + expectations, "M");
    List<Action> actions = new ArrayList<>(new CodeActions(snapshot, () -> false).onFile(false));
    Position top = new Position(first(snapshot).section().firstLine(), 0);
    new CodeActions(snapshot, () -> false)
        .at(top, top).stream()
            .filter(action -> action.kind() == Action.Kind.REFACTOR)
            .forEach(actions::add);
    snapshot.shown().stream()
        .filter(
            diagnostic ->
                diagnostic.severity() != Severity.ERROR
                    && diagnostic.code() != Code.UNDEFINED_STATE)
        .forEach(
            diagnostic -> actions.addAll(new CodeActions(snapshot, () -> false).fixes(diagnostic)));
    for (Action action : actions) {
      String context = action.title() + "\n" + snapshot.text().toString().replace(newline, "\n");
      String text =
          assertDoesNotThrow(() -> snapshot.text().apply(action.edits().get()).toString(), context);
      Snapshot edited = Snapshot.of(text, "M");
      context += "\n==>\n" + text.replace(newline, "\n");

      assertThat(edited.shown())
          .as(context)
          .noneMatch(
              diagnostic ->
                  diagnostic.severity() == Severity.ERROR
                      && diagnostic.code() != Code.EXPECTATION_FAILED);
      assertThat(file.comments).as(context).allMatch(text::contains);
      assertThat(text.replace(newline, "")).as(context).doesNotContain("\r", "\n");
      assertThat(first(edited).alphabet().symbols()).as(context).isEqualTo(file.symbols);
      assertThat(plain(edited).hasLanguageOf(file.model)).as(context).isTrue();
      assertThat(languageVerdicts(edited)).as(context).isEqualTo(languageVerdicts(snapshot));
      assertThat(text).as(context).isNotEqualTo(snapshot.text().toString());
      assertDidItsJob(action.title(), snapshot, edited, context);
    }
  }

  @Property(seed = "21", tries = 1500)
  void minimizingGivesTheLeastNumberOfStatesAndThenChangesNothing(
      @ForAll long seed, @ForAll Minimize.Shape shape) {
    RandomFile file = RandomFile.dfa(seed);
    Snapshot snapshot = Snapshot.of(file.text, "M").takenAsWritten();
    Snapshot minimized =
        snapshot.after(
            new Minimize(() -> false).edits(snapshot, first(snapshot), shape), () -> false);
    boolean complete =
        shape == Minimize.Shape.COMPLETE
            || (shape == Minimize.Shape.AS_WRITTEN && file.model.isComplete());
    String context = file.text + "\n==>\n" + minimized.text();

    assertThat(plain(minimized).size)
        .as(context)
        .isEqualTo(Math.max(1, file.model.classCount(complete)));
    assertThat(plain(minimized).hasLanguageOf(file.model)).as(context).isTrue();
    if (complete || shape == Minimize.Shape.AS_WRITTEN) {
      assertThat(plain(minimized).isComplete()).as(context).isEqualTo(complete);
    }
    assertThat(file.comments).allMatch(minimized.text().toString()::contains);
    assertThat(new Minimize(() -> false).edits(minimized, first(minimized), shape))
        .as(context)
        .isEmpty();
  }

  @Property(seed = "22", tries = 500)
  void linesThatNameOnlySurvivorsStayByteForByte(@ForAll long seed) {
    Snapshot snapshot = Snapshot.of(RandomFile.dfa(seed).text, "M");
    Snapshot minimized =
        snapshot.after(
            new Minimize(() -> false).edits(snapshot, first(snapshot), Minimize.Shape.AS_WRITTEN),
            () -> false);
    List<String> untouched =
        IntStream.range(0, snapshot.text().lineCount())
            .filter(
                line ->
                    !(snapshot.file().statement(line) instanceof Statement.Rule)
                        && !first(snapshot).section().tables().isHeader(line))
            .filter(
                line ->
                    Mention.on(first(snapshot).section(), line).stream()
                        .allMatch(
                            mention ->
                                mention.kind() != Mention.Kind.STATE
                                    || first(minimized).states().contains(mention.name().text())))
            .mapToObj(snapshot.text()::line)
            .filter(line -> !line.isEmpty())
            .toList();
    assertThat(minimized.text().toString().lines()).containsSubsequence(untouched);
  }

  @Property(seed = "23", tries = 1000)
  void warningsAgreeWithTheOracle(@ForAll long seed) {
    RandomFile file = RandomFile.dfa(seed);
    Plain model = file.model;
    Set<Integer> reachable = model.reachable(model.starts);
    boolean[][] marked = model.distinguishable();
    boolean empty = reachable.stream().allMatch(model::isDead);
    List<Set<String>> expected = new ArrayList<>();
    for (int p : reachable) {
      if (!empty && reachable.stream().anyMatch(q -> q < p && !marked[p][q])) {
        expected.add(
            reachable.stream()
                .filter(q -> !marked[p][q])
                .map(file.states::get)
                .collect(Collectors.toSet()));
      }
    }
    Snapshot snapshot = Snapshot.of(file.text, "M");
    assertThat(
            withCode(snapshot, Code.EQUIVALENT_STATES)
                .map(diagnostic -> Set.copyOf(diagnostic.states())))
        .containsExactlyInAnyOrderElementsOf(expected);
    assertThat(withCode(snapshot, Code.UNREACHABLE_STATE).count())
        .isEqualTo(model.size - reachable.size());
    assertThat(withCode(snapshot, Code.EMPTY_LANGUAGE).count()).isEqualTo(empty ? 1 : 0);
  }

  /** A stray transition is added, which may repeat one or contradict one. */
  @Property(seed = "24", tries = 1500)
  void fixesOfAClashRemoveItAndNothingElse(@ForAll long seed) {
    RandomFile file = RandomFile.dfa(seed);
    Random random = new Random(seed);
    int source = random.nextInt(file.model.size);
    int target = random.nextInt(file.model.size);
    String stray =
        file.written(source)
            + " "
            + Quoting.symbol(file.symbols.get(0))
            + " -> "
            + file.written(target);
    Snapshot snapshot = Snapshot.of(file.text + "\n" + stray, "M");
    for (Diagnostic diagnostic :
        snapshot.shown().stream().filter(found -> found.clash() != null).toList()) {
      for (Action action : new CodeActions(snapshot, () -> false).fixes(diagnostic)) {
        Snapshot edited = snapshot.after(action.edits().get(), () -> false);
        String context = action.title() + "\n" + snapshot.text() + "\n==>\n" + edited.text();
        Set<String> lost = edges(snapshot);
        lost.removeAll(edges(edited));
        assertThat(edited.shown())
            .as(context)
            .noneMatch(left -> left.clash() != null || left.severity() == Severity.ERROR);
        assertThat(edges(snapshot)).as(context).containsAll(edges(edited));
        assertThat(lost).as(context).hasSize(action.title().startsWith("Keep") ? 1 : 0);
        assertThat(file.comments).allMatch(edited.text().toString()::contains);
      }
    }
  }

  @Property(seed = "25", tries = 1000)
  void formattingChangesOnlySpacingAndIsIdempotent(@ForAll long seed, @ForAll boolean nfa) {
    RandomFile file = nfa ? RandomFile.nfa(seed) : RandomFile.dfa(seed);
    Snapshot snapshot = Snapshot.of(file.text, "M");
    Snapshot formatted = snapshot.after(Formatter.edits(snapshot), () -> false);
    UnaryOperator<String> ink =
        text -> text.replaceAll("(?m)^\\|:?-.*", "").replaceAll("[\\s\u00a0]", "");

    assertThat(first(formatted).machine()).isEqualTo(first(snapshot).machine());
    assertThat(ink.apply(formatted.text().toString())).isEqualTo(ink.apply(file.text));
    assertThat(Formatter.edits(formatted)).as(formatted.text().toString()).isEmpty();
  }

  @Property(seed = "26", tries = 700)
  void renamingChangesOneNameAndNothingElse(@ForAll long seed) {
    RandomFile file = RandomFile.dfa(seed);
    Random random = new Random(seed);
    Snapshot snapshot = Snapshot.of(file.text, "M");
    List<Mention> mentions =
        IntStream.range(0, snapshot.text().lineCount())
            .boxed()
            .flatMap(line -> Mention.on(first(snapshot).section(), line).stream())
            .filter(mention -> mention.kind() != Mention.Kind.AUTOMATON)
            .toList();
    Mention mention = mentions.get(random.nextInt(mentions.size()));
    String name = List.of("z", "two words", "λ", "x|y", "a-z").get(random.nextInt(5));

    Snapshot renamed =
        snapshot.after(Rename.edits(snapshot, mention.span().from(), name), () -> false);

    String tag = mention.kind() == Mention.Kind.STATE ? "state " : "symbol ";
    assertThat(edges(renamed))
        .as(renamed.text().toString())
        .isEqualTo(
            edges(snapshot).stream()
                .map(
                    edge ->
                        edge.replace(
                            "⟨" + tag + mention.name().text() + "⟩", "⟨" + tag + name + "⟩"))
                .collect(Collectors.toSet()));
    assertThat(first(renamed).machine()).isNotNull();
  }

  private static void assertDidItsJob(
      String title, Snapshot before, Snapshot after, String context) {
    StateFacts facts = first(after).machine().facts();
    if (title.contains("trap state")) {
      assertThat(plain(after).isComplete()).as(context).isTrue();
    } else if (title.startsWith("Merge") || title.startsWith("Remove")) {
      assertThat(plain(after).size).as(context).isLessThan(plain(before).size);
      assertThat(facts.unreachableCount())
          .as(context)
          .isLessThanOrEqualTo(
              title.startsWith("Remove all")
                  ? 0
                  : first(before).machine().facts().unreachableCount());
    } else if (title.startsWith("Convert to a")) {
      assertThat(edges(after)).as(context).isEqualTo(edges(before));
      assertThat(first(after).states())
          .as(context)
          .containsExactlyInAnyOrderElementsOf(first(before).states());
      assertThat(first(after).section().tables().all())
          .as(context)
          .hasSize(title.endsWith("table") ? 1 : 0);
    } else if (title.startsWith("Fix all")) {
      assertThat(new CodeActions(after, () -> false).onFile(false)).as(context).isEmpty();
    } else if (title.equals("Convert to DFA")) {
      assertThat(first(after).machine().isNfa()).isFalse();
    }
  }

  private static List<Boolean> languageVerdicts(Snapshot snapshot) {
    return Arrays.stream(first(snapshot).section().expectationLines())
        .filter(line -> snapshot.file().statement(line) instanceof Expectation.Relation)
        .mapToObj(snapshot::passed)
        .toList();
  }

  private static Set<String> edges(Snapshot snapshot) {
    AnalyzedSection automaton = first(snapshot);
    Set<String> edges = new HashSet<>();
    automaton
        .draft()
        .graph()
        .transitions()
        .forEach(
            (source, symbol, target) ->
                edges.add(
                    String.format(
                        "⟨state %s⟩⟨symbol %s⟩⟨state %s⟩",
                        automaton.states().get(source),
                        symbol < 0 ? "" : automaton.alphabet().symbols().get(symbol),
                        automaton.states().get(target))));
    return edges;
  }

  private static Stream<Diagnostic> withCode(Snapshot snapshot, Code code) {
    return snapshot.shown().stream().filter(diagnostic -> diagnostic.code() == code);
  }

  private static Plain plain(Snapshot snapshot) {
    return Plain.of(first(snapshot).machine().acceptor().graph());
  }

  private static AnalyzedSection first(Snapshot snapshot) {
    return snapshot.automata().get(0);
  }
}
