package nerode.edit;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.automata.Budget;
import nerode.automata.LanguagePair;
import nerode.automata.LimitExceeded;
import nerode.automata.Nfa;
import nerode.model.Alphabet;
import nerode.model.Machine;
import nerode.model.OutputComparison;
import nerode.model.SymbolClasses;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/** What an edit is meant to do, in a form that {@link EditGate} can check. */
sealed interface Intent {
  boolean isMet(Snapshot before, Snapshot after, BooleanSupplier cancelled);

  /**
   * Whether an error is part of what was asked for, as a missing start is of deleting the start.
   */
  default boolean explains(Code error, Snapshot before) {
    return false;
  }

  /** The symbols that were typed with no quotes, and so may be meant as something else. */
  default Set<String> guessedSymbols() {
    return Set.of();
  }

  /**
   * Every valid automaton stays valid, with its alphabet, its language and its outputs. Others may
   * be added.
   */
  record KeepLanguages() implements Intent {
    @Override
    public boolean isMet(Snapshot before, Snapshot after, BooleanSupplier cancelled) {
      return before.automata().stream()
          .allMatch(
              automaton -> {
                Machine old = automaton.machine();
                Machine edited = machine(after, automaton.name());
                return old == null
                    || (edited != null
                        && old.alphabet().equals(edited.alphabet())
                        && behaveAlike(old, edited, cancelled));
              });
    }
  }

  /**
   * The automata stay in their order, and keep their languages but for the new names of symbols or
   * outputs.
   */
  record Respell(Map<String, String> symbols, Map<String, String> outputs) implements Intent {
    @Override
    public boolean isMet(Snapshot before, Snapshot after, BooleanSupplier cancelled) {
      List<AnalyzedSection> old = before.automata();
      return old.size() == after.automata().size()
          && IntStream.range(0, old.size())
              .allMatch(index -> isKept(old.get(index), after.automata().get(index), cancelled));
    }

    private boolean isKept(
        AnalyzedSection before, AnalyzedSection after, BooleanSupplier cancelled) {
      Machine old = before.machine();
      Machine edited = after.machine();
      if (old == null || edited == null) {
        return old == null;
      }
      boolean isRenamed = !edited.alphabet().symbols().containsAll(old.alphabet().symbols());
      Machine renamed = isRenamed ? old.withSymbolsRenamed(symbols) : old;
      if (!edited.outputs().symbols().containsAll(old.outputs().symbols())) {
        renamed = renamed.withOutputsRenamed(outputs);
      }
      return old.states().size() == edited.states().size()
          && behaveAlike(renamed, edited, cancelled);
    }
  }

  /** One automaton becomes what is wanted, and the others that are written out stay as they are. */
  record Become(String name, Wanted wanted) implements Intent {
    @Override
    public boolean isMet(Snapshot before, Snapshot after, BooleanSupplier cancelled) {
      return new Wanted(after.automaton(name)).isSameAutomaton(wanted)
          && before.automata().stream()
              .filter(other -> !other.name().equals(name) && !other.isDefined())
              .map(AnalyzedSection::machine)
              .filter(Objects::nonNull)
              .allMatch(other -> other.equals(machine(after, other.name())));
    }

    @Override
    public boolean explains(Code error, Snapshot before) {
      return switch (error) {
        case MISSING_START -> wanted.starts.isEmpty();
        // A drawing that has a clash already may be taken further before it is put right.
        case NONDETERMINISTIC -> before.has(error);
        default -> false;
      };
    }

    @Override
    public Set<String> guessedSymbols() {
      return wanted.guessedSymbols;
    }
  }

  private static @Nullable Machine machine(Snapshot snapshot, String name) {
    AnalyzedSection automaton = snapshot.automaton(name);
    return automaton == null ? null : automaton.machine();
  }

  /**
   * @throws Refusal if that can be neither proven nor refuted within the budget
   */
  private static boolean behaveAlike(Machine before, Machine after, BooleanSupplier cancelled) {
    if (before.hasOutputs() || after.hasOutputs()) {
      return before.kind() == after.kind()
          && OutputComparison.of(before, after, Budget.unlimited(cancelled)).isEqual();
    }
    Budget budget = Budget.standard(cancelled);
    try {
      Alphabet sample = SymbolClasses.of(before, after).representatives();
      Nfa old = before.over(sample, budget);
      Nfa edited = after.over(sample, budget);
      return old.equals(edited) || new LanguagePair(old, edited, budget).areEqual();
    } catch (LimitExceeded limit) {
      throw new Refusal(
          EditGate.NOT_MADE
              + "Nerode could not check that it keeps the language of "
              + before.label()
              + ": "
              + limit.reason());
    }
  }
}
