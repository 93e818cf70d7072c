package nerode.practice.drill;

/** SplitMix64, so that a seed means the same under every Java and in every browser. */
final class Dice {
  private long state;

  Dice(long seed) {
    state = seed;
  }

  /** From 0 up to, but not including, the bound. */
  int below(int bound) {
    state += 0x9E3779B97F4A7C15L;
    long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return (int) ((mixed ^ (mixed >>> 31)) >>> 33) % bound;
  }
}
