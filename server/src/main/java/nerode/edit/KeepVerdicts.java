package nerode.edit;

import java.util.ArrayList;
import java.util.List;
import nerode.analysis.ExpectedVerdicts;
import nerode.analysis.ExpectedVerdicts.Expected;
import nerode.analysis.Lookup;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.automata.Budget;
import nerode.model.AutomatonEdit;
import nerode.model.Machine;
import nerode.model.Response;
import nerode.text.Refusal;

/** Turns strings that were tried into expectations. */
public final class KeepVerdicts {
  private KeepVerdicts() {}

  /**
   * Each string gets the verdict that the other expectations ask for, so that a counterexample is
   * never recorded as right. Where they say nothing, it gets the automaton's own.
   */
  public static List<AutomatonEdit> of(
      Snapshot snapshot, AnalyzedSection automaton, String typed, Budget budget) {
    Machine machine = Lookup.machine(automaton);
    ExpectedVerdicts verdicts = new ExpectedVerdicts(snapshot, automaton, budget);
    List<AutomatonEdit> edits = new ArrayList<>();
    for (String string : machine.alphabet().cutIntoStrings(typed)) {
      List<String> word = machine.alphabet().read(string);
      if (machine.hasOutputs()) {
        edits.add(new AutomatonEdit.ExpectOutputs(word, outputs(machine, word, verdicts)));
      }
      if (!machine.hasVerdicts()) {
        continue;
      }
      List<Expected> expected = verdicts.of(word);
      expected.forEach(each -> MayBeMisread.refuse(snapshot.doubtsAboutExpectation(each.line())));
      requireAgreement(expected, machine.alphabet().show(word));
      boolean accepts =
          expected.isEmpty() ? machine.run(word, budget).accepted() : expected.get(0).accepts();
      edits.add(new AutomatonEdit.Expect(word, accepts));
    }
    return edits;
  }

  private static List<String> outputs(
      Machine machine, List<String> word, ExpectedVerdicts verdicts) {
    List<List<String>> expected =
        verdicts.outputsOf(word).stream()
            .map(ExpectedVerdicts.ExpectedOutputs::outputs)
            .distinct()
            .toList();
    if (expected.size() > 1) {
      throw new Refusal(
          "Nothing was kept, because the expectations disagree on what "
              + machine.alphabet().show(word)
              + " should give");
    }
    return expected.isEmpty() ? Response.of(machine, word).given() : expected.get(0);
  }

  private static void requireAgreement(List<Expected> expected, String string) {
    for (Expected each : expected) {
      if (each.accepts() != expected.get(0).accepts()) {
        throw new Refusal(
            "Nothing was kept, because lines %d and %d disagree on whether %s should be accepted"
                .formatted(expected.get(0).line() + 1, each.line() + 1, string));
      }
    }
  }
}
