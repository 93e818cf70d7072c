package nerode.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import nerode.grading.Assignment;
import nerode.io.PracticeLink;
import nerode.practice.Sheet;
import nerode.text.Prose;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "practice",
    description =
        "Make a link, or with -o NAME.html a page, on which students practise an assignment.")
final class PracticeCommand extends Subcommand {
  /** {@code https://example.edu/nerode.html} */
  private static final Pattern ADDRESS = Pattern.compile("(?i)(?:https?|file):/\\S+");

  /** Some mail programs and course sites cut longer ones. */
  private static final int LONG_LINK = 8_000;

  @Option(
      names = "--page",
      paramLabel = "URL",
      description =
          "The address at which your students find nerode.html. With -o NAME.html, a nerode.html on disk to use in place of Nerode's own.")
  private @Nullable String page;

  @Parameters(paramLabel = "ASSIGNMENT", description = "A .dfa file whose problems have points.")
  private String file;

  @Override
  int execute() {
    Input input = Input.of(file);
    Assignment assignment = input.assignment(input.read(terminal()), terminal());
    Sheet sheet = new Sheet(assignment == null ? List.of() : assignment.problems());
    String text = SERVICE.practice().text(sheet);
    if (writesTo("html") || writesTo("htm")) {
      terminal().out().print(PracticeLink.page(pageOnDisk(), text));
    } else {
      printLink(text);
    }
    sheet.notes().forEach(terminal()::note);
    return Nerode.YES;
  }

  private void printLink(String sheet) {
    if (page == null || !ADDRESS.matcher(page).matches()) {
      throw new Refusal(
          "A link needs the address of the web page, as in --page https://example.edu/nerode.html. For a file that needs no address, write -o practice.html");
    }
    String link = PracticeLink.link(page, sheet);
    terminal().out().println(link);
    if (link.length() > LONG_LINK) {
      terminal()
          .note(
              "The link has %s, and some programs cut such a link short. -o practice.html gives a file instead."
                  .formatted(Prose.count(link.length(), "character")));
    }
  }

  private Path pageOnDisk() {
    Path given = page == null || ADDRESS.matcher(page).matches() ? null : Input.of(page).path();
    if (given == null) {
      return Installation.page()
          .orElseThrow(
              () ->
                  new Refusal(
                      "This copy of Nerode came without its web page. Name the file with --page nerode.html; in a checkout, mvn package builds it"));
    }
    terminal().read().add(given);
    return given;
  }
}
