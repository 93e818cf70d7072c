package nerode.analysis;

import java.util.OptionalInt;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.model.Machine;
import org.jspecify.annotations.Nullable;

/** The one line that the editor shows for an automaton that is plainly unfinished. */
public final class NextStep {
  private NextStep() {}

  /** Null for an automaton that may be finished. */
  public static @Nullable Diagnostic of(AnalyzedSection automaton) {
    Machine machine = automaton.machine();
    if (machine == null || !automaton.unwritten().isSketch()) {
      return null;
    }
    OptionalInt reached =
        automaton.unwritten().states().filter(machine.facts()::isReachable).findFirst();
    if (reached.isPresent()) {
      String orAccept =
          machine.accepting().isEmpty() && !machine.hasOutputs() ? ", or make it accepting" : "";
      int state = reached.getAsInt();
      return at(automaton, state, "add the transitions from " + machine.show(state) + orAccept)
          .about(machine.states().get(state));
    }
    String last = machine.hasOutputs() ? "add the outputs" : "choose the accepting states";
    OptionalInt apart = automaton.unwritten().states().findFirst();
    return apart.isPresent()
        ? at(automaton, apart.getAsInt(), "add a transition to " + machine.show(apart.getAsInt()))
        : at(automaton, machine.starts()[0], last);
  }

  private static Diagnostic at(AnalyzedSection automaton, int state, String step) {
    return new Diagnostic(Code.UNFINISHED, automaton.home(state), "Next, " + step);
  }
}
