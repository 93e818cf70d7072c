package nerode.syntax;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a declaration declares. */
public enum Key {
  ALPHABET(
      "alphabet",
      "sigma",
      "Σ",
      "∑",
      "input_alphabet",
      "symbols",
      "input alphabet",
      "input symbols"),
  STATES("states", "Q"),
  START(
      "start",
      "initial",
      "start_state",
      "start state",
      "start states",
      "initial state",
      "initial states"),
  ACCEPT(
      "accept",
      "accepting",
      "final",
      "finals",
      "accept_states",
      "F",
      "accept state",
      "accept states",
      "accepting state",
      "accepting states",
      "final state",
      "final states"),
  ALLOW("allow"),
  TRANSITIONS("transitions", "delta", "δ");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> spellings;

  Key(String... spellings) {
    this.spellings = List.of(spellings);
  }

  /** The first is the one that the tools write. */
  public List<String> spellings() {
    return spellings;
  }

  /** The declaration of some items, which are quoted already where they need it. */
  public String line(List<String> items) {
    return (spellings.get(0) + ": " + String.join(", ", items)).strip();
  }

  public boolean listsStates() {
    return this == STATES || this == START || this == ACCEPT;
  }

  /** Words ignore case; the single letters do not. */
  public static @Nullable Key of(String spelling) {
    String wanted = spelling.length() == 1 ? spelling : spelling.toLowerCase(Locale.ROOT);
    for (Key key : values()) {
      if (key.spellings.contains(wanted)) {
        return key;
      }
    }
    return null;
  }
}
