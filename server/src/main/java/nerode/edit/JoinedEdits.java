package nerode.edit;

import java.util.ArrayList;
import java.util.List;
import nerode.text.Edit;
import nerode.text.Position;
import org.jspecify.annotations.Nullable;

/**
 * Edits that come in order of place, joined where they touch: clients disagree on the order of
 * those.
 */
final class JoinedEdits {
  private final List<Edit> edits = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private @Nullable Position from;
  private int endLine;
  private int endColumn;

  void add(int line, int column, int toLine, int toColumn, String replacement) {
    if (line == toLine && column == toColumn && replacement.isEmpty()) {
      return;
    } else if (from == null || line != endLine || column != endColumn) {
      finishLast();
      from = new Position(line, column);
    }
    if (!replacement.isEmpty()) {
      texts.add(replacement);
    }
    endLine = toLine;
    endColumn = toColumn;
  }

  List<Edit> all() {
    finishLast();
    return edits;
  }

  private void finishLast() {
    if (from != null) {
      edits.add(
          new Edit(
              from,
              new Position(endLine, endColumn),
              texts.size() == 1 ? texts.get(0) : String.join("", texts)));
      texts.clear();
      from = null;
    }
  }
}
