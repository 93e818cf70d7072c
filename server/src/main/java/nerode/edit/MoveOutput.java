package nerode.edit;

import static java.util.Objects.requireNonNull;

import nerode.analysis.sections.Move;
import nerode.syntax.Located;
import nerode.syntax.Output;
import nerode.syntax.Quoting;
import nerode.syntax.Transition;
import nerode.text.Edit;
import nerode.text.Position;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/** Changes a move together with its output, which may stand apart from its target. */
final class MoveOutput {
  private MoveOutput() {}

  /**
   * @param targets as they are to be written
   */
  static void redirect(
      SourceText text, Move move, String targets, @Nullable String output, LineEdits edits) {
    if (move.isCell()) {
      boolean hasComma =
          move.output() != null
              && output != null
              && text.slice(move.output().on(move.line())).stripLeading().startsWith(",");
      String cell =
          targets
              + (hasComma ? ", " + Quoting.symbol(requireNonNull(output)) : Output.suffix(output));
      edits.replace(move.line(), move, move.start() == move.end() ? " " + cell : cell);
    } else {
      edits.replace(move.line(), move, targets);
      Edit edit = edit(text.line(move.line()), move, output);
      edits.replaceExactly(
          move.line(), new Located.Place(edit.from().column(), edit.to().column()), edit.text());
    }
  }

  /** Leaves it written, but with no target. */
  static void empty(SourceText text, Move move, LineEdits edits) {
    redirect(text, move, move.isCell() ? "-" : LineEdits.NO_TARGET, null, edits);
  }

  /** A Mealy machine's line, with another output. */
  static String changedIn(String line, Transition transition, @Nullable String output) {
    Edit edit =
        edit(
            line,
            new Move(
                0,
                transition.source(),
                0,
                transition.labels(),
                transition.targets(),
                transition.targetPlace(),
                transition.output()),
            output);
    return line.substring(0, edit.from().column())
        + edit.text()
        + line.substring(edit.to().column());
  }

  private static Edit edit(String line, Move move, @Nullable String output) {
    Output old = move.output();
    if (old != null && old.name() != null && output != null) {
      return Edit.replace(old.name().on(move.line()), Quoting.symbol(output));
    } else if (old != null) {
      return Edit.replace(old.on(move.line()), Output.suffix(output));
    }
    int afterSymbols = move.labels().get(move.labels().size() - 1).end();
    boolean isFunction = line.substring(afterSymbols).stripLeading().startsWith(")");
    return Edit.insert(
        new Position(move.line(), isFunction ? move.end() : afterSymbols), Output.suffix(output));
  }
}
