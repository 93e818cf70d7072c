package nerode.ide.actions;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import nerode.model.Names;
import nerode.model.StateFacts;

/**
 * {@code number-states}: names the states q0, q1, … by their first strings, the unreachable ones
 * last.
 *
 * <pre>{@code
 * -start: idle
 * -idle a -> busy
 * +start: q0
 * +q0 a -> q1
 * }</pre>
 */
final class NumberStates {
  private NumberStates() {}

  static void offer(Offer offer) {
    Names names = offer.machine().states();
    StateFacts facts = offer.machine().facts();
    int[] order =
        IntStream.concat(
                Arrays.stream(facts.reachability().order()),
                IntStream.range(0, names.size()).filter(state -> !facts.isReachable(state)))
            .toArray();
    if (!offer.automaton().isDefined()
        && IntStream.range(0, order.length)
            .anyMatch(number -> !names.get(order[number]).equals("q" + number))) {
      offer.refactor(
          "Number the states canonically",
          edits -> {
            Map<String, String> numbered = new HashMap<>();
            Arrays.stream(order)
                .forEach(state -> numbered.put(names.get(state), "q" + numbered.size()));
            edits.renameStates(offer.section(), numbered);
          });
    }
  }
}
