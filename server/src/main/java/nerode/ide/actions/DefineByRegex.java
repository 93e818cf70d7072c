package nerode.ide.actions;

import java.util.List;
import nerode.syntax.typed.BareRegex;
import nerode.text.Edit;
import nerode.text.Prose;

/**
 * {@code define-by-regex}: makes an automaton of a regex that stands alone in a file.
 *
 * <pre>{@code
 * -(a|b)*abb
 * +dfa R = /(a|b)*abb/
 * }</pre>
 */
final class DefineByRegex {
  private DefineByRegex() {}

  static void offer(Offer offer) {
    BareRegex regex = BareRegex.in(offer.snapshot().file());
    if (regex != null) {
      offer.correct(
          "Change to " + Prose.shorten(regex.definition(), 60),
          true,
          () -> List.of(Edit.replace(regex.span(), regex.definition())));
    }
  }
}
