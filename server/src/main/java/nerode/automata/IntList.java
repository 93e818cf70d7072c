package nerode.automata;

import java.util.Arrays;

/** A growing array of ints. */
public final class IntList {
  private int[] items;
  private int size;

  public IntList() {
    this(8);
  }

  public IntList(int capacity) {
    items = new int[Math.max(capacity, 2)];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int value) {
    items[index] = value;
  }

  public void add(int value) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size + (size >> 1));
    }
    items[size++] = value;
  }

  int removeLast() {
    return items[--size];
  }

  public void clear() {
    size = 0;
  }

  /** The number of these items, as a tuple of a table. */
  int internIn(TupleTable table) {
    return table.intern(items, size);
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }

  int[] toReversedArray() {
    int[] reversed = new int[size];
    Arrays.setAll(reversed, index -> items[size - 1 - index]);
    return reversed;
  }
}
