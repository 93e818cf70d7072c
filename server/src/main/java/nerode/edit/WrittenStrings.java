package nerode.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.expectations.Evaluator;
import nerode.analysis.sections.Section;
import nerode.automata.Budget;
import nerode.automata.Nfa;
import nerode.automata.Transitions;
import nerode.model.Alphabet;
import nerode.model.Machine;
import nerode.model.Names;
import nerode.syntax.Expectation;
import nerode.syntax.Expression;
import nerode.syntax.StringLiteral;

/**
 * The strings in a file's expectations and expressions. Whether one is read by character or split
 * at spaces depends on its alphabet, so an edit that changes the alphabet may have to write it
 * again.
 */
public final class WrittenStrings {
  private final Snapshot snapshot;
  private final Evaluator evaluator;
  private final List<Use> uses = new ArrayList<>();

  /**
   * @param isImage whether it is a homomorphism's image, which may be what gives the alphabet its
   *     words
   */
  public record Use(int line, StringLiteral string, Alphabet alphabet, boolean isImage) {
    public List<String> word() {
      return string.split(alphabet.isByCharacter());
    }

    public void write(List<String> word, boolean byCharacter, LineEdits edits) {
      edits.replace(
          line,
          string,
          isImage && !byCharacter
              ? StringLiteral.writeAsList(word)
              : StringLiteral.write(word, byCharacter));
    }
  }

  private WrittenStrings(Snapshot snapshot) {
    this.snapshot = snapshot;
    evaluator = new Evaluator(this::alphabetOnly, Budget.standard());
  }

  /** In the order of the text, and without those that are lists, which read the same everywhere. */
  public static List<Use> in(Snapshot snapshot, List<AnalyzedSection> automata) {
    WrittenStrings strings = new WrittenStrings(snapshot);
    automata.forEach(strings::collect);
    return strings.uses.stream().filter(use -> use.string.text() != null).toList();
  }

  /** Writes again each string that an edit, which added none, has given another reading. */
  static void keepReadings(Snapshot before, Snapshot after, LineEdits edits) {
    Iterator<Use> old = in(before, before.automata()).iterator();
    for (Use use : in(after, after.automata())) {
      List<String> word = old.hasNext() ? old.next().word() : use.word();
      if (!word.equals(use.word())) {
        use.write(word, use.alphabet.isByCharacter(), edits);
      }
    }
  }

  private void collect(AnalyzedSection automaton) {
    Section section = automaton.section();
    for (int line = section.firstLine(); line < section.endLine(); line++) {
      if (snapshot.file().plain().has(line)) {
        continue;
      }
      if (snapshot.file().statement(line) instanceof Expectation expectation) {
        for (StringLiteral string : expectation.inputs()) {
          uses.add(new Use(line, string, automaton.alphabet(), false));
        }
      }
      Expression expression = section.expressionOn(line);
      if (expression != null) {
        collect(line, expression, evaluator.alphabet(automaton.alphabet(), expression));
      }
    }
  }

  private void collect(int line, Expression expression, Alphabet alphabet) {
    if (expression instanceof Expression.Call call) {
      Alphabet inner = call.mappings().isEmpty() ? alphabet : evaluator.innerAlphabet(call);
      Alphabet own = call.operator() == Expression.Operator.UNMAP ? inner : alphabet;
      call.strings()
          .forEach(string -> uses.add(new Use(line, string, own, !call.mappings().isEmpty())));
      call.operands().forEach(operand -> collect(line, operand, inner));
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
