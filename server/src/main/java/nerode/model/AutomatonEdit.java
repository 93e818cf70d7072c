package nerode.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A change to an automaton, whatever its notation. Names are plain, and the symbol "" is ε. */
public sealed interface AutomatonEdit {
  /**
   * Replaces a transition. With no {@code was} it adds one, and with no {@code to} it removes one.
   */
  record Redirect(String state, String symbol, @Nullable String was, @Nullable String to)
      implements AutomatonEdit {}

  /**
   * The same for a whole arrow.
   *
   * @param symbols those that it has afterwards; null for those that it had
   * @param isQuoted whether they were typed in quotes, and so are meant as written
   * @param outputs in a Mealy machine, those of the symbols that have one
   */
  record Redraw(
      String state,
      @Nullable List<String> symbols,
      boolean isQuoted,
      @Nullable String was,
      @Nullable String to,
      Map<String, String> outputs)
      implements AutomatonEdit {
    public Redraw(
        String state,
        @Nullable List<String> symbols,
        boolean isQuoted,
        @Nullable String was,
        @Nullable String to) {
      this(state, symbols, isQuoted, was, to, Map.of());
    }
  }

  /** Of a Moore machine's state. Null takes its output away. */
  record SetOutput(String state, @Nullable String output) implements AutomatonEdit {}

  record SetAccepting(String state, boolean accepts) implements AutomatonEdit {}

  record SetStart(String state) implements AutomatonEdit {}

  record AddState(String state) implements AutomatonEdit {}

  record RemoveState(String state) implements AutomatonEdit {}

  record Place(String state, Point place) implements AutomatonEdit {}

  /** Removes all places. */
  record Tidy() implements AutomatonEdit {}

  /** Keeps a string's verdict as an expectation. */
  record Expect(List<String> word, boolean accepts) implements AutomatonEdit {}

  /** Keeps a string's outputs as an expectation. */
  record ExpectOutputs(List<String> word, List<String> outputs) implements AutomatonEdit {}
}
