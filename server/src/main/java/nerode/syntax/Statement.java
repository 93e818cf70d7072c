package nerode.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one line says. */
public sealed interface Statement
    permits Statement.Blank,
        Statement.Broken,
        Statement.Triple,
        Statement.Heading,
        Statement.Declaration,
        Statement.Rule,
        Statement.Layout,
        Statement.StateOutputs,
        Setting,
        Transition,
        Row,
        Expectation {
  /** Whether a table goes on past this line. */
  default boolean continuesTable() {
    return this instanceof Row
        || this instanceof Rule
        || this instanceof Blank
        || this instanceof Broken
        || this instanceof Triple;
  }

  default boolean isBroken() {
    return this instanceof Broken
        || this instanceof Triple
        || (this instanceof Heading heading && heading.problem != null);
  }

  /** Nothing, or only a comment. */
  enum Blank implements Statement {
    LINE
  }

  /** A line that cannot be read. {@code isRow} if it was meant as a row of a table. */
  record Broken(Problem problem, boolean isRow) implements Statement {}

  /**
   * Three names and no arrow. An error, whose correction depends on the alphabet.
   *
   * @param asDeclaration corrections for if it was meant as a declaration
   */
  record Triple(
      Name first, Name second, Name third, Located place, List<Problem.Correction> asDeclaration)
      implements Statement {}

  /**
   * A kind and a name, as in {@code nfa Name}, or {@code dfa Name = EXPRESSION}. Even with a
   * problem it starts an automaton, so that the one above is not spoiled.
   */
  record Heading(
      Located keyword,
      MachineKind kind,
      @Nullable Name name,
      @Nullable Expression definition,
      @Nullable Problem problem)
      implements Statement {}

  /**
   * {@code KEY: items}. Only an alphabet's items may be ranges.
   *
   * @param list the items with any brackets; empty, after the key, if there is nothing
   */
  record Declaration(Key key, Located keyword, List<Label> items, Located list)
      implements Statement {
    public List<Name> names() {
      return Name.among(items);
    }
  }

  /** {@code output: p = x, q = y}, or {@code λ(p) = x}. */
  record StateOutputs(Located keyword, List<StateOutput> items) implements Statement {}

  /**
   * {@code layout: q0 (0, 0), …}. It means nothing to the language, so even with a problem it is
   * not broken.
   */
  record Layout(Located keyword, List<Placed> places, @Nullable Problem problem)
      implements Statement {}

  /** A state and its place, in grid steps. */
  record Placed(Name state, double x, double y, int end) implements Located {
    @Override
    public int start() {
      return state.start();
    }
  }

  /** The {@code |---|} row of a table, with each cell's text. */
  record Rule(List<String> cells) implements Statement {}
}
