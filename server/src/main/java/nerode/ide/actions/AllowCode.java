package nerode.ide.actions;

import nerode.analysis.diagnostics.Code;

/**
 * {@code allow-code}: silences a warning or a note in its automaton.
 *
 * <pre>{@code
 * +allow: unreachable-state
 *  start: p
 *  accept: p
 *  lost a -> p
 *  p a -> p
 * }</pre>
 */
final class AllowCode {
  private AllowCode() {}

  static void offer(Offer offer) {
    Code code = offer.diagnostic().code();
    offer.correct(
        "Allow " + code.id() + " in this automaton", edits -> edits.allow(offer.section(), code));
  }
}
