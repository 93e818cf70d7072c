package nerode.explain.topics;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Nfa;
import nerode.automata.Transitions;
import nerode.model.Alphabet;
import nerode.model.Language;
import nerode.page.Page;
import nerode.page.Text;
import nerode.syntax.Output;
import org.jspecify.annotations.Nullable;

/** A deterministic subject whose implicit trap, if it has one, is a last state named ∅. */
final class CompleteDfa {
  final ExplainedMachine subject;
  final List<SymbolColumn> columns;
  private final Dfa dfa;

  /** Made unlike every state's name, since a state may be called ∅ too. */
  private final @Nullable String trapName;

  /** {@code unit} names the limit on the states, the trap aside. */
  CompleteDfa(ExplainedMachine given, int mostStates, String unit, Budget budget) {
    subject = given.deterministic(mostStates, unit, budget);
    dfa = subject.graph().asDfa();
    columns = SymbolColumn.of(subject.alphabet(), subject.graph());
    boolean isPartial = dfa.transitions().size() < (long) dfa.stateCount() * dfa.symbolCount();
    trapName = isPartial ? subject.machine().states().fresh("∅") : null;
  }

  /** A question's two automata, over both their alphabets. */
  static List<CompleteDfa> both(Question question, int mostStates, String unit, Budget budget) {
    Language other = requireNonNull(question.other());
    Alphabet joined = question.language().alphabet().joinedWith(other.alphabet());
    return Stream.of(question.language(), other)
        .map(
            each ->
                new CompleteDfa(
                    ExplainedMachine.of(each, joined, budget), mostStates, unit, budget))
        .toList();
  }

  int size() {
    return dfa.stateCount() + (trapName == null ? 0 : 1);
  }

  int start() {
    return dfa.start();
  }

  boolean isTrap(int state) {
    return state == dfa.stateCount();
  }

  boolean isAccepting(int state) {
    return !isTrap(state) && dfa.isAccepting(state);
  }

  int step(int state, int symbol) {
    int target = dfa.step(inCore(state), symbol);
    return target == Dfa.NONE ? dfa.stateCount() : target;
  }

  boolean hasOutputs() {
    return subject.machine().hasOutputs();
  }

  /** All that the empty string shows of a state. */
  List<Object> appearance(int state) {
    return List.of(isAccepting(state), dfa.outputs().ofState(inCore(state)));
  }

  /** A Mealy machine's output. */
  @Nullable String outputOn(int state, int symbol) {
    return isTrap(state) ? null : subject.machine().outputOn(state, symbol);
  }

  /** A state in a row's head, with a Moore machine's output. */
  Text head(int state) {
    return Text.code(
        shown(state) + Output.suffix(isTrap(state) ? null : subject.machine().outputOf(state)));
  }

  /** A transition's target, with a Mealy machine's output. */
  Text cell(int source, int symbol, int target) {
    return Text.code(shown(target) + Output.suffix(outputOn(source, symbol)));
  }

  /** The number that the core's algorithms know a state by. */
  int inCore(int state) {
    return isTrap(state) ? Dfa.NONE : state;
  }

  Dfa core() {
    return dfa;
  }

  /** The same, with the trap's transitions written out. */
  Nfa graph() {
    Transitions.Builder edges = new Transitions.Builder();
    for (int state = 0; state < size(); state++) {
      for (int symbol = 0; symbol < dfa.symbolCount(); symbol++) {
        edges.add(state, symbol, step(state, symbol));
      }
    }
    return new Dfa(dfa.symbolCount(), edges.build(size()), start(), dfa.asNfa().accepting())
        .asNfa();
  }

  @Nullable String trapName() {
    return trapName;
  }

  String name(int state) {
    return isTrap(state) ? requireNonNull(trapName) : subject.machine().states().get(state);
  }

  List<String> names(int[] states) {
    return Arrays.stream(states).mapToObj(this::name).toList();
  }

  Text state(int state) {
    return Text.code(shown(state));
  }

  Text set(int[] states) {
    return Text.set(Arrays.stream(states).mapToObj(this::shown).toList());
  }

  /** The section that shows what the steps start from. */
  void present(Page page, Text heading) {
    page.heading(heading);
    subject.sayOrigin(page);
    String lacks = hasOutputs() ? ", which gives and accepts nothing." : ", which accepts nothing.";
    Text trap =
        trapName == null
            ? Text.NONE
            : Text.of(" Each missing transition leads to the trap ", Text.code(trapName), lacks);
    page.say(TransitionTable.LEGEND, hasOutputs() ? " An output follows a slash." : "", trap);
    SymbolColumn.sayIfGrouped(page, columns, subject.alphabet());
    TransitionTable table = new TransitionTable(page, columns, "State");
    for (int state = 0; state < size(); state++) {
      int source = state;
      table.add(
          state == start(),
          isAccepting(state),
          symbol -> cell(source, symbol, step(source, symbol)),
          head(state));
    }
  }

  private String shown(int state) {
    return isTrap(state) ? name(state) : subject.shown(state);
  }
}
