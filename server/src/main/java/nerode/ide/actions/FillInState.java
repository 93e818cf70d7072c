package nerode.ide.actions;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.analysis.sections.Section;
import nerode.analysis.sections.Tables;
import nerode.model.Alphabet;
import nerode.syntax.Quoting;
import nerode.text.Prose;

/**
 * {@code fill-in-state}: gives a state that is not written yet its transitions, with the targets
 * left to fill in.
 *
 * <pre>{@code
 *  start: p
 *  p a -> q
 * +q a -> {}
 * }</pre>
 */
final class FillInState {
  /** With more symbols than this, one else stands for them all. */
  private static final int MOST_LINES = 12;

  private FillInState() {}

  static void offer(Offer offer) {
    if (offer.diagnostic().states().isEmpty()) {
      return;
    }
    Section section = offer.section();
    String state = Quoting.name(offer.diagnostic().states().get(0));
    Alphabet alphabet = offer.automaton().alphabet();
    if (alphabet.size() == 0
        || section.sourcesOn(offer.from().line()).stream()
            .anyMatch(source -> source.start() == offer.from().column())) {
      return;
    }
    offer.correct(
        "Add the transitions of " + Prose.shorten(state, 40) + ", to fill in",
        edits -> {
          int last =
              IntStream.range(section.firstLine(), section.endLine())
                  .filter(line -> section.sourceOn(line) != null)
                  .max()
                  .orElse(section.lastStatementLine());
          Tables.Table table = section.tables().at(last);
          Stream<String> symbols =
              alphabet.size() > MOST_LINES
                  ? Stream.of("else")
                  : alphabet.symbols().stream().map(Quoting::symbol);
          if (table == null) {
            edits.insertAfter(
                last, symbols.map(symbol -> state + " " + symbol + " -> {}").toList());
          } else {
            edits.addRow(section, table, state, "-");
          }
        });
  }
}
