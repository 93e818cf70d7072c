package nerode.automata.repair;

import nerode.automata.Dfa;

/**
 * One edit, by numbers. A state past the automaton's last is a new one.
 *
 * @param was for a transition, its old target, or {@link Dfa#NONE} to add one
 * @param to for a transition, its new target, or {@link Dfa#NONE} to remove it
 */
public record Change(Kind kind, int state, int symbol, int was, int to) {
  /** In the order in which they are applied. */
  public enum Kind {
    ADD_STATE,
    START,
    ACCEPT,
    REJECT,
    TRANSITION
  }

  static Change of(Kind kind, int state) {
    return new Change(kind, state, 0, Dfa.NONE, Dfa.NONE);
  }
}
