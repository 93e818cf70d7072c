package nerode.syntax;

/** A Moore state and its output: {@code p = x}, or a row's first and last cell. */
public record StateOutput(Name state, Output output) implements Located {
  @Override
  public int start() {
    return state.start();
  }

  @Override
  public int end() {
    return output.end();
  }
}
