package nerode.ide.actions;

import nerode.edit.ChangeKind;
import nerode.syntax.MachineKind;

/**
 * {@code switch-kind}: turns a Mealy machine into a Moore machine, and the other way.
 *
 * <pre>{@code
 * -mealy M
 * +moore M
 *  start: p
 * -p a / x -> q
 * -q a / x -> q
 * +output: q = x
 * +p a -> q
 * +q a -> q
 * }</pre>
 */
final class SwitchKind {
  private SwitchKind() {}

  static void offer(Offer offer) {
    if (offer.machine().hasOutputs()) {
      MachineKind other =
          offer.machine().kind() == MachineKind.MEALY ? MachineKind.MOORE : MachineKind.MEALY;
      offer.add(
          "Convert to a " + other.noun(),
          false,
          () ->
              new ChangeKind(offer.snapshot(), offer.automaton(), offer.cancelled()).toTheOther());
    }
  }
}
