package nerode.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import nerode.automata.LimitExceeded;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top command: the list of commands, and how each kind of failure is reported. */
@Command(
    name = "nerode",
    description = "Checks, minimizes, runs and compares finite automata written as text.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Nerode.Version.class,
    footer = {
      "",
      "A FILE may be - for standard input, and FILE#Name picks one of its automata.",
      "Where a language is wanted, re:REGEX will do.",
      "Exit status: 0 yes or clean, 1 no or errors found, 2 could not do it."
    })
final class Nerode {
  static final int YES = 0;
  static final int NO = 1;
  static final int FAILED = 2;

  /** Each takes milliseconds to build, so only the one that is asked for is. */
  private static final Map<String, Class<?>> COMMANDS = new LinkedHashMap<>();

  static {
    COMMANDS.put("check", CheckCommand.class);
    COMMANDS.put("minimize", MinimizeCommand.class);
    COMMANDS.put("run", RunCommand.class);
    COMMANDS.put("distinguish", DistinguishCommand.class);
    COMMANDS.put("compare", CompareCommand.class);
    COMMANDS.put("tests", TestsCommand.class);
    COMMANDS.put("repair", RepairCommand.class);
    COMMANDS.put("explain", ExplainCommand.class);
    COMMANDS.put("convert", ConvertCommand.class);
    COMMANDS.put("fmt", FormatCommand.class);
    COMMANDS.put("grade", GradeCommand.class);
    COMMANDS.put("autograder", AutograderCommand.class);
    COMMANDS.put("practice", PracticeCommand.class);
    COMMANDS.put("generate", GenerateCommand.class);
    COMMANDS.put("completion", CompletionCommand.class);
    COMMANDS.put("lsp", LspCommand.class);
  }

  final Terminal terminal;

  private Nerode(Terminal terminal) {
    this.terminal = terminal;
  }

  static int run(Terminal terminal, String... args) {
    int status;
    try {
      Subcommand plain = withoutOptions(args);
      status = plain == null ? parseAndRun(terminal, args) : runDirectly(plain, terminal);
    } catch (OutOfMemoryError e) {
      status = failed(LimitExceeded.ofMemory(), terminal);
    }
    // A writer keeps its errors to itself, and a full disk must not pass for a result.
    if (terminal.out().checkError() && status != FAILED) {
      status = failed(new Refusal("Cannot write the output"), terminal);
    }
    terminal.err().flush();
    return status;
  }

  /**
   * The commands that scripts run most, if they are given only files; otherwise null. The argument
   * parser takes as long to start as they take on a small file.
   */
  private static @Nullable Subcommand withoutOptions(String[] args) {
    if (args.length < 2 || Arrays.stream(args).anyMatch(argument -> argument.startsWith("-"))) {
      return null;
    }
    List<String> files = List.of(args).subList(1, args.length);
    return switch (args[0]) {
      case "check" -> CheckCommand.of(files);
      case "minimize" -> files.size() == 1 ? MinimizeCommand.of(files.get(0)) : null;
      default -> null;
    };
  }

  private static int runDirectly(Subcommand command, Terminal terminal) {
    try {
      return command.callUnder(new Nerode(terminal));
    } catch (RuntimeException e) {
      return failed(e, terminal);
    }
  }

  private static int parseAndRun(Terminal terminal, String[] args) {
    // Or picocli would load the classes of SQL and of dates, to be ready for such options.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    CommandLine commands = new CommandLine(new Nerode(terminal));
    boolean needsAll =
        args.length == 0 || !COMMANDS.containsKey(args[0]) || args[0].equals("completion");
    COMMANDS.forEach(
        (name, command) -> {
          if (needsAll || name.equals(args[0])) {
            commands.addSubcommand(command);
          }
        });
    commands
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setColorScheme(CommandLine.Help.defaultColorScheme(terminal.colour() ? Ansi.ON : Ansi.OFF))
        .setParameterExceptionHandler((e, all) -> misused(e, terminal))
        .setExecutionExceptionHandler((e, command, parsed) -> failed(e, terminal));
    return commands.execute(args);
  }

  /** One line for the user, with no stack trace. */
  static String describe(Throwable failure) {
    if (failure instanceof Refusal refusal) {
      return refusal.reason();
    } else if (failure instanceof LimitExceeded limit) {
      return "too-large: " + limit.reason();
    }
    return "Internal error, please report it: " + failure;
  }

  private static int failed(Throwable failure, Terminal terminal) {
    terminal.note("nerode: " + describe(failure));
    return FAILED;
  }

  private static int misused(ParameterException e, Terminal terminal) {
    CommandLine command = e.getCommandLine();
    terminal.note("nerode: " + e.getMessage());
    if (command.getParent() == null
        && !UnmatchedArgumentException.printSuggestions(e, terminal.err())) {
      command.usage(terminal.err(), Ansi.OFF);
    } else {
      terminal.note("See " + command.getCommandSpec().qualifiedName() + " --help");
    }
    return FAILED;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "nerode "
            + Objects.requireNonNullElse(
                Nerode.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }
}
