package nerode.cli;

import com.google.gson.JsonObject;
import java.util.concurrent.Callable;
import nerode.analysis.Comparison;
import nerode.automata.Budget;
import nerode.text.Prose;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "compare",
    description =
        "Give the first string in each direction that two languages differ on. Exits with 0 if they are equal.")
final class CompareCommand implements Callable<Integer> {
  @ParentCommand private Nerode nerode;
  @Mixin private ImportFlags imports;
  @Mixin private FormatOption format;

  @Parameters(index = "0", paramLabel = "A", description = "A file, FILE#Name or re:REGEX.")
  private String left;

  @Parameters(index = "1", paramLabel = "B", description = "Another.")
  private String right;

  @Override
  public Integer call() {
    Comparison comparison =
        Comparison.of(
            imports.input(left).language(nerode.terminal),
            imports.input(right).language(nerode.terminal),
            Budget.standard());
    if (format.isJson()) {
      JsonObject result = new JsonObject();
      result.addProperty("equal", comparison.isEqual());
      result.add("witness", FormatOption.strings(comparison.witness()));
      result.addProperty(
          "acceptedBy",
          comparison.isEqual() ? null : comparison.leftAcceptsWitness() ? "left" : "right");
      result.add("onlyLeft", FormatOption.strings(comparison.onlyLeft()));
      result.add("onlyRight", FormatOption.strings(comparison.onlyRight()));
      result.addProperty("isomorphic", comparison.isomorphic());
      nerode.terminal.printJson(result);
    } else {
      comparison
          .summary(Prose.shorten(left, 80), Prose.shorten(right, 80))
          .forEach(sentence -> nerode.terminal.out().println(Terminal.printable(sentence)));
    }
    return comparison.isEqual() ? Nerode.YES : Nerode.NO;
  }
}
