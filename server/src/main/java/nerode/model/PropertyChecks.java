package nerode.model;

import java.util.Arrays;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Minimizer;
import nerode.automata.Reachability;
import nerode.automata.properties.Finiteness;
import nerode.syntax.Expectation;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * Decides {@code expect minimal}, {@code complete}, {@code empty}, {@code finite} and {@code
 * infinite}.
 */
public final class PropertyChecks {
  private final Machine machine;
  private final Alphabet alphabet;
  private final Budget budget;

  public PropertyChecks(Machine machine, Budget budget) {
    this.machine = machine;
    this.budget = budget;
    alphabet = machine.alphabet();
  }

  /** The witness against the quality, or null if it holds. */
  public @Nullable String failure(Expectation.Verb quality) {
    return switch (quality) {
      case MINIMAL -> notMinimal();
      case COMPLETE -> notComplete();
      case EMPTY -> notEmpty();
      default -> wrongSize(quality == Expectation.Verb.FINITE);
    };
  }

  private @Nullable String notMinimal() {
    if (!machine.isDeterministic()) {
      return "This automaton is not a minimal DFA: it is not deterministic";
    }
    Machine dfa = machine.declaredDfa();
    StateFacts facts = dfa.facts(budget.withoutLimit());
    if (facts.isMinimal()) {
      return null;
    }
    return "This automaton is not minimal (%s would do): %s"
        .formatted(
            Prose.count(facts.minimizedSize(), "state"),
            Evidence.spareState(
                dfa, Integer.MAX_VALUE, "is dead, and a partial DFA needs no trap"));
  }

  private @Nullable String notComplete() {
    StateFacts facts = machine.facts();
    if (facts.isComplete()) {
      return null;
    }
    int state =
        Arrays.stream(facts.reachability().order())
            .filter(reached -> machine.classGraph().lacksASymbol(reached))
            .findFirst()
            .orElseThrow();
    return "This automaton is not complete: %s, reached by %s, has no transition on %s"
        .formatted(
            machine.show(state),
            alphabet.show(facts.reachability().firstString(state)),
            Evidence.missingSymbols(machine, state));
  }

  private @Nullable String notEmpty() {
    Reachability reachability = machine.facts().reachability();
    for (int state : reachability.order()) {
      if (machine.isAccepting(state)) {
        int[] word = reachability.firstString(state);
        return "The language is not empty: %s is accepted (%s)"
            .formatted(
                alphabet.show(word),
                Evidence.path(machine, machine.classGraph().run(word, budget)));
      }
    }
    return null;
  }

  private @Nullable String wrongSize(boolean wantFinite) {
    Dfa minimal =
        Minimizer.partial(
            machine.acceptor().classGraph().onRepresentatives().view(budget).toDfa(), budget);
    Finiteness.Loop loop = Finiteness.loop(minimal);
    if ((loop == null) == wantFinite) {
      return null;
    } else if (loop != null) {
      return "The language is infinite: %s%s any number of times%s is always accepted"
          .formatted(
              loop.prefix().length == 0 ? "" : alphabet.show(loop.prefix()) + ", then ",
              alphabet.show(loop.cycle()),
              loop.suffix().length == 0 ? "" : ", then " + alphabet.show(loop.suffix()) + ",");
    }
    return "The language is finite: "
        + (minimal.accepting.isEmpty()
            ? "no string is accepted"
            : "no accepted string is longer than " + alphabet.show(Finiteness.longest(minimal)));
  }
}
