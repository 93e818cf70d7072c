package nerode.analysis;

import nerode.model.Names;
import nerode.syntax.Name;
import nerode.text.Span;

/**
 * The states named in an automaton's text, with their homes. They are numbered as declared, then by
 * their homes as sources, then by first mention.
 */
final class StateTable {
  private final Names names;
  private final int[] homeLines;
  private final Name[] homes;

  StateTable(Names names, int[] homeLines, Name[] homes) {
    this.names = names;
    this.homeLines = homeLines;
    this.homes = homes;
  }

  public Names names() {
    return names;
  }

  /** The first place where it is a source or a row's head; failing that, its first mention. */
  public Span home(int state) {
    return homes[state].on(homeLines[state]);
  }
}
