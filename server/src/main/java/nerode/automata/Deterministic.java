package nerode.automata;

/**
 * A deterministic automaton that may be built only as it is explored. A missing transition leads to
 * {@link #NONE}, the implicit trap, which every method takes as a state with no edges. A state's
 * edges are sorted by symbol.
 */
public interface Deterministic {
  int NONE = -1;

  int symbolCount();

  int start();

  boolean isAccepting(int state);

  int first(int state);

  int end(int state);

  int symbol(int edge);

  int target(int edge);

  default Outputs outputs() {
    return Outputs.NONE;
  }

  /** The whole automaton, built if need be. */
  Dfa toDfa();
}
