package nerode.ide.rename;

import java.util.List;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.sections.Mention;
import nerode.analysis.sections.Section;
import nerode.edit.LineEdits;
import nerode.edit.WrittenStrings;
import nerode.syntax.Label;
import nerode.syntax.Quoting;
import nerode.syntax.RegexWriter;
import nerode.syntax.Symbols;
import nerode.text.Refusal;

/**
 * Renames a symbol in lists, ranges, regexes and strings. A new name can change how an alphabet's
 * strings are read (by character, or split at spaces), and then all of them are written again.
 */
final class SymbolRename {
  private final Snapshot snapshot;
  private final List<AnalyzedSection> scope;
  private final String oldName;
  private final String newName;
  private final LineEdits edits;

  SymbolRename(
      Snapshot snapshot,
      List<AnalyzedSection> scope,
      String oldName,
      String newName,
      LineEdits edits) {
    this.snapshot = snapshot;
    this.scope = scope;
    this.oldName = oldName;
    this.newName = newName;
    this.edits = edits;
  }

  void apply() {
    WrittenStrings.in(snapshot, scope).forEach(this::rewrite);
    for (AnalyzedSection automaton : scope) {
      Section section = automaton.section();
      for (int at = section.firstLine(); at < section.endLine(); at++) {
        int line = at;
        Mention.forEachSymbolLabel(
            section, line, (label, inRegex) -> rewrite(line, label, inRegex));
      }
    }
  }

  private void rewrite(WrittenStrings.Use use) {
    List<String> word = use.word();
    refuseIf(word.contains(newName));
    List<String> renamed = renamed(word);
    boolean byCharacter = renamed(use.alphabet().symbols()).stream().allMatch(Symbols::isCharacter);
    if (!word.isEmpty()
        && (!renamed.equals(word) || byCharacter != use.alphabet().isByCharacter())) {
      use.write(renamed, byCharacter, edits);
    }
  }

  private void rewrite(int line, Label label, boolean inRegex) {
    refuseIf(Symbols.covers(label, newName));
    if (!Symbols.covers(label, oldName)) {
      return;
    }
    List<String> renamed = renamed(Symbols.of(label));
    if (inRegex) {
      edits.replaceExactly(line, label, RegexWriter.members(renamed));
    } else {
      edits.replace(line, label, Quoting.symbols(renamed));
    }
  }

  private List<String> renamed(List<String> symbols) {
    return symbols.stream().map(symbol -> symbol.equals(oldName) ? newName : symbol).toList();
  }

  private void refuseIf(boolean clash) {
    if (clash) {
      throw new Refusal(
          "There is already a symbol "
              + Quoting.symbol(newName)
              + (scope.size() > 1
                  ? ", here or in an automaton that this one is compared or combined with"
                  : ""));
    }
  }
}
