package nerode.ide.actions;

import java.util.List;
import nerode.analysis.Section;
import nerode.syntax.Key;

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
    String code = offer.diagnostic().code().id();
    List<Section.Declared> declarations = offer.section().declarations(Key.ALLOW);
    offer.change(
        "Allow " + code + " in this automaton",
        edits -> {
          if (declarations.isEmpty()) {
            edits.declare(offer.section(), List.of("allow: " + code));
          } else {
            edits.appendItem(declarations.get(declarations.size() - 1), code);
          }
        });
  }
}
