package nerode.ide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.sections.Section;
import nerode.automata.Nfa;
import nerode.model.Machine;
import nerode.syntax.Lexeme;
import nerode.syntax.Name;
import nerode.syntax.Quoting;
import nerode.text.Position;
import nerode.text.Prose;
import nerode.text.SourceText;
import nerode.text.Span;

/** The automata of a file, each with its states and expectations. */
public final class Outline {
  /** For the whole file. An outline longer than this is of no use, and slows the editor. */
  private static final int MOST_ENTRIES = 2_000;

  private Outline() {}

  /** What an entry is. */
  public enum Kind {
    AUTOMATON,
    STATE,
    EXPECTATION
  }

  /** It runs from one position to another, and {@code selection} is its name within that. */
  public record Entry(
      String name,
      Kind kind,
      String detail,
      Position from,
      Position to,
      Span selection,
      List<Entry> children) {}

  public static List<Entry> of(Snapshot snapshot) {
    List<Entry> entries = new ArrayList<>();
    int room = MOST_ENTRIES;
    for (AnalyzedSection automaton :
        snapshot.automata().subList(0, Math.min(MOST_ENTRIES, snapshot.automata().size()))) {
      Section section = automaton.section();
      List<Entry> children =
          Stream.concat(states(automaton), expectations(section))
              .limit(room)
              .sorted(Comparator.comparing(Entry::selection))
              .toList();
      room -= children.size();
      String detail =
          section.kind().keyword() + " · " + Prose.count(automaton.states().size(), "state");
      entries.add(
          new Entry(
              Quoting.name(automaton.name()),
              Kind.AUTOMATON,
              detail,
              new Position(section.firstLine(), 0),
              snapshot.text().endOfLine(section.lastStatementLine()),
              section.title(),
              children));
    }
    return entries;
  }

  private static Stream<Entry> states(AnalyzedSection automaton) {
    Machine draft = automaton.draft();
    if (draft == null || automaton.isDefined()) {
      return Stream.empty();
    }
    return IntStream.range(0, draft.states().size())
        .mapToObj(state -> state(automaton, draft.classGraph().onRepresentatives(), state));
  }

  private static Entry state(AnalyzedSection automaton, Nfa graph, int state) {
    Section section = automaton.section();
    Span home = automaton.home(state);
    Name source = section.sourceOn(home.line());
    boolean hasLines = source != null && source.start() == home.start();
    List<String> roles = new ArrayList<>();
    if (graph.isStart(state)) {
      roles.add("start");
    }
    if (graph.isAccepting(state)) {
      roles.add("accepting");
    }
    String detail = String.join(", ", roles);
    return new Entry(
        Quoting.name(automaton.states().get(state)),
        Kind.STATE,
        detail,
        hasLines ? new Position(home.line(), 0) : home.from(),
        hasLines
            ? section.file().text().endOfLine(Folding.endOfRun(section, home.line()))
            : home.to(),
        home,
        List.of());
  }

  private static Stream<Entry> expectations(Section section) {
    SourceText text = section.file().text();
    return Arrays.stream(section.expectationLines())
        .mapToObj(
            line ->
                new Span(line, text.trimmed(line).start(), Lexeme.statementEnd(text.line(line))))
        .map(
            span ->
                new Entry(
                    Prose.shorten(text.slice(span), 60),
                    Kind.EXPECTATION,
                    "",
                    span.from(),
                    span.to(),
                    span,
                    List.of()));
  }
}
