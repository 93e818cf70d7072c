package nerode.ide.actions;

import nerode.analysis.sections.Mention;
import nerode.edit.Minimize;
import nerode.model.Machine;

/**
 * {@code merge-states}: merges the class of the state at the cursor.
 *
 * <pre>{@code
 *  start: p
 * -accept: p, q
 * -p a -> q
 * -q a -> p
 * +accept: p
 * +p a -> p
 * }</pre>
 */
final class MergeStates {
  private MergeStates() {}

  static void offer(Offer offer) {
    Machine machine = offer.machine();
    Mention.on(offer.section(), offer.from().line()).stream()
        .filter(
            mention ->
                mention.kind() == Mention.Kind.STATE
                    && mention.span().touches(offer.from(), offer.to()))
        .map(mention -> machine.states().indexOf(mention.name().text()))
        .filter(
            state ->
                state >= 0
                    && machine.facts().classSize(state) > 1
                    && !machine.facts().isEmptyLanguage())
        .filter(
            state ->
                offer.fixes() == null
                    || offer.automaton().home(state).equals(offer.diagnostic().span()))
        .findFirst()
        .ifPresent(
            state ->
                offer.add(
                    machine.isNfa() ? "Merge bisimilar states" : "Merge equivalent states",
                    offer.automaton().unwritten().isSettled(state),
                    () ->
                        new Minimize(offer.cancelled())
                            .merge(offer.snapshot(), offer.automaton(), state)));
  }
}
