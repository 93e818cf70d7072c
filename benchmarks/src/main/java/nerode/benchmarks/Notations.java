package nerode.benchmarks;

import java.util.stream.Collectors;
import nerode.automata.Dfa;

/** A complete DFA over two symbols, as a text in each notation. */
final class Notations {
  private Notations() {}

  /** Three lines of declarations, then one line to each transition, state by state. */
  static String lines(Dfa dfa) {
    return lines(dfa, "q%d %c -> q%d");
  }

  static String function(Dfa dfa) {
    return lines(dfa, "δ(q%d, %c) = q%d");
  }

  /**
   * @param form of a transition, with its source, symbol and target
   */
  static String lines(Dfa dfa, String form) {
    StringBuilder text =
        new StringBuilder(
            dfa.accepting.stream()
                .mapToObj(state -> "q" + state)
                .collect(Collectors.joining(", ", "alphabet: a, b\nstart: q0\naccept: ", "\n")));
    dfa.transitions()
        .forEach(
            (source, symbol, target) ->
                text.append(form.formatted(source, 'a' + symbol, target)).append('\n'));
    return text.toString();
  }

  static String table(Dfa dfa) {
    StringBuilder text = new StringBuilder("| | a | b |\n|---|---|---|\n");
    for (int state = 0; state < dfa.stateCount(); state++) {
      String marks = (state == dfa.start() ? "-> " : "") + (dfa.isAccepting(state) ? "* " : "");
      text.append(
          "| "
              + marks
              + "q"
              + state
              + " | q"
              + dfa.step(state, 0)
              + " | q"
              + dfa.step(state, 1)
              + " |\n");
    }
    return text.toString();
  }

  /** As OpenFst reads an acceptor, where the label 0 is ε. */
  static String att(Dfa dfa) {
    StringBuilder text = new StringBuilder();
    dfa.transitions()
        .forEach(
            (source, symbol, target) ->
                text.append(source + " " + target + " " + (symbol + 1) + "\n"));
    dfa.accepting.stream().forEach(state -> text.append(state).append('\n'));
    return text.toString();
  }
}
