package nerode.fuzz;

import java.io.ByteArrayOutputStream;

/**
 * A Jazzer target for backtracking, which only long input shows: a few bytes of the input are
 * repeated many times, and the result is imported within the fuzzer's time limit for one input.
 */
public final class RepeatFuzzer {
  private static final int REPEATS = 2_000;
  private static final int LONGEST_PIECE = 6;

  private RepeatFuzzer() {}

  public static void fuzzerInitialize() {
    ImportFuzzer.fuzzerInitialize();
  }

  /** The last two bytes choose the piece. */
  public static void fuzzerTestOneInput(byte[] input) {
    int length = input.length - 2;
    if (length < 1) {
      return;
    }
    int from = Byte.toUnsignedInt(input[length]) * length / 256;
    int piece = Math.min(length - from, 1 + Byte.toUnsignedInt(input[length + 1]) % LONGEST_PIECE);
    for (int at = from; at < from + piece; at++) {
      if (input[at] == '\n' || input[at] == '\r') {
        // Thousands of short lines are slow under the fuzzer's tracing, and show no backtracking.
        return;
      }
    }
    ByteArrayOutputStream repeated = new ByteArrayOutputStream();
    repeated.write(input, 0, from);
    for (int count = 1; count < REPEATS; count++) {
      repeated.write(input, from, piece);
    }
    repeated.write(input, from, length - from);
    ImportFuzzer.fuzzerTestOneInput(repeated.toByteArray());
  }
}
