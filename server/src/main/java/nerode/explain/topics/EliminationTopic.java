package nerode.explain.topics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import nerode.automata.Budget;
import nerode.automata.LimitExceeded;
import nerode.automata.Nfa;
import nerode.automata.Reachability;
import nerode.automata.Separation;
import nerode.automata.regex.RegexFinder;
import nerode.automata.regex.StateElimination;
import nerode.automata.regex.Term;
import nerode.model.Names;
import nerode.page.Page;
import nerode.page.Text;
import nerode.syntax.Quoting;
import nerode.syntax.RegexWriter;
import org.jspecify.annotations.Nullable;

/**
 * A regex by state elimination; and for a DFA, the strings that reach each state, against the
 * Myhill–Nerode classes.
 */
public final class EliminationTopic {
  private static final int MOST_STATES = 30;
  private static final int LONGEST_REGEX = 2_000;

  private final ExplainedMachine subject;
  private final Budget budget;
  private final Page page;
  private final String entry;
  private final String exit;

  record Findings(
      String regex,
      String entry,
      String exit,
      List<Label> arrows,
      List<Removal> steps,
      @Nullable List<Reaching> reaching,
      @Nullable List<List<String>> classes) {}

  record Label(String from, String to, String regex) {}

  record Removal(String state, List<Label> arrows) {}

  record Reaching(String state, @Nullable String regex) {}

  private EliminationTopic(ExplainedMachine subject, Budget budget) {
    this.subject = subject;
    this.budget = budget;
    entry = subject.machine().states().fresh("in");
    exit = subject.machine().states().fresh("out");
    page = new Page("A regex for ", subject.label(), " by state elimination");
  }

  public static Explanation explain(Question question, Budget budget) {
    ExplainedMachine subject = ExplainedMachine.of(question.language(), budget);
    Page.limit(subject.graph().stateCount(), MOST_STATES, "states in a state elimination");
    return new EliminationTopic(subject, budget).write();
  }

  private Explanation write() {
    StateElimination.Trace trace = StateElimination.traced(subject.graph(), LONGEST_REGEX, budget);
    page.say(
        "Arrows are labelled with regexes. A new start ",
        Text.code(entry),
        " leads by ",
        Text.code("ε"),
        " to the old start, and each accepting state leads by ",
        Text.code("ε"),
        " to a new final state ",
        Text.code(exit),
        ". Then the old states are removed one at a time, the one that adds the least text first. Each way through the removed state becomes part of a direct arrow: the way in, the loop any number of times, and the way out. What is left on the arrow from ",
        Text.code(entry),
        " to ",
        Text.code(exit),
        " is the answer.");
    page.heading("The arrows");
    subject.sayOrigin(page);
    Page.Rows arrows = page.table(2, "From", "To", "Label");
    trace
        .edges()
        .forEach(
            edge -> arrows.add(state(edge.source()), state(edge.target()), shown(edge.label())));
    trace.steps().forEach(this::show);
    List<Reaching> reaching = new ArrayList<>();
    List<List<String>> classes = subject.graph().isDeterministic() ? showReaching(reaching) : null;
    return Explanation.of(
        page,
        Text.of("The language is ", shown(trace.result()), "."),
        new Findings(
            written(trace.result()),
            entry,
            exit,
            trace.edges().stream().map(this::label).toList(),
            trace.steps().stream()
                .map(
                    step ->
                        new Removal(
                            name(step.state()),
                            step.bypasses().stream()
                                .map(bypass -> label(bypass.result()))
                                .toList()))
                .toList(),
            classes == null ? null : reaching,
            classes));
  }

  private void show(StateElimination.Step step) {
    page.heading("Remove ", state(step.state()));
    if (step.bypasses().isEmpty()) {
      page.say("No way leads through it, so no arrow changes.");
      return;
    }
    page.say(
        step.loop() == null
            ? Text.of("It has no loop.")
            : Text.of("Its loop is ", shown(step.loop()), "."));
    Page.Rows rows = page.table(2, "From", "To", "Was", "Way in", "Way out", "Becomes, simplified");
    for (StateElimination.Bypass bypass : step.bypasses()) {
      StateElimination.Edge edge = bypass.result();
      rows.add(
          state(edge.source()),
          state(edge.target()),
          shown(bypass.old()),
          shown(bypass.in()),
          shown(bypass.out()),
          shown(edge.label()));
    }
  }

  /** Returns the classes, each as its reachable states. */
  private List<List<String>> showReaching(List<Reaching> reaching) {
    CompleteDfa dfa = new CompleteDfa(subject, MOST_STATES, "states", budget);
    Nfa graph = dfa.graph();
    Reachability strings = new Reachability(graph);
    Separation separation = new Separation(dfa.core(), budget);
    List<int[]> classes =
        Partition.group(strings.order(), state -> separation.classOf(dfa.inCore(state)));
    page.heading("The strings that reach each state");
    page.say(
        "Make one state the only accepting one, and the same method gives the strings that lead to it. Each string leads to just one state, and no suffix can tell apart two that lead to the same. So each set lies inside one Myhill–Nerode class, which is named here by its first string.",
        dfa.trapName() == null
            ? Text.NONE
            : Text.of(" Missing transitions lead to the trap ", dfa.state(dfa.size() - 1), "."));
    Page.Rows rows = page.table(1, "State", "Class", "Strings");
    for (int state = 0; state < dfa.size(); state++) {
      int end = state;
      String regex = regexTo(state, graph);
      reaching.add(new Reaching(dfa.name(state), regex));
      rows.add(
          dfa.state(state),
          classes.stream()
              .filter(each -> Arrays.stream(each).anyMatch(member -> member == end))
              .findFirst()
              .map(each -> Text.of("[", subject.word(strings.firstString(each[0])), "]"))
              .orElse(Text.of("none: unreachable")),
          regex == null ? Text.of("too long to show") : Text.code(regex));
    }
    List<Text> split =
        classes.stream()
            .filter(each -> each.length > 1)
            .map(
                each ->
                    Text.of(
                        "The class [",
                        subject.word(strings.firstString(each[0])),
                        "] is the union of the sets of ",
                        dfa.set(each),
                        "."))
            .toList();
    if (split.isEmpty()) {
      page.say("No two states share a class, so these sets are the classes themselves.");
    } else {
      page.say(
          "The sets refine the classes: ",
          strings.count(),
          " sets make up ",
          classes.size() == 1 ? "one class" : classes.size() + " classes",
          ". Merging the states of each class gives the minimal DFA.");
      page.items(split);
    }
    return classes.stream().map(dfa::names).toList();
  }

  private @Nullable String regexTo(int state, Nfa graph) {
    BitSet only = new BitSet();
    only.set(state);
    try {
      return written(
          RegexFinder.of(
              new Nfa(graph.symbolCount(), graph.transitions(), graph.starts(), only),
              LONGEST_REGEX,
              budget));
    } catch (LimitExceeded e) {
      return null;
    }
  }

  private String name(int state) {
    Names states = subject.machine().states();
    if (state < states.size()) {
      return states.get(state);
    }
    return state == states.size() ? entry : exit;
  }

  private Text state(int state) {
    return Text.code(Quoting.name(name(state)));
  }

  private Label label(StateElimination.Edge edge) {
    return new Label(name(edge.source()), name(edge.target()), written(edge.label()));
  }

  private String written(Term term) {
    return RegexWriter.write(term, subject.alphabet().symbols());
  }

  private Text shown(@Nullable Term term) {
    return Text.code(term == null ? "∅" : written(term));
  }
}
