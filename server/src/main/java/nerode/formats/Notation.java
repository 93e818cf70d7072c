package nerode.formats;

/** The notations of other tools that are read. */
public enum Notation {
  JFLAP("a JFLAP file"),
  DOT("a Graphviz graph"),
  JSON("an automaton in JSON"),
  YAML("an automaton in YAML"),
  SPACED_TABLE("a table separated by spaces"),
  BRACKETED_ROWS("an automaton with its transitions in brackets"),
  SPANNING_SETS("an automaton with sets that span lines");

  private final String description;

  Notation(String description) {
    this.description = description;
  }

  /** Completes "This is …". */
  public String description() {
    return description;
  }
}
