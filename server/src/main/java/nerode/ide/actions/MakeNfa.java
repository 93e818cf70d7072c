package nerode.ide.actions;

import java.util.List;
import nerode.analysis.Section;
import nerode.syntax.Quoting;
import nerode.syntax.Statement;

/**
 * {@code make-nfa}: declares the automaton nondeterministic.
 *
 * <pre>{@code
 * -dfa M
 * +nfa M
 *  start: p, q
 * }</pre>
 */
final class MakeNfa {
  private MakeNfa() {}

  static void offer(Offer offer) {
    Section section = offer.section();
    Statement.Heading heading = section.heading();
    offer.change(
        "Make it an nfa",
        heading == null
            ? edits -> edits.declare(section, List.of("nfa " + Quoting.name(section.name())))
            : edits -> edits.replace(section.firstLine(), heading.keyword(), "nfa"));
  }
}
