package nerode.formats;

import java.util.List;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.formats.common.Warning;
import nerode.model.Machine;
import org.jspecify.annotations.Nullable;

/**
 * One automaton of a file. Diagnostics are placed in the file's own text.
 *
 * @param machine null if it has errors
 * @param errors its own, and those of the automata that it is defined by
 * @param doubts what in Nerode's notation probably means something else
 * @param unmet its expectations that do not hold
 * @param warnings what in another tool's notation may have been misread
 * @param all the names of all the file's automata
 */
public record PickedAutomaton(
    @Nullable Machine machine,
    boolean isDefined,
    List<Diagnostic> errors,
    List<Diagnostic> doubts,
    List<Diagnostic> unmet,
    List<Warning> warnings,
    List<String> all) {}
