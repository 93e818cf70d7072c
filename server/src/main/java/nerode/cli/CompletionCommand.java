package nerode.cli;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "completion", description = "Print the completion script for bash and zsh.")
final class CompletionCommand extends Subcommand {
  @Spec private CommandSpec spec;

  @Override
  int execute() {
    // picocli offers an enum's constants, where the manual writes them in lower case.
    terminal()
        .out()
        .print(
            Pattern.compile("_option_args=\\(.*\\)")
                .matcher(AutoComplete.bash("nerode", spec.root().commandLine()))
                .replaceAll(
                    values -> Matcher.quoteReplacement(values.group().toLowerCase(Locale.ROOT))));
    return Nerode.YES;
  }
}
