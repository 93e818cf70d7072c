package nerode.ide.actions;

import java.util.ArrayList;
import java.util.List;
import nerode.analysis.AnalyzedSection;
import nerode.analysis.Code;
import nerode.analysis.Diagnostic;
import nerode.analysis.Section;
import nerode.analysis.Section.Declared;
import nerode.analysis.Snapshot;
import nerode.edit.LineEdits;
import nerode.syntax.Key;
import nerode.syntax.Lexeme;
import nerode.syntax.Name;
import nerode.syntax.Quoting;
import nerode.syntax.Row;
import nerode.text.Prose;

/** Fixes for a missing start state, and for several: choose one. */
final class StartFixes {
  private static final int MOST_CHOICES = 8;

  private StartFixes() {}

  static List<Action> of(Snapshot snapshot, AnalyzedSection automaton, Diagnostic diagnostic) {
    Section section = automaton.section();
    List<Action> actions = new ArrayList<>();
    boolean missing = diagnostic.code() == Code.MISSING_START;
    List<String> choices =
        !missing
            ? diagnostic.states()
            : automaton.states().isEmpty() ? List.of("q0") : automaton.states();
    for (String state : choices.subList(0, Math.min(MOST_CHOICES, choices.size()))) {
      String name = Prose.shorten(Quoting.name(state), 40);
      actions.add(
          missing
              ? Action.fix(
                  "Make " + name + " the start state",
                  diagnostic,
                  () -> LineEdits.of(snapshot, edits -> declare(section, state, edits)))
              : Action.fix(
                  "Keep " + name + " as the only start state",
                  diagnostic,
                  () -> LineEdits.of(snapshot, edits -> keepOnly(section, state, edits))));
    }
    if (!missing) {
      actions.add(ClashFixes.makeNfa(snapshot, automaton, diagnostic));
    }
    return actions;
  }

  private static void declare(Section section, String state, LineEdits edits) {
    List<Declared> empty = section.declarations(Key.START);
    if (empty.isEmpty()) {
      edits.declare(section, List.of("start: " + Quoting.name(state)));
    } else {
      edits.appendItem(empty.get(0), Quoting.name(state));
    }
  }

  private static void keepOnly(Section section, String state, LineEdits edits) {
    for (Declared declared : section.declarations(Key.START)) {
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
