package nerode.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.LimitExceeded;
import nerode.automata.Limits;
import nerode.automata.Nfa;
import nerode.automata.repair.Change;
import nerode.automata.repair.ChangeSearch;
import nerode.automata.repair.DfaSearch;
import nerode.automata.repair.NfaSearch;
import org.jspecify.annotations.Nullable;

/** The search for a {@link SmallestRepair}, which any thread may carry on where another left it. */
public final class RepairSearch {
  /** A few milliseconds of work. */
  private static final long SLICE = 400_000;

  /** Too little to notice, and enough for a few slips in an exercise. */
  private static final long GLANCE = 30_000;

  /** An edit concerns one symbol, so this many of each class are searched one by one. */
  private static final int SYMBOLS_APART = 32;

  private final Machine machine;
  private final RepairGoal goal;
  private @Nullable SymbolClasses classes;
  private @Nullable ChangeSearch search;
  private volatile @Nullable SmallestRepair result;

  public RepairSearch(Machine machine, Language goal) {
    this(machine, new RepairGoal(goal));
  }

  public RepairSearch(Machine machine, RepairGoal goal) {
    OutputsIgnored.refuse(machine, "repair");
    this.machine = machine;
    this.goal = goal;
  }

  /** Null until the search has ended. */
  public @Nullable SmallestRepair result() {
    return result;
  }

  /**
   * Ends the search if that takes next to no time. An NFA's candidate may take long, so it waits.
   */
  public void glance() {
    try {
      if (!machine.isNfa()) {
        advance(GLANCE, new Budget(GLANCE, () -> false));
      }
    } catch (LimitExceeded e) {
      // It is set up later, with the whole budget.
    }
  }

  /**
   * Does one slice of the work, and returns the result once there is one.
   *
   * @throws LimitExceeded if the goal's DFA is too large for the budget
   */
  public @Nullable SmallestRepair advance(Budget budget) {
    return advance(SLICE, budget);
  }

  public SmallestRepair finish(Budget budget) {
    SmallestRepair repair = advance(budget);
    for (; repair == null; repair = advance(budget)) {
      budget.withoutLimit().spend(1);
    }
    return repair;
  }

  /**
   * The rest of a large class is searched as one symbol. A repair that leaves that symbol alone is
   * right for all of them, and none can be smaller, as a repair for all symbols is one for some.
   * Otherwise each of them may need an edit, and the search starts again with all symbols.
   */
  private synchronized @Nullable SmallestRepair advance(long steps, Budget budget) {
    if (classes == null) {
      classes = SymbolClasses.of(machine, goal.language()).withFirstApart(SYMBOLS_APART);
    }
    if (search == null) {
      search = start(classes.representatives(), budget);
    }
    ChangeSearch.Outcome outcome = result == null ? search.advance(steps) : null;
    if (outcome != null && changesASharedSymbol(outcome, classes)) {
      classes = SymbolClasses.single(classes.alphabet());
      search = null;
    } else if (outcome != null) {
      result = named(outcome, classes.representatives());
    }
    return result;
  }

  private ChangeSearch start(Alphabet alphabet, Budget budget) {
    budget.spend(machine.states().size() * (machine.isNfa() ? 10L : 10L + 2L * alphabet.size()));
    if (machine.isNfa()) {
      // An NFA's candidates are only compared with the goal, which needs no DFA.
      Dfa small = budget.attempt(SLICE, work -> goal.minimalOver(alphabet, work));
      Nfa wanted = small == null ? goal.language().over(alphabet, budget) : small.asNfa();
      return new NfaSearch(machine.over(alphabet, budget), wanted, Budget.standard());
    }
    Dfa minimal = goal.minimalOver(alphabet, budget);
    budget.spend((machine.states().size() + 2L * minimal.stateCount()) * alphabet.size());
    return new DfaSearch(machine.over(alphabet, budget).asDfa(), minimal, Limits.STEPS);
  }

  private static boolean changesASharedSymbol(ChangeSearch.Outcome outcome, SymbolClasses classes) {
    List<Change> changes = outcome.changes();
    int[] inWholeAlphabet = classes.alphabet().encode(classes.representatives().symbols());
    return changes != null
        && changes.stream()
            .filter(change -> change.kind() == Change.Kind.TRANSITION && change.symbol() >= 0)
            .anyMatch(change -> classes.size(inWholeAlphabet[change.symbol()]) > 1);
  }

  private SmallestRepair named(ChangeSearch.Outcome outcome, Alphabet alphabet) {
    List<Change> changes = outcome.changes();
    if (changes == null) {
      return new SmallestRepair(null, outcome.atLeast(), List.of());
    }
    List<String> names = new ArrayList<>(machine.states());
    names.addAll(
        machine
            .states()
            .freshNames(
                (int)
                    changes.stream()
                        .filter(change -> change.kind() == Change.Kind.ADD_STATE)
                        .count()));
    IntFunction<@Nullable String> name = state -> state == Dfa.NONE ? null : names.get(state);
    List<AutomatonEdit> edits = new ArrayList<>();
    BitSet suspects = new BitSet();
    for (Change change : changes) {
      String state = names.get(change.state());
      suspects.set(change.kind() == Change.Kind.START ? machine.starts()[0] : change.state());
      edits.add(
          switch (change.kind()) {
            case ADD_STATE -> new AutomatonEdit.AddState(state);
            case START -> new AutomatonEdit.SetStart(state);
            case ACCEPT, REJECT ->
                new AutomatonEdit.SetAccepting(state, change.kind() == Change.Kind.ACCEPT);
            case TRANSITION ->
                new AutomatonEdit.Redirect(
                    state,
                    change.symbol() < 0 ? Arrow.EPSILON : alphabet.symbols().get(change.symbol()),
                    name.apply(change.was()),
                    name.apply(change.to()));
          });
    }
    return new SmallestRepair(
        edits,
        outcome.atLeast(),
        machine.names(suspects.get(0, machine.states().size()).stream().toArray()));
  }
}
