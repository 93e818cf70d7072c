package nerode.ide.actions;

import java.util.function.Supplier;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.edit.EditGate.Checked;
import org.jspecify.annotations.Nullable;

/**
 * A change on offer. Its edits are worked out only when asked for, as that may be costly, and may
 * then end in a {@link Refusal} or a {@code LimitExceeded}.
 *
 * @param fixes the diagnostic that it resolves, if any
 */
public record Action(
    ActionId id,
    String title,
    boolean preferred,
    @Nullable Diagnostic fixes,
    Supplier<Checked> edits) {
  /** The kinds of action that editors sort them by. */
  public enum Kind {
    QUICK_FIX,
    REFACTOR,
    FIX_ALL
  }

  public Kind kind() {
    if (id.scope == ActionId.Scope.FILE) {
      return Kind.FIX_ALL;
    }
    return id.scope == ActionId.Scope.AUTOMATON && fixes == null ? Kind.REFACTOR : Kind.QUICK_FIX;
  }
}
