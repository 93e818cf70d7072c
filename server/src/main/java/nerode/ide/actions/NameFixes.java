package nerode.ide.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import nerode.analysis.AnalyzedSection;
import nerode.analysis.Code;
import nerode.analysis.Diagnostic;
import nerode.analysis.Mention;
import nerode.analysis.Section;
import nerode.analysis.Section.Declared;
import nerode.analysis.Snapshot;
import nerode.edit.LineEdits;
import nerode.syntax.Expectation;
import nerode.syntax.Key;
import nerode.syntax.Name;
import nerode.syntax.Quoting;
import nerode.text.Prose;
import nerode.text.Spelling;

/** Fixes for a name that is not known: change it to the nearest one, or declare it. */
final class NameFixes {
  private final Snapshot snapshot;
  private final AnalyzedSection automaton;
  private final Diagnostic diagnostic;
  private final List<Action> actions = new ArrayList<>();

  private NameFixes(Snapshot snapshot, AnalyzedSection automaton, Diagnostic diagnostic) {
    this.snapshot = snapshot;
    this.automaton = automaton;
    this.diagnostic = diagnostic;
  }

  static List<Action> of(Snapshot snapshot, AnalyzedSection automaton, Diagnostic diagnostic) {
    NameFixes fixes = new NameFixes(snapshot, automaton, diagnostic);
    Mention mention = Mention.at(snapshot, diagnostic.span().from());
    if (mention != null && diagnostic.repairs().isEmpty()) {
      fixes.offerFor(mention);
    }
    return fixes.actions;
  }

  private void offerFor(Mention mention) {
    Section section = automaton.section();
    boolean inExpectation = snapshot.file().statement(mention.line()) instanceof Expectation;
    if (mention.kind() == Mention.Kind.AUTOMATON) {
      offerNearest(
          mention, snapshot.automata().stream().map(AnalyzedSection::name).toList(), Quoting::name);
      String name = Quoting.name(mention.name().text());
      int last =
          snapshot.automata().get(snapshot.automata().size() - 1).section().lastStatementLine();
      offer(
          "Declare the automaton " + Prose.shorten(name, 40),
          edits -> edits.insertAfter(last, List.of("", "dfa " + name, "start: q0")));
    } else if (mention.kind() == Mention.Kind.SYMBOL) {
      if (mention.span().equals(diagnostic.span())) {
        offerNearest(mention, automaton.alphabet().symbols(), Quoting::symbol);
      }
      offerToDeclare(section.declarations(Key.ALPHABET), "the alphabet");
    } else if (diagnostic.code() == Code.UNDEFINED_STATE || inExpectation) {
      offerNearest(mention, automaton.states(), Quoting::name);
    } else {
      List<Declared> declarations = section.declarations(Key.STATES);
      offerNearest(
          mention,
          declarations.stream()
              .flatMap(declared -> declared.declaration().names().stream())
              .map(Name::text)
              .toList(),
          Quoting::name);
      offerToDeclare(declarations, "the states");
    }
  }

  private void offerNearest(Mention mention, List<String> known, UnaryOperator<String> quoting) {
    String nearest = Spelling.nearest(mention.name().text(), known);
    if (nearest != null) {
      offer(
          "Change to " + quoting.apply(nearest),
          edits -> edits.replace(mention.line(), mention.name(), quoting.apply(nearest)));
    }
  }

  private void offerToDeclare(List<Declared> declarations, String where) {
    String written = snapshot.text().slice(diagnostic.span());
    if (!declarations.isEmpty()) {
      offer(
          "Add " + Prose.shorten(written, 40) + " to " + where,
          edits -> edits.appendItem(declarations.get(declarations.size() - 1), written));
    }
  }

  private void offer(String title, Consumer<LineEdits> change) {
    actions.add(Action.fix(title, diagnostic, () -> LineEdits.of(snapshot, change)));
  }
}
