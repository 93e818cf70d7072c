package nerode.automata;

/** The product construction, on demand. Both sides must have the same symbols. */
final class Product extends LazyDfa {
  private final Deterministic left;
  private final Deterministic right;
  private final boolean subtract;
  private final EdgePairs edges;
  private final int[] pair = new int[2];

  private Product(Deterministic left, Deterministic right, boolean subtract, Budget budget) {
    super(left.symbolCount(), budget);
    this.left = left;
    this.right = right;
    this.subtract = subtract;
    edges = new EdgePairs(left, right);
    pairState(left.start(), right.start());
  }

  static Deterministic intersection(Deterministic left, Deterministic right, Budget budget) {
    return new Product(left, right, false, budget);
  }

  /** The strings of {@code left} that are not in {@code right}. */
  static Deterministic difference(Deterministic left, Deterministic right, Budget budget) {
    return new Product(left, right, true, budget);
  }

  @Override
  void expand(int state) {
    edges.reset(states.get(state, 0), states.get(state, 1));
    while (edges.next()) {
      budget.spend(1);
      if (edges.leftTarget != NONE && (subtract || edges.rightTarget != NONE)) {
        addEdge(edges.symbol, pairState(edges.leftTarget, edges.rightTarget));
      }
    }
  }

  private int pairState(int leftState, int rightState) {
    pair[0] = leftState;
    pair[1] = rightState;
    return state(pair, 2, left.isAccepting(leftState) && right.isAccepting(rightState) != subtract);
  }
}
