package nerode.service;

import java.util.List;
import java.util.function.BooleanSupplier;
import nerode.automata.Budget;
import nerode.automata.Run;
import nerode.model.Machine;
import nerode.model.MealyMoore;
import nerode.model.Response;
import nerode.model.TraceCheck;
import org.jspecify.annotations.Nullable;

/**
 * The part of {@link LanguageService} that runs and converts a machine, with no regard to its text.
 */
public final class MachineService {
  private final BooleanSupplier cancelled;

  MachineService(BooleanSupplier cancelled) {
    this.cancelled = cancelled;
  }

  public Run run(Machine machine, List<String> word) {
    return machine.run(word, budget());
  }

  public Run runFrom(Machine machine, int state, int[] word) {
    return machine.classGraph().startingAt(state).run(word, Budget.unlimited(cancelled));
  }

  public Response response(Machine machine, List<String> word) {
    return Response.of(machine, word);
  }

  public Response responseFrom(Machine machine, int state, int[] word) {
    return Response.from(machine, state, word);
  }

  public TraceCheck traceCheck(Machine machine) {
    return new TraceCheck(machine);
  }

  /** The first string that tells two states apart, or null. */
  public int @Nullable [] firstDifference(Machine machine, int p, int q) {
    return machine.firstDifference(p, q, budget());
  }

  public Machine minimal(Machine machine) {
    return machine.minimal(budget());
  }

  public Machine determinized(Machine machine) {
    return machine.determinized(budget());
  }

  public Machine asMoore(Machine machine) {
    return MealyMoore.asMoore(machine, budget());
  }

  public Machine asMealy(Machine machine) {
    return MealyMoore.asMealy(machine);
  }

  private Budget budget() {
    return Budget.standard(cancelled);
  }
}
