package nerode.cli;

import java.io.IOException;
import java.io.InputStream;
import nerode.io.LinePieces;
import nerode.model.Machine;
import nerode.model.TraceCheck;
import nerode.text.Fields;
import nerode.text.Prose;

/** Checks the lines of a stream, and prints each failure as soon as it is found. */
final class TraceReport {
  private final TraceCheck check;
  private final boolean spacesAreSymbols;
  private final String label;
  private final Terminal terminal;
  private final boolean isJson;
  private long lines;
  private long failures;

  TraceReport(Machine machine, String label, Terminal terminal, boolean isJson) {
    this.label = label;
    this.terminal = terminal;
    this.isJson = isJson;
    check = Subcommand.MACHINES.traceCheck(machine);
    spacesAreSymbols =
        machine.alphabet().indexOf(" ") >= 0 || machine.alphabet().indexOf("\t") >= 0;
  }

  /** Returns whether all lines pass. */
  boolean print(InputStream input) throws IOException {
    LinePieces pieces = new LinePieces(input);
    terminal.out().print(isJson ? "{\"failures\":[" : "");
    pieces.forEach(this::read);
    if (isJson) {
      terminal.out().println("],\"lines\":" + lines + "}");
    } else {
      terminal.note(
          "%s in %s."
              .formatted(
                  failures == 0 ? "No failures" : Prose.count(failures, "failure"),
                  Prose.count(lines, "line")));
    }
    return failures == 0;
  }

  private void read(String piece, boolean isFirst, boolean isLast) {
    check.read(spacesAreSymbols ? piece : piece.replace('\t', ' ').strip(), isFirst && isLast);
    if (isLast) {
      lines++;
      TraceCheck.Failure failure = check.finish();
      if (failure != null) {
        print(failure);
        failures++;
      }
    }
  }

  private void print(TraceCheck.Failure failure) {
    if (isJson) {
      terminal
          .out()
          .print(
              (failures > 0 ? "," : "")
                  + Fields.json(
                      Fields.of(
                          "line",
                          lines,
                          "step",
                          failure.step(),
                          "symbol",
                          failure.symbol(),
                          "states",
                          failure.states(),
                          "allowed",
                          failure.allowed(),
                          "message",
                          failure.message())));
    } else {
      terminal
          .out()
          .println(
              Prose.printable(
                  label + ":" + lines + ": step " + failure.step() + ": " + failure.message()));
    }
  }
}
