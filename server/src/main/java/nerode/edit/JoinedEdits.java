package nerode.edit;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import nerode.automata.IntList;
import nerode.text.Edit;
import nerode.text.Position;
import org.jspecify.annotations.Nullable;

/**
 * Edits that come in order of place, joined where they touch: clients disagree on the order of
 * those.
 */
final class JoinedEdits {
  /** Four numbers for each edit, since a merge may make a million. */
  private final IntList places = new IntList();

  private final List<String> replacements = new ArrayList<>();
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
    return new AbstractList<>() {
      @Override
      public Edit get(int index) {
        return new Edit(position(4 * index), position(4 * index + 2), replacements.get(index));
      }

      @Override
      public int size() {
        return replacements.size();
      }
    };
  }

  private Position position(int at) {
    return new Position(places.get(at), places.get(at + 1));
  }

  private void finishLast() {
    if (from != null) {
      places.add(from.line());
      places.add(from.column());
      places.add(endLine);
      places.add(endColumn);
      replacements.add(texts.size() == 1 ? texts.get(0) : String.join("", texts));
      texts.clear();
      from = null;
    }
  }
}
