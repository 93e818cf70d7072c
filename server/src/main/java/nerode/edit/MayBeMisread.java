package nerode.edit;

import java.util.List;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.text.Refusal;

/** The refusal to rewrite an automaton by a meaning that its author probably did not intend. */
public final class MayBeMisread extends Refusal {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic doubt;

  private MayBeMisread(Diagnostic doubt, String advice) {
    super(
        "Nothing was changed, because line %d may be misread: %s %s, or add the line allow: %s if it is meant as written"
            .formatted(
                doubt.span().line() + 1,
                doubt.message() + (doubt.message().endsWith("?") ? "" : "."),
                advice,
                doubt.code().id()));
    this.doubt = doubt;
  }

  /** Throws if there are any doubts. */
  public static void refuse(List<Diagnostic> doubts) {
    if (!doubts.isEmpty()) {
      throw new MayBeMisread(doubts.get(0), "Correct that first");
    }
  }

  public Diagnostic doubt() {
    return doubt;
  }

  public MayBeMisread naming(List<String> fixes) {
    return fixes.isEmpty()
        ? this
        : new MayBeMisread(
            doubt, "First take the editor's fix \"" + String.join("\" or \"", fixes) + "\"");
  }
}
