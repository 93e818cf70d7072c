package nerode.automata;

import java.util.Arrays;

/** Numbers distinct tuples of ints in order of arrival. All tuples share one flat array. */
public final class TupleTable {
  private final IntList items = new IntList();
  private final IntList offsets = new IntList();

  /** Open addressing; a slot holds a tuple's hash above its number plus one. */
  private long[] slots = new long[16];

  public TupleTable() {
    offsets.add(0);
  }

  public int size() {
    return offsets.size() - 1;
  }

  /** The number of the tuple in {@code values[0..length)}; {@code size()} if it is new. */
  public int intern(int[] values, int length) {
    long mixed = length;
    for (int index = 0; index < length; index++) {
      mixed = mix(mixed, values[index]);
    }
    int hash = (int) (mixed >>> 32);
    int slot = hash & (slots.length - 1);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int tuple = (int) slots[slot] - 1;
      if ((int) (slots[slot] >>> 32) == hash && holds(tuple, values, length)) {
        return tuple;
      }
    }
    for (int index = 0; index < length; index++) {
      items.add(values[index]);
    }
    offsets.add(items.size());
    slots[slot] = ((long) hash << 32) | size();
    if (2 * size() > slots.length) {
      grow();
    }
    return size() - 1;
  }

  public int length(int tuple) {
    return offsets.get(tuple + 1) - offsets.get(tuple);
  }

  public int get(int tuple, int index) {
    return items.get(offsets.get(tuple) + index);
  }

  public int[] get(int tuple) {
    int[] values = new int[length(tuple)];
    Arrays.setAll(values, index -> get(tuple, index));
    return values;
  }

  /** One step of a multiplicative hash, whose upper half is the good one. */
  static long mix(long hash, long value) {
    return (Long.rotateLeft(hash, 29) + value + 1) * 0x9E3779B97F4A7C15L;
  }

  private boolean holds(int tuple, int[] values, int length) {
    if (length(tuple) != length) {
      return false;
    }
    for (int index = 0, offset = offsets.get(tuple); index < length; index++) {
      if (items.get(offset + index) != values[index]) {
        return false;
      }
    }
    return true;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >>> 32) & (slots.length - 1);
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }
}
