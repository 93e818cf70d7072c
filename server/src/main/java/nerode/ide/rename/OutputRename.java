package nerode.ide.rename;

import java.util.List;
import java.util.function.UnaryOperator;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.sections.Mention;
import nerode.edit.LineEdits;
import nerode.ide.Navigation;
import nerode.model.Alphabet;
import nerode.model.OutputStrings;
import nerode.syntax.Expectation;
import nerode.syntax.Located;
import nerode.syntax.Quoting;
import nerode.text.Refusal;

/** Renames an output, also in the strings after {@code gives}. */
final class OutputRename {
  private OutputRename() {}

  static void apply(List<AnalyzedSection> scope, Mention renamed, String newName, LineEdits edits) {
    UnaryOperator<String> rename =
        output -> output.equals(renamed.name().text()) ? newName : output;
    for (AnalyzedSection automaton : scope) {
      if (automaton.outputs().indexOf(newName) >= 0) {
        throw new Refusal(
            "There is already an output "
                + Quoting.symbol(newName)
                + ", and joining the two could make states equivalent");
      }
      rewriteStrings(automaton, rename, edits);
    }
    Navigation.places(scope, renamed)
        .forEach(
            span ->
                edits.replace(
                    span.line(),
                    new Located.Place(span.start(), span.end()),
                    Quoting.symbol(newName)));
  }

  /** A string written as a list is renamed output by output, like any other mention. */
  private static void rewriteStrings(
      AnalyzedSection automaton, UnaryOperator<String> rename, LineEdits edits) {
    Alphabet after = new Alphabet(automaton.outputs().symbols().stream().map(rename).toList());
    for (int line : automaton.section().expectationLines()) {
      if (automaton.section().file().statement(line) instanceof Expectation.Gives gives
          && gives.outputs().text() != null) {
        List<String> meant =
            OutputStrings.read(gives.outputs(), automaton.outputs()).stream().map(rename).toList();
        if (!OutputStrings.read(gives.outputs(), after).equals(meant)) {
          edits.replace(line, gives.outputs(), OutputStrings.write(meant, after));
        }
      }
    }
  }
}
