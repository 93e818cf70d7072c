package nerode.ide.actions;

import java.util.List;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.sections.Section;
import nerode.edit.LineEdits;
import nerode.syntax.Key;
import nerode.syntax.Lexeme;
import nerode.syntax.Name;
import nerode.syntax.Quoting;
import nerode.syntax.Row;

/**
 * {@code choose-start}: makes one state the start, where there is none or there are several.
 *
 * <pre>{@code
 * +start: p
 *  p a -> p
 * }</pre>
 */
final class ChooseStart {
  private static final int MOST_CHOICES = 8;

  private ChooseStart() {}

  static void offer(Offer offer) {
    Section section = offer.section();
    boolean missing = offer.diagnostic().code() == Code.MISSING_START;
    List<String> choices = missing ? offer.automaton().states() : offer.diagnostic().states();
    for (String state :
        choices.isEmpty()
            ? List.of("q0")
            : choices.subList(0, Math.min(MOST_CHOICES, choices.size()))) {
      if (missing) {
        offer.correct(
            "Make " + Offer.shown(state) + " the start state",
            edits -> declare(section, state, edits));
      } else {
        offer.correct(
            "Keep " + Offer.shown(state) + " as the only start state",
            edits -> keepOnly(section, state, edits));
      }
    }
  }

  private static void declare(Section section, String state, LineEdits edits) {
    List<Section.Declared> empty = section.declarations(Key.START);
    if (empty.isEmpty()) {
      edits.declare(section, List.of("start: " + Quoting.name(state)));
    } else {
      edits.appendItem(empty.get(0), Quoting.name(state));
    }
  }

  private static void keepOnly(Section section, String state, LineEdits edits) {
    for (Section.Declared declared : section.declarations(Key.START)) {
      List<Name> names = declared.declaration().names();
      if (names.stream().noneMatch(name -> name.text().equals(state))) {
        edits.delete(declared.line());
      } else {
        edits.removeItems(declared.line(), names, index -> !names.get(index).text().equals(state));
      }
    }
    for (int line = section.firstLine(); line < section.endLine(); line++) {
      Name source = section.sourceOn(line);
      if (source != null
          && !source.text().equals(state)
          && section.file().statement(line) instanceof Row row
          && row.head().isStart()) {
        for (Lexeme lexeme : Lexeme.of(section.file().text().line(line))) {
          if (lexeme.type() == Lexeme.Type.ARROW) {
            edits.replace(line, lexeme, " ".repeat(lexeme.text().length()));
          }
        }
      }
    }
  }
}
