package nerode.ide.rename;

import java.util.List;
import java.util.Locale;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.sections.Mention;
import nerode.analysis.sections.Section;
import nerode.edit.LineEdits;
import nerode.ide.CursorContext;
import nerode.syntax.Lexeme;
import nerode.syntax.Quoting;
import nerode.syntax.Statement;
import nerode.text.Refusal;
import nerode.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * Renames on lines that have a syntax error, which are usually just unfinished. Left alone, such a
 * line would bring the old name back once it is finished.
 */
final class BrokenLineRename {
  private BrokenLineRename() {}

  static void apply(List<AnalyzedSection> scope, Mention renamed, String written, LineEdits edits) {
    for (AnalyzedSection automaton : scope) {
      for (int line : automaton.section().brokenLines()) {
        List<Lexeme> tokens = Lexeme.of(automaton.section().file().text().line(line));
        boolean hasLanguage =
            List.of("expect", "dfa").contains(tokens.get(0).text().toLowerCase(Locale.ROOT));
        if (renamed.kind() == Mention.Kind.SYMBOL
            && hasLanguage
            && tokens.stream().anyMatch(token -> token.text().matches("(?s)[\"'/].*"))) {
          throw new Refusal(
              "Line "
                  + (line + 1)
                  + " has a syntax error, so its strings cannot be rewritten. Fix it first");
        }
        for (int index = 0; index < tokens.size(); index++) {
          Lexeme token = tokens.get(index);
          if (token.isName()
              && Quoting.typed(token.text()).equals(renamed.name().text())
              && kindAt(automaton, tokens, index, line) == renamed.kind()
              && !isKeywordOrTitle(automaton.section(), token.on(line))) {
            edits.replace(line, token, written);
          }
        }
      }
    }
  }

  private static boolean isKeywordOrTitle(Section section, Span token) {
    Statement.Heading heading = section.heading();
    return heading != null
        && (token.equals(section.title())
            || token.equals(heading.keyword().on(section.firstLine())));
  }

  /** By what the name is known as, and if that is both a state and a symbol, by where it stands. */
  private static Mention.@Nullable Kind kindAt(
      AnalyzedSection automaton, List<Lexeme> tokens, int index, int line) {
    String name = Quoting.typed(tokens.get(index).text());
    boolean hasArrow = tokens.stream().anyMatch(token -> token.type() == Lexeme.Type.ARROW);
    CursorContext context =
        CursorContext.of(
            tokens.subList(0, index), hasArrow, automaton.section().tables().isHeader(line));
    boolean isState = automaton.states().contains(name);
    boolean isSymbol = automaton.alphabet().indexOf(name) >= 0;
    if (CursorContext.ofOutputs(tokens.subList(0, index), automaton.section().kind())
        instanceof CursorContext.Output) {
      return Mention.Kind.OUTPUT;
    } else if (context instanceof CursorContext.Language) {
      return Mention.Kind.AUTOMATON;
    } else if (index == 0 && !hasArrow && tokens.size() > 1 && tokens.get(1).is(":")) {
      return null;
    } else if (isState && isSymbol) {
      return context instanceof CursorContext.Symbol ? Mention.Kind.SYMBOL : Mention.Kind.STATE;
    }
    if (isState) {
      return Mention.Kind.STATE;
    }
    return isSymbol ? Mention.Kind.SYMBOL : null;
  }
}
