package nerode.ide;

import java.util.List;
import nerode.analysis.Automaton;
import nerode.analysis.Language;
import nerode.analysis.Machine;
import nerode.analysis.RegexLanguage;
import nerode.analysis.Snapshot;
import nerode.syntax.Quoting;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** Finds what a command names, or refuses with the reason. */
public final class Lookup {
  private Lookup() {}

  /** With no name, the first automaton. */
  public static Automaton automaton(Snapshot snapshot, @Nullable String name) {
    List<Automaton> all = snapshot.automata();
    if (all.isEmpty()) {
      throw new Refusal("There is no automaton in this file");
    }
    Automaton automaton = name == null ? all.get(0) : snapshot.automaton(Quoting.normalized(name));
    if (automaton == null) {
      throw new Refusal(
          "There is no automaton named "
              + Quoting.name(String.valueOf(name))
              + " in this file. It has "
              + Prose.list(all.size(), index -> Quoting.name(all.get(index).name()), "and"));
    }
    return automaton;
  }

  public static Machine machine(Automaton automaton) {
    Machine machine = automaton.machine();
    if (machine == null) {
      throw new Refusal(
          Quoting.name(automaton.name())
              + " has errors, or is defined by an automaton that has. Fix them first");
    }
    return machine;
  }

  public static Language regex(String text) {
    try {
      return RegexLanguage.parse(text);
    } catch (IllegalArgumentException e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    }
  }

  /** The name may be given as it is, or quoted as in a file. */
  public static int state(Machine machine, String name) {
    int state = machine.states().indexOf(Quoting.normalized(name));
    state = state >= 0 ? state : machine.states().indexOf(Quoting.typed(name));
    if (state < 0) {
      throw new Refusal(
          machine.label()
              + " has no state "
              + Quoting.name(name)
              + ". It has "
              + Prose.list(machine.states().size(), machine::show, "and"));
    }
    return state;
  }
}
