package nerode.diagram;

import java.util.Arrays;
import java.util.BitSet;
import nerode.model.Machine;
import nerode.picture.Traps;

/**
 * The states of a machine that a diagram draws.
 *
 * @param hidden the traps, if they are left out
 * @param centre the state around which a part is drawn
 */
record ShownStates(BitSet drawn, BitSet traps, BitSet hidden, int centre, boolean isWhole) {
  /**
   * @param wanted the centre; negative for the start
   */
  static ShownStates of(Machine machine, int wanted, boolean hidesTrap) {
    // Until there is a start, the automaton is only a draft.
    BitSet traps = machine.starts().length == 0 ? new BitSet() : Traps.of(machine);
    BitSet hidden = hidesTrap ? traps : new BitSet();
    int start = Arrays.stream(machine.starts()).findFirst().orElse(0);
    int centre = wanted < 0 || hidden.get(wanted) ? start : wanted;
    BitSet drawn =
        machine.states().isEmpty()
            ? new BitSet()
            : Neighbourhood.of(
                machine.classGraph().onRepresentatives().transitions(), centre, hidden);
    boolean isWhole = drawn.cardinality() + hidden.cardinality() == machine.states().size();
    return new ShownStates(drawn, traps, hidden, centre, isWhole);
  }
}
