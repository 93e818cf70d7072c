package nerode.edit;

import java.util.AbstractList;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import nerode.automata.IntList;
import nerode.text.Edit;
import nerode.text.Position;

/** Edits as numbers and one text, since a merge may make a million. */
final class PackedEdits extends AbstractList<Edit> implements RandomAccess {
  private static final int LINE = 0;
  private static final int COLUMN = 1;
  private static final int TO_LINE = 2;
  private static final int TO_COLUMN = 3;
  private static final int END_OF_TEXT = 4;
  private static final int WIDTH = 5;

  private final IntList numbers = new IntList();
  private final StringBuilder texts = new StringBuilder();
  private int size;

  void add(int line, int column, int toLine, int toColumn, String replacement) {
    numbers.add(line);
    numbers.add(column);
    numbers.add(toLine);
    numbers.add(toColumn);
    numbers.add(texts.append(replacement).length());
    size++;
  }

  /** Joins it to the last one if they touch: clients disagree on the order of such edits. */
  void addOrJoin(int line, int column, int toLine, int toColumn, String replacement) {
    int last = size - 1;
    if (line == toLine && column == toColumn && replacement.isEmpty()) {
      return;
    } else if (last < 0 || line != number(last, TO_LINE) || column != number(last, TO_COLUMN)) {
      add(line, column, toLine, toColumn, replacement);
      return;
    }
    numbers.set(WIDTH * last + TO_LINE, toLine);
    numbers.set(WIDTH * last + TO_COLUMN, toColumn);
    numbers.set(WIDTH * last + END_OF_TEXT, texts.append(replacement).length());
  }

  /** Edits at the same place keep their order. */
  PackedEdits inOrderOfPlace() {
    if (IntStream.range(1, size).allMatch(index -> compare(index - 1, index) <= 0)) {
      return this;
    }
    PackedEdits sorted = new PackedEdits();
    for (int index : IntStream.range(0, size).boxed().sorted(this::compare).toList()) {
      sorted.add(line(index), column(index), number(index, TO_LINE), toColumn(index), text(index));
    }
    return sorted;
  }

  int line(int index) {
    return number(index, LINE);
  }

  int column(int index) {
    return number(index, COLUMN);
  }

  int toColumn(int index) {
    return number(index, TO_COLUMN);
  }

  String text(int index) {
    return texts.substring(
        index == 0 ? 0 : number(index - 1, END_OF_TEXT), number(index, END_OF_TEXT));
  }

  @Override
  public Edit get(int index) {
    if (index >= size) {
      throw new IndexOutOfBoundsException("No edit at " + index);
    }
    return new Edit(
        new Position(line(index), column(index)),
        new Position(number(index, TO_LINE), toColumn(index)),
        text(index));
  }

  @Override
  public int size() {
    return size;
  }

  private int compare(int one, int other) {
    int field = LINE;
    while (field < TO_COLUMN && number(one, field) == number(other, field)) {
      field++;
    }
    return Integer.compare(number(one, field), number(other, field));
  }

  private int number(int index, int field) {
    return numbers.get(WIDTH * index + field);
  }
}
