package nerode.syntax;

import java.util.Locale;
import nerode.text.Ids;
import org.jspecify.annotations.Nullable;

/** What a heading starts. The ids are a stable interface. */
public enum MachineKind {
  DFA("DFA"),
  NFA("NFA"),
  MEALY("Mealy machine"),
  MOORE("Moore machine");

  private final String noun;

  MachineKind(String noun) {
    this.noun = noun;
  }

  /** By its keyword, in any case. */
  public static @Nullable MachineKind of(String keyword) {
    return Ids.find(keyword.toLowerCase(Locale.ROOT), values());
  }

  public String keyword() {
    return Ids.of(this);
  }

  /** What to call it in a sentence. */
  public String noun() {
    return noun;
  }

  public boolean hasOutputs() {
    return this == MEALY || this == MOORE;
  }
}
