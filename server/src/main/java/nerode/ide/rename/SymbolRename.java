package nerode.ide.rename;

import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.expectations.Evaluator;
import nerode.analysis.sections.Mention;
import nerode.analysis.sections.Section;
import nerode.automata.Budget;
import nerode.automata.Nfa;
import nerode.automata.Transitions;
import nerode.edit.LineEdits;
import nerode.model.Alphabet;
import nerode.model.Machine;
import nerode.model.Names;
import nerode.syntax.Expectation;
import nerode.syntax.Expression;
import nerode.syntax.Label;
import nerode.syntax.Quoting;
import nerode.syntax.RegexWriter;
import nerode.syntax.StringLiteral;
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
  private final Evaluator evaluator;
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
    evaluator = new Evaluator(this::alphabetOnly, Budget.standard());
    this.edits = edits;
  }

  void apply() {
    for (AnalyzedSection automaton : scope) {
      Section section = automaton.section();
      for (int at = section.firstLine(); at < section.endLine(); at++) {
        int line = at;
        forEachString(automaton, line, (string, use) -> rewrite(line, string, use));
        Mention.forEachSymbolLabel(
            section, line, (label, inRegex) -> rewrite(line, label, inRegex));
      }
    }
  }

  /** The alphabet that a string is split by. An image may be what gives that alphabet its words. */
  private record Use(Alphabet alphabet, boolean isImage) {}

  private void forEachString(
      AnalyzedSection automaton, int line, BiConsumer<StringLiteral, Use> visitor) {
    if (snapshot.file().statement(line) instanceof Expectation.Strings strings) {
      strings
          .strings()
          .forEach(string -> visitor.accept(string, new Use(automaton.alphabet(), false)));
    }
    Expression expression = automaton.section().expressionOn(line);
    if (expression != null) {
      forEachString(expression, evaluator.alphabet(automaton.alphabet(), expression), visitor);
    }
  }

  private void forEachString(
      Expression expression, Alphabet alphabet, BiConsumer<StringLiteral, Use> visitor) {
    if (expression instanceof Expression.Call call) {
      Alphabet inner = call.mappings().isEmpty() ? alphabet : evaluator.innerAlphabet(call);
      call.strings()
          .forEach(
              string ->
                  visitor.accept(
                      string,
                      new Use(
                          call.operator() == Expression.Operator.UNMAP ? inner : alphabet,
                          !call.mappings().isEmpty())));
      call.operands().forEach(operand -> forEachString(operand, inner, visitor));
    }
  }

  /** A string written as a list is renamed symbol by symbol, like any other list. */
  private void rewrite(int line, StringLiteral string, Use use) {
    if (string.text() == null) {
      return;
    }
    List<String> word = string.split(use.alphabet.isByCharacter());
    refuseIf(word.contains(newName));
    List<String> renamed = renamed(word);
    boolean byCharacter = renamed(use.alphabet.symbols()).stream().allMatch(Symbols::isCharacter);
    if (!word.isEmpty() && (!renamed.equals(word) || byCharacter != use.alphabet.isByCharacter())) {
      edits.replace(
          line,
          string,
          use.isImage && !byCharacter
              ? StringLiteral.writeAsList(renamed)
              : StringLiteral.write(renamed, byCharacter));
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

  /** Splitting strings needs only alphabets, which an automaton has even with errors. */
  private Machine alphabetOnly(String name) {
    AnalyzedSection automaton = snapshot.automaton(name);
    Alphabet alphabet = automaton == null ? Alphabet.EMPTY : automaton.alphabet();
    return new Machine(
        name,
        true,
        alphabet,
        new Names(List.of()),
        new Nfa(alphabet.size(), new Transitions.Builder().build(0), new int[0], new BitSet()));
  }
}
