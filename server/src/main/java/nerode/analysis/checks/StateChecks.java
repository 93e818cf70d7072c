package nerode.analysis.checks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.diagnostics.Diagnostic.Related;
import nerode.analysis.diagnostics.DiagnosticSink;
import nerode.analysis.sections.Section.Declared;
import nerode.automata.Budget;
import nerode.automata.IntList;
import nerode.model.Evidence;
import nerode.model.Machine;
import nerode.model.StateFacts;
import nerode.syntax.Key;
import nerode.syntax.MachineKind;
import nerode.syntax.Quoting;
import nerode.text.Prose;
import nerode.text.Span;

/** The verdicts on a valid automaton's states: unreachable, alike, dead and incomplete. */
public final class StateChecks {
  private static final int MAX_RELATED = 10;

  private final AnalyzedSection automaton;
  private final Machine machine;
  private final StateFacts facts;
  private final DiagnosticSink sink;

  /** By class, a class's survivor plus one. */
  private final int[] survivors;

  /** The names of the classes reported so far, which all their members' diagnostics share. */
  private final Map<Integer, List<String>> classNames = new ConcurrentHashMap<>();

  private StateChecks(
      AnalyzedSection automaton, Machine machine, StateFacts facts, DiagnosticSink sink) {
    this.automaton = automaton;
    this.machine = machine;
    this.facts = facts;
    this.sink = sink;
    survivors = new int[facts.hasAlikeStates() ? machine.states().size() + 1 : 0];
  }

  public static void run(
      AnalyzedSection automaton, Machine machine, DiagnosticSink sink, Budget budget) {
    if (automaton.isDefined()) {
      if (machine.accepting().isEmpty()) {
        sink.report(
            new Diagnostic(
                Code.EMPTY_LANGUAGE,
                automaton.section().title(),
                machine.label() + " accepts no string"));
      }
      return;
    }
    StateChecks checks = new StateChecks(automaton, machine, machine.facts(budget), sink);
    if (checks.facts.isEmptyLanguage()) {
      checks.emptyLanguage();
    }
    for (int state = 0; checks.facts.hasAlikeStates() && state < machine.states().size(); state++) {
      checks.elect(state);
    }
    checks.report();
  }

  private void report() {
    sink.reportAll(
        Code.UNREACHABLE_STATE,
        statesThat(facts.unreachableCount() > 0, state -> !facts.isReachable(state)),
        state ->
            about(
                Code.UNREACHABLE_STATE,
                state,
                "is unreachable: no string leads to it from the start"));
    Code alike = machine.isNfa() ? Code.BISIMILAR_STATES : Code.EQUIVALENT_STATES;
    sink.reportAll(
        alike,
        statesThat(
            !facts.isEmptyLanguage() && facts.hasAlikeStates(),
            state -> facts.classSize(state) > 1 && survivor(state) != state),
        state -> alike(alike, state));
    boolean onlyTrap = !machine.isNfa() && facts.isComplete() && facts.reachableDeadCount() == 1;
    sink.reportAll(
        Code.DEAD_STATE,
        statesThat(
            !facts.isEmptyLanguage() && !onlyTrap && facts.reachableDeadCount() > 0,
            state -> facts.isReachable(state) && facts.isUseless(state)),
        state ->
            about(
                Code.DEAD_STATE,
                state,
                machine.hasOutputs()
                    ? "is dead: from it no output is given, and no string accepted"
                    : "is dead: no string is accepted from it"));
    sink.reportAll(
        Code.INCOMPLETE,
        statesThat(
            !machine.isNfa() && !facts.isComplete(),
            state -> facts.isReachable(state) && machine.classGraph().lacksASymbol(state)),
        state ->
            about(
                Code.INCOMPLETE,
                state,
                "has no transition on "
                    + Evidence.missingSymbols(machine, state)
                    + ", so a string that continues that way "
                    + Evidence.fateInTheTrap(machine)));
  }

  private IntList statesThat(boolean mayBeAny, IntPredicate wanted) {
    IntList states = new IntList();
    for (int state = 0; mayBeAny && state < machine.states().size(); state++) {
      if (wanted.test(state)) {
        states.add(state);
      }
    }
    return states;
  }

  private Diagnostic about(Code code, int state, String predicate) {
    return new Diagnostic(
            code, automaton.home(state), "State " + machine.show(state) + " " + predicate)
        .about(machine.states().get(state));
  }

  private void elect(int state) {
    if (facts.classSize(state) > 1) {
      survivors[facts.classId(state)] =
          1 + (survivor(state) < 0 ? state : automaton.survivor(survivor(state), state));
    }
  }

  private int survivor(int state) {
    return survivors[facts.classId(state)] - 1;
  }

  private Diagnostic alike(Code code, int state) {
    List<String> names =
        classNames.computeIfAbsent(
            facts.classId(state), key -> machine.names(facts.classOf(state)));
    String relation = machine.isNfa() ? "bisimilar" : "equivalent";
    String rest = names.size() > 2 ? "the others" : "the other";
    String reason =
        machine.isNfa() ? "each can match every move of " + rest : Evidence.whyEquivalent(machine);
    List<Related> others =
        IntStream.concat(
                IntStream.of(survivor(state)),
                Arrays.stream(facts.firstOfClass(state, MAX_RELATED)))
            .distinct()
            .filter(other -> other != state)
            .mapToObj(
                other ->
                    new Related(
                        automaton.home(other),
                        machine.show(other) + " is " + relation + " to " + machine.show(state)))
            .toList();
    String listed = Prose.list(names.size(), index -> Quoting.name(names.get(index)), "and");
    return new Diagnostic(
            code, automaton.home(state), "States " + listed + " are " + relation + ": " + reason)
        .about(names)
        .seeAlso(others);
  }

  private void emptyLanguage() {
    List<Declared> declarations = automaton.section().declarations(Key.ACCEPT);
    Span span =
        declarations.isEmpty()
            ? automaton.home(machine.starts()[0])
            : declarations.get(0).declaration().keyword().on(declarations.get(0).line());
    String cause =
        machine.accepting().isEmpty()
            ? "it has no accepting state"
            : "no accepting state can be reached from the start";
    int[] dead = IntStream.range(0, machine.states().size()).filter(facts::isReachable).toArray();
    sink.report(
        new Diagnostic(
                Code.EMPTY_LANGUAGE,
                span,
                machine.hasOutputs()
                    ? "This machine gives no output and accepts no string. " + whereOutputsGo()
                    : "This automaton accepts no string: " + cause)
            .about(machine.names(dead)));
  }

  private String whereOutputsGo() {
    if (machine.outputs().size() > 0) {
      return "No string reaches its outputs";
    }
    return machine.kind() == MachineKind.MEALY
        ? "An output is written as in q0 a / x -> q1"
        : "Outputs are written as in output: q0 = x";
  }
}
