package nerode.analysis.sections;

import java.util.List;
import nerode.syntax.Label;
import nerode.syntax.Located;
import nerode.syntax.Name;
import nerode.syntax.Output;
import nerode.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A transition or a cell of a table, seen alike. Its place is that of its targets; for a cell that
 * a short row leaves out, that is {@link #UNWRITTEN}.
 *
 * @param labelLine where the labels stand, which for a cell is its table's header
 */
public record Move(
    int line,
    Name source,
    int labelLine,
    List<Label> labels,
    List<Name> targets,
    Located place,
    @Nullable Output output)
    implements Located {
  public static final int UNWRITTEN = -1;

  @Override
  public int start() {
    return place.start();
  }

  @Override
  public int end() {
    return place.end();
  }

  public boolean isCell() {
    return labelLine != line;
  }

  public Move withLabels(List<Label> others) {
    return new Move(line, source, labelLine, others, targets, place, output);
  }

  /** What it gives, in a Mealy machine. */
  public @Nullable String outputText() {
    return Output.textOf(output);
  }

  public boolean has(Name.Spelled keyword) {
    for (int index = 0; index < labels.size(); index++) {
      if (labels.get(index) instanceof Name name && name.spelled() == keyword) {
        return true;
      }
    }
    return false;
  }

  /** The cell, or the transition from its source to its last name. */
  public Span span() {
    int afterOutput = output == null ? 0 : output.end();
    return isCell()
        ? on(line)
        : new Span(
            line,
            source.start(),
            Math.max(end(), Math.max(labels.get(labels.size() - 1).end(), afterOutput)));
  }
}
