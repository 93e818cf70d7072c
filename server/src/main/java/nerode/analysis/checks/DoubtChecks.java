package nerode.analysis.checks;

import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.binding.SymbolResolver;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.diagnostics.DiagnosticSink;
import nerode.analysis.doubts.RegexDoubts;
import nerode.analysis.doubts.StateDoubts;
import nerode.analysis.doubts.SymbolDoubts;
import nerode.analysis.doubts.TableDoubts;
import nerode.analysis.sections.Section;
import nerode.model.Machine;

/**
 * The warnings that an automaton's language may not be the one that was meant. An editor shows them
 * anyway; a command that gives a verdict has to pass them on.
 */
public final class DoubtChecks {
  private static final int MOST_LINES = 2_000;

  private DoubtChecks() {}

  /**
   * Looks for them in the text, but not in its expectations. The names of a large automaton were
   * not typed by hand, but its table may come from a spreadsheet.
   */
  public static void run(AnalyzedSection automaton, DiagnosticSink sink) {
    Section section = automaton.section();
    Machine draft = automaton.isDefined() ? null : automaton.draft();
    boolean headingFollows =
        section.heading() == null && section.endLine() < section.file().lineCount();
    SymbolResolver resolver = automaton.resolver();
    if (resolver == null) {
      return;
    }
    if (automaton.isDefined()) {
      RegexDoubts.report(section, section.firstLine(), resolver.alphabet(), sink);
    }
    if (draft == null || section.brokenLines().length > 0) {
      return;
    }
    boolean isSmall =
        section.endLine() - section.firstLine() <= MOST_LINES
            && draft.states().size() <= MOST_LINES;
    if (headingFollows && section.holdsOnlyDeclarations() && !sink.hasErrors()) {
      sink.report(
          new Diagnostic(
              Code.MISPLACED_DECLARATIONS,
              section.title(),
              "Declarations above the first heading form an automaton of their own, with no transitions. Move them under the heading that they belong to"));
    } else if (!TableDoubts.report(section, lacksResults(section, draft), sink) && isSmall) {
      new StateDoubts(
              section,
              resolver.alphabet(),
              draft.states(),
              draft.classGraph().onRepresentatives(),
              sink)
          .report();
      if (!resolver.isDeclared()) {
        SymbolDoubts.report(
            section, resolver.alphabet(), draft.classGraph().onRepresentatives(), sink);
      }
    }
  }

  private static boolean lacksResults(Section section, Machine draft) {
    return section.kind().hasOutputs() ? draft.outputs().size() == 0 : draft.accepting().isEmpty();
  }
}
