package nerode.formats.common;

import java.util.List;
import nerode.automata.Budget;
import nerode.model.Machine;
import nerode.model.MachineWriter;
import nerode.model.Places;

/**
 * An automaton to write.
 *
 * @param preamble the lines to start with, in Nerode's own notation only
 */
public record ExportRequest(
    Machine machine, Places places, List<String> preamble, OptionNames names, Budget budget) {
  public ExportRequest(Machine machine, Budget budget) {
    this(machine, Places.NONE, List.of(MachineWriter.heading(machine)), OptionNames.PLAIN, budget);
  }
}
