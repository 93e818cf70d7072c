package nerode.model;

import nerode.automata.Budget;
import nerode.automata.Nfa;

/** A set of strings to compare with another: an automaton's, or a regex's. */
public sealed interface Language permits Machine, RegexLanguage {
  /** What to call it in a sentence. */
  String label();

  /** The symbols that it names. */
  Alphabet alphabet();

  /** Parts the symbols that it treats differently. */
  void distinguish(SymbolClasses.Splitter splitter);

  /**
   * An automaton for it over an alphabet that holds its own, or a sample of such a one's classes. A
   * regex's dot ranges over that.
   */
  Nfa over(Alphabet alphabet, Budget budget);

  /** An automaton with named states: itself, or a regex's minimal complete DFA over an alphabet. */
  Machine machine(Alphabet alphabet, Budget budget);
}
