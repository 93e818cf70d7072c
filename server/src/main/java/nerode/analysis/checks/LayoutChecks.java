package nerode.analysis.checks;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.DiagnosticSink;
import nerode.syntax.Problem;
import nerode.syntax.Quoting;
import nerode.syntax.Statement;
import nerode.text.Spelling;

/** The mistakes in an automaton's {@code layout} lines, which are only warnings. */
public final class LayoutChecks {
  private LayoutChecks() {}

  public static void run(AnalyzedSection automaton, DiagnosticSink sink) {
    Set<String> placed = new HashSet<>();
    // With errors, a state may well be named on a line that cannot be read.
    boolean knowsItsStates = automaton.machine() != null;
    automaton
        .section()
        .layouts()
        .forEach(
            (line, layout) -> {
              if (layout.problem() != null) {
                sink.report(Code.INVALID_LAYOUT, line, layout.problem());
              }
              for (Statement.Placed each : layout.places()) {
                String name = each.state().text();
                String nearest =
                    knowsItsStates && !automaton.states().contains(name)
                        ? Objects.requireNonNullElse(
                            Spelling.nearest(name, automaton.states()), name)
                        : null;
                if (nearest != null) {
                  String message = "There is no state " + Quoting.name(name) + " to place";
                  sink.report(
                      Code.INVALID_LAYOUT,
                      line,
                      nearest.equals(name)
                          ? Problem.at(each.state(), message)
                          : Problem.at(
                              each.state(),
                              message,
                              new Problem.Correction(
                                  "Change to " + Quoting.name(nearest),
                                  each.state(),
                                  Quoting.name(nearest))));
                } else if (!placed.add(name)) {
                  sink.report(
                      Code.INVALID_LAYOUT,
                      line,
                      Problem.at(each, Quoting.name(name) + " has a place already"));
                }
              }
            });
  }
}
