package nerode.ide;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.sections.Section;
import nerode.syntax.Lexeme;
import nerode.syntax.Name;
import nerode.syntax.PlainLines;
import nerode.text.Position;
import nerode.text.SourceText;
import nerode.text.Span;

/** The lines of the unreachable states that have a warning, for an editor to fade. */
public final class UnreachableRanges {
  private static final int MOST_STRETCHES = 300;

  private UnreachableRanges() {}

  /** Lines in a row that belong to one state. The name at its home is left to the warning. */
  public record Stretch(Position from, Position to, String state) {}

  public static List<Stretch> of(Snapshot snapshot) {
    Map<AnalyzedSection, BitSet> unreachable = new LinkedHashMap<>();
    Set<Span> homes = new HashSet<>();
    for (Diagnostic diagnostic : snapshot.shown()) {
      if (diagnostic.code() == Code.UNREACHABLE_STATE) {
        AnalyzedSection automaton = requireNonNull(snapshot.automatonAt(diagnostic.span().line()));
        Name source = automaton.section().sourceOn(diagnostic.span().line());
        int state = automaton.states().indexOf(diagnostic.states().get(0));
        if (source != null
            && !automaton.unwritten().awaitsArrows(state)
            && source.on(diagnostic.span().line()).equals(diagnostic.span())) {
          unreachable.computeIfAbsent(automaton, key -> new BitSet()).set(source.id());
          homes.add(diagnostic.span());
        }
      }
    }
    List<Stretch> stretches = new ArrayList<>();
    unreachable.forEach(
        (automaton, ids) -> addStretches(automaton.section(), ids, homes, stretches));
    return stretches;
  }

  private static void addStretches(
      Section section, BitSet ids, Set<Span> homes, List<Stretch> stretches) {
    SourceText text = section.file().text();
    PlainLines plain = section.file().plain();
    for (int line = section.firstLine();
        line < section.endLine() && stretches.size() < MOST_STRETCHES;
        line++) {
      Name source = plain.has(line) && !ids.get(plain.source(line)) ? null : section.sourceOn(line);
      if (source == null
          || !section.sourcesOn(line).stream().allMatch(each -> ids.get(each.id()))) {
        continue;
      }
      Position from =
          homes.contains(source.on(line)) ? source.on(line).to() : text.trimmed(line).from();
      Stretch last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
      if (last != null && last.to.line() == line - 1 && last.state.equals(source.text())) {
        from = stretches.remove(stretches.size() - 1).from;
      }
      stretches.add(
          new Stretch(
              from, new Position(line, Lexeme.statementEnd(text.line(line))), source.text()));
    }
  }
}
