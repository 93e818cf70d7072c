package nerode.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import nerode.automata.Dfa;
import nerode.syntax.MachineKind;
import org.jspecify.annotations.Nullable;

/**
 * All that is seen of a deterministic machine as it reads a string. After a missing transition it
 * gives no output and accepts nothing.
 *
 * @param outputs one for each symbol, after the first state's in a Moore machine; null for none
 * @param verdicts whether each prefix is accepted, from the empty one on
 */
public record Response(List<@Nullable String> outputs, List<Boolean> verdicts) {
  public static Response of(Machine machine, List<String> word) {
    return from(machine, machine.starts()[0], machine.alphabet().encode(word));
  }

  public static Response from(Machine machine, int first, int[] word) {
    Dfa dfa = machine.classGraph().startingAt(first).onRepresentatives().asDfa();
    List<@Nullable String> outputs = new ArrayList<>();
    List<Boolean> verdicts = new ArrayList<>(List.of(dfa.isAccepting(first)));
    if (machine.kind() == MachineKind.MOORE) {
      outputs.add(machine.outputOf(first));
    }
    int state = first;
    for (int symbol : machine.classGraph().represented(word)) {
      outputs.add(machine.outputNamed(dfa.outputOfStep(state, symbol)));
      state = dfa.step(state, symbol);
      verdicts.add(dfa.isAccepting(state));
    }
    return new Response(outputs, verdicts);
  }

  /** The outputs, without the steps that give none. */
  public List<String> given() {
    return outputs.stream().filter(Objects::nonNull).toList();
  }

  public @Nullable String lastOutput() {
    return outputAfter(verdicts.size() - 1);
  }

  /** The output that comes with the last of so many symbols. */
  public @Nullable String outputAfter(int symbols) {
    int index = symbols - (verdicts.size() - outputs.size());
    return index < 0 ? null : outputs.get(index);
  }

  public boolean isAccepted() {
    return verdicts.get(verdicts.size() - 1);
  }
}
