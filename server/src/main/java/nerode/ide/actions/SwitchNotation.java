package nerode.ide.actions;

import java.util.stream.IntStream;
import nerode.analysis.sections.Section;
import nerode.edit.ToList;
import nerode.edit.ToTable;
import nerode.syntax.Transition;

/**
 * {@code switch-notation}: turns transitions into a table, and tables into transitions.
 *
 * <pre>{@code
 * -start: p
 * -p a -> p
 * +|      | a |
 * +|------|---|
 * +| -> p | p |
 * }</pre>
 */
final class SwitchNotation {
  private SwitchNotation() {}

  static void offer(Offer offer) {
    Section section = offer.section();
    if (IntStream.range(section.firstLine(), section.endLine())
        .anyMatch(line -> section.file().statement(line) instanceof Transition)) {
      offer.refactor("Convert to a table", edits -> new ToTable(offer.automaton()).apply(edits));
    }
    if (!section.tables().all().isEmpty()) {
      offer.refactor(
          "Convert to a list of transitions", edits -> new ToList(offer.automaton()).apply(edits));
    }
  }
}
