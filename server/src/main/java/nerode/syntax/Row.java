package nerode.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of a table. Whether it lists symbols or a state's targets is decided afterwards. */
public record Row(Head head, List<Cell> cells) implements Statement {
  /** Null unless it is known to name a state, and to have one bare name or none in each cell. */
  public @Nullable PlainCells plainCells() {
    return cells instanceof PlainCells plain ? plain : null;
  }

  /** The first cell. It has no name if it is empty or holds free text, as a corner may. */
  public record Head(@Nullable Name name, boolean isStart, boolean isAccepting, int start, int end)
      implements Located {
    public boolean isEmpty() {
      return start == end;
    }
  }

  /** Its place leaves out the spaces around it; an empty cell stands just after its bar. */
  public record Cell(List<Label> items, @Nullable Output output, int start, int end)
      implements Located {
    public Cell(List<Label> items, int start, int end) {
      this(items, null, start, end);
    }
  }
}
