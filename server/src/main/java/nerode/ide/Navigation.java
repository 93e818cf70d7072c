package nerode.ide;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.sections.Mention;
import nerode.analysis.sections.Section;
import nerode.automata.UnionFind;
import nerode.syntax.Expression;
import nerode.syntax.Key;
import nerode.syntax.Name;
import nerode.syntax.Symbols;
import nerode.text.Position;
import nerode.text.Span;
import org.jspecify.annotations.Nullable;

/** Definitions and references of states, symbols and automata. They work despite errors. */
public final class Navigation {
  private Navigation() {}

  /** A place that names something, and whether that is its definition. */
  public record Reference(Span span, boolean isDefinition) {}

  public static @Nullable Span definition(Snapshot snapshot, Position position) {
    Mention mention = snapshot.mentionAt(position);
    return mention == null ? null : definition(snapshot, mention);
  }

  /** In the order of the text, up to a number. A range that holds a symbol refers to it. */
  public static List<Reference> references(Snapshot snapshot, Position position, int most) {
    Mention wanted = snapshot.mentionAt(position);
    if (wanted == null) {
      return List.of();
    }
    Span definition = definition(snapshot, wanted);
    return places(scope(snapshot, wanted), wanted)
        .limit(most)
        .map(span -> new Reference(span, span.equals(definition)))
        .toList();
  }

  /**
   * The automata in which a name means the same thing. A symbol or an output is shared by all that
   * name one another, directly or not, since their languages are compared or combined.
   */
  public static List<AnalyzedSection> scope(Snapshot snapshot, Mention mention) {
    AnalyzedSection own = requireNonNull(snapshot.automatonAt(mention.line()));
    if (mention.kind() == Mention.Kind.STATE || mention.kind() == Mention.Kind.AUTOMATON) {
      return mention.kind() == Mention.Kind.STATE ? List.of(own) : snapshot.automata();
    }
    UnionFind linked = new UnionFind();
    for (AnalyzedSection automaton : snapshot.automata()) {
      for (int line : automaton.section().languageLines()) {
        Expression expression = automaton.section().expressionOn(line);
        for (Name name : expression == null ? List.<Name>of() : expression.references()) {
          AnalyzedSection other = snapshot.automaton(name.text());
          linked.union(
              automaton.section().firstLine(),
              (other == null ? automaton : other).section().firstLine());
        }
      }
    }
    return snapshot.automata().stream()
        .filter(
            automaton ->
                linked.find(automaton.section().firstLine())
                    == linked.find(own.section().firstLine()))
        .toList();
  }

  public static Stream<Span> places(List<AnalyzedSection> scope, Mention wanted) {
    // Concatenated lazily line by line, so that a limit ends the search.
    return scope.stream()
        .map(AnalyzedSection::section)
        .flatMap(
            section ->
                IntStream.range(section.firstLine(), section.endLine())
                    .mapToObj(line -> placesOn(section, line, wanted))
                    .flatMap(List::stream));
  }

  private static List<Span> placesOn(Section section, int line, Mention wanted) {
    List<Span> spans = new ArrayList<>();
    if (wanted.kind() == Mention.Kind.SYMBOL) {
      Mention.forEachSymbolLabel(
          section,
          line,
          (label, inRegex) -> {
            if (Symbols.covers(label, wanted.name().text())) {
              spans.add(label.on(line));
            }
          });
    } else {
      for (Mention mention : Mention.on(section, line)) {
        if (mention.kind() == wanted.kind() && mention.name().id() == wanted.name().id()) {
          spans.add(mention.span());
        }
      }
    }
    return spans;
  }

  private static @Nullable Span definition(Snapshot snapshot, Mention mention) {
    AnalyzedSection automaton = requireNonNull(snapshot.automatonAt(mention.line()));
    String name = mention.name().text();
    if (mention.kind() == Mention.Kind.AUTOMATON) {
      AnalyzedSection named = snapshot.automaton(name);
      return named == null ? null : named.section().title();
    } else if (mention.kind() == Mention.Kind.STATE) {
      int state = automaton.states().indexOf(name);
      return state < 0 ? null : automaton.home(state);
    }
    Stream<Span> declared =
        automaton.section().declarations(Key.ALPHABET).stream()
            .flatMap(
                declaration -> placesOn(automaton.section(), declaration.line(), mention).stream());
    return declared
        .findFirst()
        .or(() -> places(List.of(automaton), mention).findFirst())
        .orElse(null);
  }
}
