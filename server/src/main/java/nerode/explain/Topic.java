package nerode.explain;

import java.util.Locale;
import nerode.analysis.Language;
import nerode.analysis.Machine;

/** What can be explained. */
public enum Topic {
  PARTITIONS(Needs.NOTHING, "Minimize by k-equivalence: P0, P1, … until stable"),
  TABLE(Needs.NOTHING, "Fill the triangle of distinguishable pairs"),
  CLOSURE(Needs.STATES, "Test two states by Hopcroft–Karp's forward closure"),
  CLASSES(Needs.NOTHING, "The Myhill–Nerode classes and their derivatives"),
  PUMPING(Needs.INPUT, "Split a string as the pumping lemma does"),
  FACTS(Needs.NOTHING, "Empty, universal, finite, forbidden factors, bounded"),
  MORPHISM(Needs.OTHER, "The map from this DFA's states to another's"),
  MONOID(Needs.NOTHING, "The transition monoid: every distinct state map"),
  BISIMULATION(Needs.OTHER, "Bisimulation rounds and the attacker's strategy"),
  SUBSETS(Needs.NOTHING, "Turn an NFA into a DFA, row by row");

  /** What a topic takes besides the automaton. */
  public enum Needs {
    NOTHING,
    STATES,
    INPUT,
    OTHER
  }

  private final Needs needs;
  private final String summary;

  Topic(Needs needs, String summary) {
    this.needs = needs;
    this.summary = summary;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Needs needs() {
    return needs;
  }

  public String summary() {
    return summary;
  }

  /** A DFA leaves the subset construction nothing to do. */
  public boolean appliesTo(Language language) {
    return this != SUBSETS || !(language instanceof Machine machine) || machine.isNfa();
  }
}
