package nerode.syntax;

/**
 * The lines of the form {@code q0 a -> q1}, as the numbers of their three names. Such a line takes
 * four ints and no object, and what goes over a whole file can read them here and spare the making
 * of its statement.
 */
public final class PlainLines {
  private static final int COLUMN_BITS = 10;
  static final int LAST_COLUMN = (1 << COLUMN_BITS) - 1;

  /** For each line its source, symbol, target and columns. The columns of any other line are 0. */
  private final int[] numbers;

  PlainLines(int lineCount) {
    numbers = new int[4 * lineCount];
  }

  public boolean has(int line) {
    return numbers[4 * line + 3] != 0;
  }

  public int source(int line) {
    return numbers[4 * line];
  }

  public int symbol(int line) {
    return numbers[4 * line + 1];
  }

  public int target(int line) {
    return numbers[4 * line + 2];
  }

  public int targetColumn(int line) {
    return column(line, 2);
  }

  void setNames(int line, int source, int symbol, int target) {
    numbers[4 * line] = source;
    numbers[4 * line + 1] = symbol;
    numbers[4 * line + 2] = target;
  }

  void setColumns(int line, int source, int symbol, int target) {
    numbers[4 * line + 3] = source | (symbol << COLUMN_BITS) | (target << (2 * COLUMN_BITS));
  }

  void copy(int from, PlainLines into, int at, int count) {
    System.arraycopy(numbers, 4 * from, into.numbers, 4 * at, 4 * count);
  }

  Transition statement(int line, String[] texts) {
    return new Transition.Single(name(line, 0, texts), name(line, 1, texts), name(line, 2, texts));
  }

  private Name name(int line, int part, String[] texts) {
    int id = numbers[4 * line + part];
    return Name.bare(texts[id], id, column(line, part));
  }

  private int column(int line, int part) {
    return (numbers[4 * line + 3] >> (part * COLUMN_BITS)) & LAST_COLUMN;
  }
}
