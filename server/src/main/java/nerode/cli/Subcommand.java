package nerode.cli;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import nerode.io.AtomicFiles;
import nerode.service.GradingService;
import nerode.service.LanguageService;
import nerode.service.MachineService;
import nerode.service.ReadingService;
import nerode.text.Encoding;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** A command, whose result is its exit status. */
abstract class Subcommand implements Callable<Integer> {
  static final LanguageService SERVICE = LanguageService.PATIENT;
  static final ReadingService READING = SERVICE.reading();
  static final MachineService MACHINES = SERVICE.machines();
  static final GradingService GRADING = SERVICE.grading();

  @ParentCommand private Nerode nerode;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write the result to this file.")
  private @Nullable Path output;

  private @Nullable Terminal redirected;

  abstract int execute();

  /** Whether the result is CSV. Ask after {@link #execute}. */
  boolean isCsv() {
    return false;
  }

  /**
   * Whether the result holds all of the input, and so may take its place. Ask after {@link
   * #execute}.
   */
  boolean mayReplaceInput() {
    return false;
  }

  /** For a command that the argument parser did not make. */
  final int callUnder(Nerode parent) {
    nerode = parent;
    return call();
  }

  @Override
  public final Integer call() {
    Path out = output();
    if (out == null) {
      return execute();
    }
    StringWriter result = new StringWriter();
    redirected = nerode.terminal.into(result);
    int status = execute();
    if (!mayReplaceInput()) {
      checkThatItIsNoInput(out);
    }
    // Without the mark, Excel reads a CSV in the local code page.
    AtomicFiles.write(
        out,
        isCsv() ? result.toString().replace("\n", "\r\n") : result.toString(),
        new Encoding(StandardCharsets.UTF_8, isCsv()));
    return status;
  }

  final void checkThatItIsNoInput(Path out) {
    if (terminal().hasRead(out)) {
      throw new Refusal(
          out + " is the input, and the result does not contain all of it. Write to another file");
    }
  }

  /** For a command whose result is in Nerode's notation. */
  final void warnIfOutputIsNamedAsAnotherFormat() {
    String name = String.valueOf(output());
    if (READING.isReadable(name) && !READING.isOwn(name)) {
      terminal()
          .note(
              "nerode: warning: "
                  + name
                  + " is written in Nerode's notation. nerode convert writes other formats");
    }
  }

  final @Nullable Path output() {
    return output == null || output.toString().equals("-") ? null : output;
  }

  final boolean writesTo(String extension) {
    return output != null && output.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
  }

  final Terminal terminal() {
    return redirected != null ? redirected : nerode.terminal;
  }
}
