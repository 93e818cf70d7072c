package nerode.service;

import java.util.List;
import java.util.function.BooleanSupplier;
import nerode.analysis.Snapshot;
import nerode.automata.Budget;
import nerode.model.Machine;
import nerode.model.MachineWriter;
import nerode.practice.AnswersFile;
import nerode.practice.Attempt;
import nerode.practice.Sheet;
import nerode.practice.Task;
import nerode.practice.drill.DfaGenerator;
import nerode.practice.drill.DfaOrder;
import nerode.practice.drill.Drill;
import org.jspecify.annotations.Nullable;

/** All that can be asked of practice sheets and drills. Any thread may use it. */
public final class PracticeService {
  private final BooleanSupplier cancelled;

  PracticeService(BooleanSupplier cancelled) {
    this.cancelled = cancelled;
  }

  public Sheet sheet(Snapshot assignment) {
    return Sheet.of(assignment);
  }

  /** What a link carries. */
  public String text(Sheet sheet) {
    return sheet.text(budget());
  }

  public List<Task> tasks(Sheet sheet) {
    return sheet.problems().stream().map(problem -> Task.of(problem, budget())).toList();
  }

  public Attempt attempt(Sheet sheet, String problem, String answer) {
    return new Attempt(sheet.problem(problem), answer);
  }

  public Attempt.@Nullable Counterexample counterexample(Attempt attempt) {
    return attempt.counterexample(budget());
  }

  public AnswersFile answersFile(List<Attempt> attempts) {
    return AnswersFile.of(attempts);
  }

  /** The text of a file, which gives none of the counts away. */
  public String generate(DfaOrder order, long seed) {
    Machine dfa = DfaGenerator.generate(order, seed, budget());
    return MachineWriter.heading(dfa) + "\n" + String.join("\n", MachineWriter.asTable(dfa)) + "\n";
  }

  public Drill drill(Machine dfa) {
    return new Drill(dfa);
  }

  private Budget budget() {
    return Budget.standard(cancelled);
  }
}
