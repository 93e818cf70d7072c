package nerode.cli;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.text.Edit;

/** Tells of the expectations that were met before a file was rewritten, and no longer are. */
final class BrokenExpectations {
  private BrokenExpectations() {}

  static void report(Input input, Snapshot before, List<Edit> edits, Terminal terminal) {
    if (before.automata().stream()
        .allMatch(each -> each.section().expectationLines().length == 0)) {
      return;
    }
    Set<String> failedAlready =
        failures(before).stream()
            .map(failure -> claim(before, failure))
            .collect(Collectors.toSet());
    Snapshot after = before.after(edits, () -> false);
    for (Diagnostic failure : failures(after)) {
      if (!failedAlready.contains(claim(after, failure))) {
        terminal.note(
            "The expectation on line "
                + (failure.span().line() + 1)
                + " of "
                + input.label()
                + " now fails: "
                + failure.message());
      }
    }
  }

  private static List<Diagnostic> failures(Snapshot snapshot) {
    return snapshot.diagnostics(Code.EXPECTATION_FAILED::equals).toList();
  }

  private static String claim(Snapshot snapshot, Diagnostic failure) {
    return snapshot.text().line(failure.span().line());
  }
}
