package nerode.syntax;

import java.util.List;

/**
 * The lines of the form {@code q0 a -> q1} or {@code δ(q0, a) = q1}, as the numbers of their three
 * names. Such a line takes four ints and no object, and what goes over a whole file can read them
 * here and spare the making of its statement.
 */
public final class PlainLines {
  private static final int COLUMN_BITS = 10;
  static final int LAST_COLUMN = (1 << COLUMN_BITS) - 1;

  /** For each line its source, symbol, target and columns. The columns of any other line are 0. */
  private final int[] numbers;

  /**
   * For each line its output and that one's column, which is 0 if it has none. Empty until one has.
   */
  private int[] outputs = new int[0];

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

  int targetColumn(int line) {
    return column(line, 2);
  }

  /** The name after the slash of {@code q0 a / x -> q1}, or -1. */
  public int output(int line) {
    return outputs.length == 0 || outputs[2 * line + 1] == 0 ? -1 : outputs[2 * line];
  }

  void setOutput(int line, int output, int column) {
    withRoomForOutputs()[2 * line] = output;
    outputs[2 * line + 1] = column;
  }

  private int[] withRoomForOutputs() {
    if (outputs.length == 0) {
      outputs = new int[numbers.length / 2];
    }
    return outputs;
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
    if (outputs.length > 0) {
      System.arraycopy(outputs, 2 * from, into.withRoomForOutputs(), 2 * at, 2 * count);
    }
  }

  Transition statement(int line, NameTexts texts) {
    Name source = name(line, 0, texts);
    Name symbol = name(line, 1, texts);
    Name target = name(line, 2, texts);
    int id = output(line);
    if (id < 0) {
      return new Transition.Single(source, symbol, target);
    }
    Name output = texts.bare(id, outputs[2 * line + 1]);
    return new Transition.Listed(
        List.of(source),
        List.of(symbol),
        List.of(target),
        new Located.Place(target.start(), target.end()),
        Output.of(output, symbol.end(), output.end()));
  }

  private Name name(int line, int part, NameTexts texts) {
    int id = numbers[4 * line + part];
    return texts.bare(id, column(line, part));
  }

  private int column(int line, int part) {
    return (numbers[4 * line + 3] >> (part * COLUMN_BITS)) & LAST_COLUMN;
  }
}
