package nerode.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.sections.Mention;
import nerode.automata.Budget;
import nerode.automata.LimitExceeded;
import nerode.diagram.Diagram;
import nerode.edit.Formatter;
import nerode.ide.Folding;
import nerode.ide.Highlighting;
import nerode.ide.InlayHints;
import nerode.ide.Lenses;
import nerode.ide.Navigation;
import nerode.ide.Outline;
import nerode.ide.UnreachableRanges;
import nerode.ide.actions.Action;
import nerode.ide.actions.CodeActions;
import nerode.ide.completion.Completions;
import nerode.ide.hover.Hovers;
import nerode.ide.rename.Rename;
import nerode.text.Position;
import nerode.text.Refusal;
import nerode.text.SourceText;
import nerode.text.Span;

/** Asks every editor feature at every position, and checks what holds of any answer. */
public final class EveryFeature {
  private static final String NEW_NAME = "new name";

  /** The subsets of a smaller NFA, and all else that an action builds from it, fit the limits. */
  private static final int STATES_OF_A_BLOW_UP = 14;

  private EveryFeature() {}

  public static void ask(Snapshot snapshot) {
    SourceText text = snapshot.text();
    ask(
        snapshot,
        IntStream.range(0, text.lineCount())
            .boxed()
            .flatMap(
                line ->
                    IntStream.rangeClosed(0, text.line(line).length())
                        .mapToObj(column -> new Position(line, column))));
  }

  public static void ask(Snapshot snapshot, Stream<Position> positions) {
    SourceText text = snapshot.text();
    int last = text.lineCount() - 1;
    snapshot.shown().forEach(diagnostic -> assertWithin(text, diagnostic.span()));
    InlayHints.between(snapshot, 0, last)
        .forEach(hint -> assertThat(text.clamp(hint.position())).isEqualTo(hint.position()));
    Lenses.of(snapshot, () -> false).forEach(lens -> assertWithin(text, lens.span()));
    Folding.of(snapshot)
        .forEach(fold -> assertThat(fold.lastLine()).isBetween(fold.firstLine(), last));
    UnreachableRanges.of(snapshot)
        .forEach(stretch -> assertThat(stretch.from()).isLessThanOrEqualTo(stretch.to()));
    Outline.of(snapshot).forEach(EveryFeature::assertNested);
    Position previous = new Position(0, 0);
    for (Highlighting.Token token : Highlighting.between(snapshot, 0, last)) {
      assertThat(token.span().from()).isGreaterThanOrEqualTo(previous);
      previous = token.span().to();
    }
    assertFormattingIsSafe(snapshot);
    Set<String> tried = new HashSet<>();
    new CodeActions(snapshot, () -> false).onFile(false).forEach(action -> apply(snapshot, action));
    positions.forEach(position -> askAt(snapshot, position, tried));
  }

  private static void askAt(Snapshot snapshot, Position position, Set<String> tried) {
    SourceText text = snapshot.text();
    Hovers.Hover hover = Hovers.at(snapshot, position, position.column() % 2 == 0, () -> false);
    if (hover != null) {
      assertWithin(text, hover.span());
    }
    assertWithin(text, Completions.at(snapshot, position).replaced());
    if (position.column() < 2) {
      assertDiagramIsWhole(snapshot, position, position.column() == 1);
    }
    Navigation.references(snapshot, position, 100)
        .forEach(reference -> assertWithin(text, reference.span()));
    for (Action action : new CodeActions(snapshot, () -> false).at(position, position)) {
      if (tried.add(action.title() + (action.fixes() == null ? "" : action.fixes().span()))) {
        apply(snapshot, action);
      }
    }
    Mention mention = snapshot.mentionAt(position);
    if (mention == null) {
      assertThatThrownBy(() -> Rename.prepare(snapshot, position)).isInstanceOf(Refusal.class);
    } else if (tried.add("rename " + mention.span())) {
      rename(snapshot, mention, position);
    }
  }

  private static void rename(Snapshot snapshot, Mention mention, Position position) {
    SourceText text = snapshot.text();
    try {
      SourceText renamed = text.apply(Rename.edits(snapshot, position, NEW_NAME));
      assertThat(renamed.lineCount()).isEqualTo(text.lineCount());
      assertThat(renamed.line(mention.line())).contains(NEW_NAME);
    } catch (Refusal refusal) {
      AnalyzedSection named = snapshot.automaton(mention.name().text());
      boolean hasCause =
          switch (mention.kind()) {
            case OUTPUT -> false;
            case STATE -> snapshot.automatonAt(mention.line()).isDefined();
            case AUTOMATON -> named != null && named.section().heading() == null;
            case SYMBOL ->
                IntStream.range(0, text.lineCount())
                    .anyMatch(
                        line ->
                            snapshot.file().statement(line).isBroken()
                                && text.line(line).matches("(?is).*(expect|dfa).*"));
          };
      assertThat(hasCause || text.toString().contains(NEW_NAME)).as(refusal.reason()).isTrue();
    }
  }

  private static void assertDiagramIsWhole(Snapshot snapshot, Position cursor, boolean minimal) {
    Diagram diagram =
        Diagram.of(snapshot, new Diagram.Request(null, minimal, cursor, null), Budget.standard());
    assertThat(diagram.graph() == null).isEqualTo(diagram.problem() != null);
    if (diagram.graph() != null) {
      diagram
          .graph()
          .states()
          .forEach(
              state ->
                  assertWithin(
                      snapshot.text(),
                      new Span(
                          state.home().start().line(),
                          state.home().start().character(),
                          state.home().end().character())));
    }
  }

  private static void apply(Snapshot snapshot, Action action) {
    try {
      assertThat(snapshot.text().apply(action.edits().get()).toString())
          .as(action.title())
          .isNotEqualTo(snapshot.text().toString());
    } catch (LimitExceeded limit) {
      assertThat(snapshot.automata())
          .as("%s: %s", action.title(), limit.reason())
          .anyMatch(each -> each.section().isNfa() && each.states().size() >= STATES_OF_A_BLOW_UP);
    } catch (Refusal refusal) {
      throw new AssertionError(action.title() + " was refused", refusal);
    }
  }

  private static void assertFormattingIsSafe(Snapshot snapshot) {
    Snapshot formatted = snapshot.after(Formatter.edits(snapshot), () -> false);
    assertThat(formatted.automata().stream().map(AnalyzedSection::machine).toList())
        .isEqualTo(snapshot.automata().stream().map(AnalyzedSection::machine).toList());
    assertThat(Formatter.edits(formatted)).isEmpty();
  }

  private static void assertNested(Outline.Entry entry) {
    assertThat(entry.selection().from()).isBetween(entry.from(), entry.to());
    assertThat(entry.selection().to()).isBetween(entry.from(), entry.to());
    entry.children().forEach(EveryFeature::assertNested);
  }

  private static void assertWithin(SourceText text, Span span) {
    if (span.start() < 0
        || span.start() > span.end()
        || span.end() > text.line(span.line()).length()) {
      throw new AssertionError(span + " is not in the text");
    }
  }
}
