package nerode.ide.actions;

import nerode.edit.WrittenOut;

/**
 * {@code write-out-dfa}: replaces a definition, or an NFA, by the states of its DFA.
 *
 * <pre>{@code
 * -dfa M = /a?/
 * +dfa M
 * +# Written out from /a?/
 * +alphabet: a
 * +start: q0
 * +accept: q0, q1
 * +
 * +q0 a -> q1
 * +q1 a -> q2
 * +q2 a -> q2
 * }</pre>
 */
final class WriteOutDfa {
  private WriteOutDfa() {}

  static void offer(Offer offer) {
    if (offer.automaton().isDefined()) {
      offer.refactor(
          "Write out states", edits -> WrittenOut.writeOutStates(offer.automaton(), edits));
    } else if (offer.machine().isNfa()) {
      offer.refactor(
          "Convert to DFA",
          edits -> WrittenOut.convertToDfa(offer.automaton(), edits, offer.cancelled()));
      offer.refactor(
          "Add its DFA below",
          edits ->
              WrittenOut.addDfa(offer.snapshot(), offer.automaton(), edits, offer.cancelled()));
    }
  }
}
