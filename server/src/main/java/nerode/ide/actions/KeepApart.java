package nerode.ide.actions;

import nerode.edit.ChangeKind;
import nerode.model.Machine;
import nerode.syntax.MachineKind;

/**
 * {@code keep-apart}: gives each of some equivalent accepting states its own name as an output.
 *
 * <pre>{@code
 * -dfa M
 * +moore M
 *  start: p
 *  accept: won, lost
 * +output: won = won, lost = lost
 *  p a -> won
 *  p b -> lost
 * }</pre>
 */
final class KeepApart {
  private KeepApart() {}

  static void offer(Offer offer) {
    Machine machine = offer.machine();
    int state = offer.state();
    // A problem of an assignment would no longer be one that a DFA can answer.
    if (machine.kind() != MachineKind.MEALY
        && machine.isAccepting(state)
        && machine.outputOf(state) == null
        && offer.section().settings().isEmpty()) {
      offer.add(
          "Keep them apart by giving them outputs",
          false,
          () ->
              new ChangeKind(offer.snapshot(), offer.automaton(), offer.cancelled())
                  .keepingApart(machine.facts().classOf(state)));
    }
  }
}
