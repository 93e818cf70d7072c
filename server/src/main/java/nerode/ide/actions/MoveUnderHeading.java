package nerode.ide.actions;

import java.util.List;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.sections.Section;

/**
 * {@code move-under-heading}: moves the first heading above the declarations that belong to it.
 *
 * <pre>{@code
 * +dfa M
 *  start: p
 * -dfa M
 *  p a -> p
 * }</pre>
 */
final class MoveUnderHeading {
  private MoveUnderHeading() {}

  static void offer(Offer offer) {
    List<AnalyzedSection> all = offer.snapshot().sections();
    Section stray = all.get(0).section();
    if (all.size() > 1 && all.indexOf(offer.automaton()) < 2 && stray.holdsOnlyDeclarations()) {
      offer.correct(
          "Move the declarations under the heading",
          edits -> {
            edits.insertBefore(
                stray.firstLine(), List.of(offer.snapshot().text().line(stray.endLine()).strip()));
            edits.deleteWithComment(stray.endLine());
          });
    }
  }
}
