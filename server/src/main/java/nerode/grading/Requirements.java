package nerode.grading;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.analysis.sections.Rubric;
import nerode.automata.Reachability;
import nerode.automata.Transitions;
import nerode.model.Evidence;
import nerode.model.Language;
import nerode.model.Machine;
import nerode.model.StateFacts;
import nerode.syntax.Setting.Requirement;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * What an answer must be, apart from its language.
 *
 * @param task whose alphabet completeness goes by; null where there is no assignment
 */
record Requirements(
    Set<Requirement> required, Set<Requirement> absolute, int mostStates, @Nullable Language task) {
  static final Set<Requirement> KINDS =
      EnumSet.of(Requirement.DFA, Requirement.NFA, Requirement.REGEX);

  /** A minimal DFA, or any expression. */
  static final Requirements WITHOUT_ASSIGNMENT =
      new Requirements(
          EnumSet.of(Requirement.DFA, Requirement.MINIMAL), Set.of(), Integer.MAX_VALUE, null);

  private static final String LONG_LABEL = "an arrow reads several symbols in a row";

  static Requirements of(Rubric rubric, Language task) {
    return new Requirements(rubric.required(), rubric.absolute(), rubric.mostStates(), task);
  }

  /**
   * Each with the words that follow "but". Of a wrong language, only the kind of answer and what is
   * absolute are asked.
   */
  Map<Requirement, String> unmetBy(Answer answer, boolean isRight) {
    Map<Requirement, String> unmet = new EnumMap<>(Requirement.class);
    for (Requirement requirement : required) {
      boolean isAsked = isRight || KINDS.contains(requirement) || absolute.contains(requirement);
      String why = isAsked ? whyNot(requirement, answer) : null;
      if (why != null) {
        unmet.put(requirement, why);
      }
    }
    return unmet;
  }

  String sentenceOnRightLanguage(Answer answer, Map<Requirement, String> unmet) {
    if (!unmet.isEmpty()) {
      return "The language is right, but " + String.join("; and ", unmet.values()) + ".";
    } else if (task != null) {
      return "The language is right.";
    }
    return answer.picked().isDefined()
        ? "The language is right. It is given by an expression, not state by state."
        : "The language is right, and the DFA is minimal.";
  }

  private @Nullable String whyNot(Requirement requirement, Answer answer) {
    if (requirement == Requirement.REGEX) {
      return answer.isRegex() ? null : "a regex was asked for";
    } else if (answer.picked().isDefined()) {
      return task != null && KINDS.contains(requirement)
          ? "it is given by an expression, and states and transitions were asked for"
          : null;
    }
    Machine machine = answer.machine();
    boolean isDeterministic = machine.isDeterministic();
    return switch (requirement) {
      case DFA -> isDeterministic ? null : "this is not a DFA: " + choice(answer);
      case MINIMAL -> isDeterministic ? surplus(answer) : null;
      case COMPLETE -> gap(answer);
      case STATES -> excess(machine.states().size());
      case NFA, REGEX -> null;
    };
  }

  /** The first place where a nondeterministic automaton has a choice. */
  private static String choice(Answer answer) {
    Machine machine = answer.machine();
    Transitions moves = machine.classGraph().onRepresentatives().transitions();
    for (int state = 0; state < moves.stateCount(); state++) {
      if (moves.isDeterministic(state)) {
        continue;
      } else if (answer.isImplicit(state)) {
        return LONG_LABEL;
      } else if (moves.seek(state, 0) > moves.first(state)) {
        return machine.show(state) + " has an ε-move";
      }
      int edge = moves.first(state) + 1;
      while (moves.symbol(edge) != moves.symbol(edge - 1)) {
        edge++;
      }
      return machine.show(state)
          + " has several transitions on "
          + machine.alphabet().show(moves.symbol(edge));
    }
    return "it has several start states";
  }

  private @Nullable String surplus(Answer answer) {
    Machine dfa = answer.machine().declaredDfa();
    if (dfa.facts().isMinimal() || (task != null && hasJustATrapMore(dfa) && needsATrap(answer))) {
      return null;
    }
    String reason =
        answer.implicitStates().isEmpty()
            ? Evidence.spareState(
                dfa, 2, "accepts no string, and other transitions are left out anyway")
            : LONG_LABEL + ", which takes states too";
    return (dfa.hasOutputs() ? "the machine has " : "the DFA has ")
        + Prose.count(dfa.states().size(), "state")
        + " where "
        + Prose.number(dfa.facts().minimizedSize())
        + " would do: "
        + reason;
  }

  private static boolean hasJustATrapMore(Machine dfa) {
    StateFacts facts = dfa.facts();
    return facts.reachableDeadCount() == 1
        && !facts.isEmptyLanguage()
        && dfa.states().size() == facts.minimalSizeWithoutTrap() + 1;
  }

  /** Some formats declare no alphabet, so the one that an answer declares must not matter. */
  private boolean needsATrap(Answer answer) {
    return required.contains(Requirement.COMPLETE)
        || gap(answer) == null
        || hasEverySymbolInUse(answer.machine().classGraph().onRepresentatives().transitions());
  }

  private static boolean hasEverySymbolInUse(Transitions dfa) {
    BitSet used = new BitSet();
    dfa.forEach((source, symbol, target) -> used.set(symbol));
    return IntStream.range(0, dfa.stateCount())
        .allMatch(state -> dfa.end(state) - dfa.first(state) == used.cardinality());
  }

  /** Over the task's alphabet, which may be wider or narrower than the answer's. */
  private @Nullable String gap(Answer answer) {
    if (task == null) {
      return null;
    }
    Machine machine = answer.machine();
    SampledPair pair =
        SampledPair.of(task instanceof Machine given ? given.acceptor() : task, machine.acceptor());
    for (int state : new Reachability(pair.right()).order()) {
      int[] missing = pair.right().missingSymbols(state);
      if (missing.length > 0 && missing[0] < pair.leftSymbolCount()) {
        return "it is not complete: "
            + (answer.isImplicit(state)
                ? LONG_LABEL
                : machine.show(state) + " has no transition on " + pair.sample().show(missing[0]));
      }
    }
    return null;
  }

  private @Nullable String excess(int states) {
    return states > mostStates
        ? "it has " + Prose.count(states, "state") + ", and the limit is " + mostStates
        : null;
  }
}
