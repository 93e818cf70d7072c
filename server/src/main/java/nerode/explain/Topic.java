package nerode.explain;

import java.util.function.BiFunction;
import nerode.analysis.Lookup;
import nerode.automata.Budget;
import nerode.explain.topics.BisimulationTopic;
import nerode.explain.topics.ClassesTopic;
import nerode.explain.topics.ClosureTopic;
import nerode.explain.topics.EliminationTopic;
import nerode.explain.topics.EquivalenceTopic;
import nerode.explain.topics.Explanation;
import nerode.explain.topics.FactsTopic;
import nerode.explain.topics.MonoidTopic;
import nerode.explain.topics.MorphismTopic;
import nerode.explain.topics.PartitionsTopic;
import nerode.explain.topics.PumpingTopic;
import nerode.explain.topics.Question;
import nerode.explain.topics.SubsetsTopic;
import nerode.explain.topics.TableTopic;
import nerode.model.Language;
import nerode.model.Machine;
import nerode.model.OutputsIgnored;
import nerode.text.Ids;
import nerode.text.Refusal;

/** What can be explained. The ids are a stable interface. */
public enum Topic {
  PARTITIONS(PartitionsTopic::explain, "Minimize by k-equivalence: P0, P1, … until stable"),
  TABLE(TableTopic::explain, "Fill the triangle of distinguishable pairs"),
  EQUIVALENCE(
      EquivalenceTopic::explain,
      "Fill the table across two DFAs, to see if they are equivalent",
      Needs.OTHER),
  CLOSURE(
      ClosureTopic::explain, "Test two states by Hopcroft–Karp's forward closure", Needs.STATES),
  CLASSES(ClassesTopic::explain, "The Myhill–Nerode classes and their derivatives"),
  PUMPING(PumpingTopic::explain, "Split a string as the pumping lemma does", Needs.INPUT),
  FACTS(FactsTopic::explain, "Empty, universal, finite, forbidden factors, bounded"),
  MORPHISM(MorphismTopic::explain, "The map from this DFA's states to another's", Needs.OTHER),
  MONOID(MonoidTopic::explain, "The transition monoid: every distinct state map"),
  BISIMULATION(
      BisimulationTopic::explain, "Bisimulation rounds and the attacker's strategy", Needs.OTHER),
  ELIMINATION(
      EliminationTopic::explain,
      "A regex by state elimination, and the strings that reach each state"),
  SUBSETS(SubsetsTopic::explain, "Turn an NFA into a DFA, row by row");

  /** What a topic takes besides the automaton. */
  public enum Needs {
    NOTHING,
    STATES,
    INPUT,
    OTHER
  }

  @SuppressWarnings("ImmutableEnumChecker") // A static method has no state.
  private final BiFunction<Question, Budget, Explanation> solver;

  private final String summary;
  private final Needs needs;

  Topic(BiFunction<Question, Budget, Explanation> solver, String summary) {
    this(solver, summary, Needs.NOTHING);
  }

  Topic(BiFunction<Question, Budget, Explanation> solver, String summary, Needs needs) {
    this.solver = solver;
    this.summary = summary;
    this.needs = needs;
  }

  public static Topic named(String id) {
    return Lookup.choice(id, "topic", values());
  }

  public String id() {
    return Ids.of(this);
  }

  public Needs needs() {
    return needs;
  }

  public String summary() {
    return summary;
  }

  /** What it stands for when it is given a second automaton. */
  public Topic ofTwo() {
    return this == TABLE ? EQUIVALENCE : this;
  }

  /** A DFA leaves the subset construction nothing to do. */
  public boolean appliesTo(Language language) {
    if (language instanceof Machine given && given.hasOutputs()) {
      return knowsOutputs();
    }
    return this != SUBSETS || !(language instanceof Machine machine) || machine.isNfa();
  }

  private boolean knowsOutputs() {
    return this == PARTITIONS || this == TABLE;
  }

  public Explanation answer(Question question, Budget budget) {
    if (!knowsOutputs() || question.other() != null) {
      String work = "the topic " + (question.other() == null ? this : ofTwo()).id();
      OutputsIgnored.refuse(question.language(), work);
      OutputsIgnored.refuse(question.other(), work);
    }
    String missing =
        switch (needs) {
          case NOTHING -> null;
          case STATES -> question.states().size() == 2 ? null : "two states";
          case INPUT -> question.input() != null ? null : "a string";
          case OTHER -> question.other() != null ? null : "a second automaton";
        };
    if (!appliesTo(question.language())) {
      throw new Refusal(
          question.language().label()
              + " is a DFA already. The subset construction takes an nfa or a regex");
    } else if (missing != null) {
      throw new Refusal("The topic " + id() + " needs " + missing);
    }
    return (question.other() == null ? this : ofTwo()).solver.apply(question, budget);
  }
}
