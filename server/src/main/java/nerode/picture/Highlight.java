package nerode.picture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nerode.automata.Budget;
import nerode.model.Machine;
import nerode.model.StateFacts;
import org.jspecify.annotations.Nullable;

/**
 * What is shown of a state that is no part of the automaton.
 *
 * @param group the number of its class of equivalent states, from 0
 * @param isMarked whether it has the class {@code marked}, for a page's style sheet
 */
public record Highlight(@Nullable Integer group, boolean isFaded, boolean isMarked) {
  public static final Highlight NONE = new Highlight(null, false, false);
  public static final Highlight MARKED = new Highlight(null, false, true);

  /** As in the editor: equivalent states share a colour, and unreachable ones are faded. */
  public static List<Highlight> ofEditor(Machine machine, Budget budget) {
    StateFacts facts = machine.facts(budget);
    Map<Integer, Integer> groups = new HashMap<>();
    List<Highlight> all = new ArrayList<>();
    for (int state = 0; state < machine.states().size(); state++) {
      if (facts.classSize(state) > 1) {
        groups.putIfAbsent(facts.classId(state), groups.size());
      }
      Integer group = facts.classSize(state) > 1 ? groups.get(facts.classId(state)) : null;
      all.add(new Highlight(group, !facts.isReachable(state), false));
    }
    return all;
  }
}
