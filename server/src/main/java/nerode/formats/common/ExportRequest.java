package nerode.formats.common;

import java.util.List;
import nerode.automata.Budget;
import nerode.model.Machine;
import nerode.model.MachineWriter;
import nerode.model.Places;
import nerode.picture.Traps;

/**
 * An automaton to write.
 *
 * @param preamble the lines to start with, in Nerode's own notation only
 */
public record ExportRequest(
    Machine machine,
    Places places,
    List<String> preamble,
    OptionNames names,
    PictureOptions picture,
    Budget budget) {
  public ExportRequest(Machine machine, Budget budget) {
    this(
        machine,
        Places.NONE,
        List.of(MachineWriter.heading(machine)),
        OptionNames.PLAIN,
        PictureOptions.PLAIN,
        budget);
  }

  public ExportRequest withoutTraps() {
    return new ExportRequest(Traps.removedFrom(machine), places, preamble, names, picture, budget);
  }
}
