package nerode.automata;

/** Walks the edges of two states together, stopping at each symbol that either of them has. */
final class EdgePairs {
  private final Deterministic left;
  private final Deterministic right;
  private int leftEdge;
  private int leftEnd;
  private int rightEdge;
  private int rightEnd;

  int symbol;
  int leftTarget;
  int rightTarget;

  EdgePairs(Deterministic left, Deterministic right) {
    this.left = left;
    this.right = right;
  }

  void reset(int leftState, int rightState) {
    leftEdge = left.first(leftState);
    leftEnd = left.end(leftState);
    rightEdge = right.first(rightState);
    rightEnd = right.end(rightState);
  }

  /** Whether the two edges of the current symbol give different outputs. */
  boolean outputsDiffer() {
    return left.outputs()
            .ofEdge(leftTarget == Deterministic.NONE ? Transitions.MISSING : leftEdge - 1)
        != right
            .outputs()
            .ofEdge(rightTarget == Deterministic.NONE ? Transitions.MISSING : rightEdge - 1);
  }

  boolean next() {
    int leftSymbol = leftEdge < leftEnd ? left.symbol(leftEdge) : Integer.MAX_VALUE;
    int rightSymbol = rightEdge < rightEnd ? right.symbol(rightEdge) : Integer.MAX_VALUE;
    symbol = Math.min(leftSymbol, rightSymbol);
    if (symbol == Integer.MAX_VALUE) {
      return false;
    }
    leftTarget = leftSymbol == symbol ? left.target(leftEdge++) : Deterministic.NONE;
    rightTarget = rightSymbol == symbol ? right.target(rightEdge++) : Deterministic.NONE;
    return true;
  }
}
