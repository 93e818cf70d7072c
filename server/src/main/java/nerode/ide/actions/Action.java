package nerode.ide.actions;

import java.util.List;
import java.util.function.Supplier;
import nerode.analysis.Diagnostic;
import nerode.syntax.Problem;
import nerode.text.Edit;
import org.jspecify.annotations.Nullable;

/**
 * A change on offer. Its edits are worked out only when asked for, as that may be costly, and may
 * then end in a {@link Refusal} or a {@code LimitExceeded}.
 *
 * @param fixes the diagnostic that it resolves, if any
 */
public record Action(
    String title,
    Kind kind,
    boolean preferred,
    @Nullable Diagnostic fixes,
    Supplier<List<Edit>> edits) {
  /** The kinds of action that editors sort them by. */
  public enum Kind {
    QUICK_FIX,
    REFACTOR,
    FIX_ALL
  }

  static Action fix(String title, Diagnostic diagnostic, Supplier<List<Edit>> edits) {
    return new Action(title, Kind.QUICK_FIX, false, diagnostic, edits);
  }

  /** A repair of the diagnostic's own line. */
  static Action fix(Problem.Repair repair, Diagnostic diagnostic) {
    return fix(
        repair.title(),
        diagnostic,
        () -> List.of(Edit.replace(repair.on(diagnostic.span().line()), repair.text())));
  }

  static Action refactor(String title, Supplier<List<Edit>> edits) {
    return new Action(title, Kind.REFACTOR, false, null, edits);
  }

  Action asPreferred() {
    return new Action(title, kind, true, fixes, edits);
  }
}
