package nerode.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The warnings that an automaton's language may not be the one that was meant. An editor shows them
 * anyway; a command that gives a verdict has to pass them on.
 */
public final class AmbiguityWarnings {
  private static final int MOST_LINES = 2_000;

  private AmbiguityWarnings() {}

  /**
   * Looks for them in the text, but not in its expectations. A larger automaton was not typed by
   * hand.
   */
  static void report(
      AnalyzedSection automaton, Binder.@Nullable Bound bound, boolean headingFollows) {
    Section section = automaton.section();
    SymbolResolver resolver = automaton.resolver();
    if (resolver == null) {
      return;
    }
    if (automaton.isDefined()) {
      RegexDoubts.report(section, section.firstLine(), resolver.alphabet(), automaton.sink);
    }
    if (bound == null
        || section.brokenLines().length > 0
        || section.endLine() - section.firstLine() > MOST_LINES
        || bound.names().size() > MOST_LINES) {
      return;
    }
    if (headingFollows && section.holdsOnlyDeclarations() && !automaton.sink.hasErrors()) {
      automaton.sink.report(
          new Diagnostic(
              Code.MISPLACED_DECLARATIONS,
              section.title(),
              "Declarations above the first heading form an automaton of their own, with no transitions. Move them under the heading that they belong to"));
    } else if (!TableDoubts.report(section, automaton.sink)) {
      new StateDoubts(section, resolver.alphabet(), bound, automaton.sink).report();
      if (!resolver.isDeclared()) {
        SymbolDoubts.report(section, resolver.alphabet(), bound.graph(), automaton.sink);
      }
    }
  }

  /** Those of the automaton and of all that it is defined by, but not of their expectations. */
  public static List<Diagnostic> about(Snapshot snapshot, AnalyzedSection automaton) {
    return snapshot.inLanguageOf(automaton, Code::isDoubt);
  }
}
