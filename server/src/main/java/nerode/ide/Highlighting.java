package nerode.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.sections.Mention;
import nerode.model.Machine;
import nerode.text.Span;

/** Semantic tokens: what each name is, and which states start, accept or are dead. */
public final class Highlighting {
  private Highlighting() {}

  /** What a token is. */
  public enum Type {
    KEYWORD,
    AUTOMATON,
    STATE,
    SYMBOL,
    OUTPUT
  }

  /** What more is known of a state or an automaton. */
  public enum Trait {
    DECLARATION,
    START,
    ACCEPTING,
    DEAD
  }

  public record Token(Span span, Type type, Set<Trait> traits) {}

  /** In the order of the text. */
  public static List<Token> between(Snapshot snapshot, int firstLine, int lastLine) {
    List<Token> tokens = new ArrayList<>();
    for (int line = firstLine; line <= lastLine; line++) {
      AnalyzedSection automaton = snapshot.automatonAt(line);
      if (automaton != null) {
        int first = tokens.size();
        Keyword.on(automaton.section(), line)
            .forEach(use -> tokens.add(new Token(use.span(), Type.KEYWORD, Set.of())));
        Mention.on(automaton.section(), line)
            .forEach(mention -> tokens.add(token(automaton, mention)));
        tokens.subList(first, tokens.size()).sort(Comparator.comparing(Token::span));
      }
    }
    return tokens;
  }

  private static Token token(AnalyzedSection automaton, Mention mention) {
    return switch (mention.kind()) {
      case SYMBOL -> new Token(mention.span(), Type.SYMBOL, Set.of());
      case OUTPUT -> new Token(mention.span(), Type.OUTPUT, Set.of());
      case AUTOMATON ->
          new Token(
              mention.span(),
              Type.AUTOMATON,
              mention.span().equals(automaton.section().title())
                  ? Set.of(Trait.DECLARATION)
                  : Set.of());
      case STATE -> new Token(mention.span(), Type.STATE, traits(automaton, mention));
    };
  }

  private static Set<Trait> traits(AnalyzedSection automaton, Mention mention) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    int state = automaton.states().indexOf(mention.name().text());
    Machine draft = automaton.draft();
    Machine machine = automaton.machine();
    if (state < 0 || draft == null) {
      return traits;
    }
    if (automaton.home(state).equals(mention.span())) {
      traits.add(Trait.DECLARATION);
    }
    if (draft.isStart(state)) {
      traits.add(Trait.START);
    }
    if (draft.isAccepting(state)) {
      traits.add(Trait.ACCEPTING);
    }
    if (machine != null
        && machine.facts().isUseless(state)
        && automaton.unwritten().isSettled(state)) {
      traits.add(Trait.DEAD);
    }
    return traits;
  }
}
