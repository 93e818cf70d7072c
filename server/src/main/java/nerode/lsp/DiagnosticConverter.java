package nerode.lsp;

import java.util.ArrayList;
import java.util.List;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.ide.LastGood;
import nerode.ide.UnreachableRanges;
import nerode.service.LanguageService;
import nerode.syntax.Quoting;
import nerode.text.Fields;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.PublishDiagnosticsParams;

/** Diagnostics in the protocol's terms. */
final class DiagnosticConverter {
  static final String METHOD = "textDocument/publishDiagnostics";
  private static final String SOURCE = "nerode";

  private DiagnosticConverter() {}

  static PublishDiagnosticsParams diagnostics(Revision revision, Snapshot snapshot, Client client) {
    List<Diagnostic> diagnostics = new ArrayList<>(revision.marks);
    LanguageService.PATIENT
        .diagnostics(snapshot)
        .forEach(diagnostic -> diagnostics.add(of(diagnostic, revision.uri)));
    LastGood lastGood = revision.lastGood(snapshot);
    if (lastGood != null) {
      lastGood.diagnostics().forEach(old -> diagnostics.add(outOfDate(old, revision.uri)));
    }
    if (client.hasDiagnosticTags()) {
      // A tag fades only its own range. Hints carry it to the other lines, and stay out of lists.
      for (UnreachableRanges.Stretch stretch : LanguageService.PATIENT.unreachable(snapshot)) {
        Diagnostic faded =
            new Diagnostic(
                Convert.range(stretch.from(), stretch.to()),
                "Never used: " + Quoting.name(stretch.state()) + " is unreachable",
                DiagnosticSeverity.Hint,
                SOURCE);
        faded.setTags(List.of(DiagnosticTag.Unnecessary));
        diagnostics.add(faded);
      }
    }
    return new PublishDiagnosticsParams(revision.uri, diagnostics, revision.version);
  }

  private static Diagnostic outOfDate(nerode.analysis.diagnostics.Diagnostic old, String uri) {
    Diagnostic result = of(old, uri);
    result.setData(Fields.of("outOfDate", true));
    return result;
  }

  static Diagnostic suspect(AnalyzedSection automaton, String state) {
    return new Diagnostic(
        Convert.range(automaton.home(automaton.states().indexOf(state))),
        "Look at "
            + Quoting.name(state)
            + ": its transitions, and whether it should start or accept",
        DiagnosticSeverity.Information,
        SOURCE);
  }

  static Diagnostic of(nerode.analysis.diagnostics.Diagnostic diagnostic, String uri) {
    DiagnosticSeverity severity =
        switch (diagnostic.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case INFORMATION -> DiagnosticSeverity.Information;
          case HINT -> DiagnosticSeverity.Hint;
        };
    Diagnostic result =
        new Diagnostic(
            Convert.range(diagnostic.span()),
            diagnostic.message(),
            severity,
            SOURCE,
            diagnostic.code().id());
    if (diagnostic.code() == Code.UNREACHABLE_STATE) {
      result.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    if (!diagnostic.related().isEmpty()) {
      result.setRelatedInformation(
          diagnostic.related().stream()
              .map(
                  related ->
                      new DiagnosticRelatedInformation(
                          Convert.location(uri, related.span()), related.message()))
              .toList());
    }
    return result;
  }
}
