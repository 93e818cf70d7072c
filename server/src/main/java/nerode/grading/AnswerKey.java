package nerode.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.analysis.Code;
import nerode.analysis.Diagnostic;
import nerode.automata.Budget;
import nerode.automata.LimitExceeded;
import nerode.automata.Nfa;
import nerode.formats.LoadedFile;
import nerode.formats.PickedAutomaton;
import nerode.formats.common.Warning;
import nerode.grading.Judgement.Verdict;
import nerode.grading.Judgement.Witness;
import nerode.model.Alphabet;
import nerode.model.Comparison;
import nerode.model.Evidence;
import nerode.model.Language;
import nerode.model.Machine;
import nerode.syntax.Quoting;
import nerode.syntax.Symbols;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** Decides, exactly, whether submissions have a reference's language. Any thread may use it. */
public final class AnswerKey {
  private static final int MOST_WARNINGS = 5;

  private final Language reference;
  private final boolean openAlphabet;

  public AnswerKey(Language reference) {
    openAlphabet = !(reference instanceof Machine) && matchesOtherSymbols(reference);
    this.reference = openAlphabet ? reference : determinized(reference);
  }

  /** Whether the reference is a regex whose dot or [^…] takes in each submission's own symbols. */
  public boolean hasOpenAlphabet() {
    return openAlphabet;
  }

  /**
   * @param pick the name of the automaton; null for the first
   * @throws LimitExceeded if it is too large to decide
   */
  public Judgement grade(LoadedFile source, @Nullable String pick) {
    if (source.imported() == null && source.snapshot().sections().isEmpty()) {
      return Judgement.invalid("The file holds no automaton.");
    }
    PickedAutomaton picked = source.pick(pick);
    return grade(
        picked,
        pick != null || picked.all().size() < 2
            ? ""
            : " The file has the automata %s, and the first was graded."
                .formatted(Quoting.names(picked.all())));
  }

  Judgement grade(PickedAutomaton picked, String note) {
    Machine machine = picked.machine();
    Optional<String> misplaced =
        Diagnostic.first(
            picked.doubts().stream().filter(doubt -> doubt.code() == Code.MISPLACED_DECLARATIONS));
    if (machine == null || misplaced.isPresent()) {
      return Judgement.invalid(
          misplaced
                  .or(() -> Diagnostic.first(picked.errors().stream()))
                  .orElse("The automaton has errors")
              + ".");
    }
    List<String> warnings =
        Stream.concat(
                picked.warnings().stream().map(Warning::message),
                picked.doubts().stream().map(Diagnostic::message))
            .distinct()
            .limit(MOST_WARNINGS)
            .toList();
    return grade(machine, picked.isDefined(), warnings, misreading(warnings) + note);
  }

  static String misreading(List<String> warnings) {
    return warnings.isEmpty() ? "" : " It may have been misread: " + warnings.get(0) + ".";
  }

  /** Why a DFA is not minimal. */
  static String surplus(Machine dfa) {
    return "the DFA has %s where %s would do: %s"
        .formatted(
            Prose.count(dfa.states().size(), "state"),
            Prose.number(dfa.facts().minimizedSize()),
            Evidence.spareState(
                dfa, 2, "accepts no string, and other transitions are left out anyway"));
  }

  private Judgement grade(
      Machine machine, boolean isExpression, List<String> warnings, String notes) {
    Comparison comparison = Comparison.ofLanguages(reference, machine, Budget.standard());
    int states = machine.states().size();
    if (!comparison.isEqual()) {
      // In the task's own spelling, a label taken for one symbol cannot pass for a string.
      Alphabet alphabet = reference.alphabet();
      return new Judgement(
          Verdict.WRONG,
          mistakes(comparison) + notes,
          states,
          witness(comparison.witness(), alphabet),
          witness(comparison.onlyRight(), alphabet),
          witness(comparison.onlyLeft(), alphabet),
          warnings);
    }
    Verdict verdict = Verdict.CORRECT;
    String message = "The language is right, and the DFA is minimal.";
    if (isExpression) {
      message = "The language is right. It is given by an expression, not state by state.";
    } else if (!machine.sampled().isDeterministic()) {
      verdict = Verdict.CORRECT_NOT_DETERMINISTIC;
      message = "The language is right, but this is not a DFA: " + choice(machine) + ".";
    } else {
      Machine dfa = machine.declaredDfa();
      if (!dfa.facts().isMinimal()) {
        verdict = Verdict.CORRECT_NOT_MINIMAL;
        message = "The language is right, but " + surplus(dfa) + ".";
      }
    }
    return new Judgement(verdict, message + notes, states, null, null, null, warnings);
  }

  private String mistakes(Comparison comparison) {
    Alphabet alphabet = comparison.alphabet();
    List<String> accepted = comparison.onlyRight();
    List<String> rejected = comparison.onlyLeft();
    List<String> parts = new ArrayList<>();
    if (accepted != null) {
      parts.add("accepts " + show(accepted, reference.alphabet()) + ", which it should reject");
    }
    if (rejected != null) {
      parts.add("rejects " + show(rejected, reference.alphabet()) + ", which it should accept");
    }
    int expected = reference.alphabet().size();
    int extra = openAlphabet ? 0 : alphabet.size() - expected;
    return "Your automaton "
        + String.join(", and ", parts)
        + "."
        + (extra > 0 && accepted != null && !reference.alphabet().symbols().containsAll(accepted)
            ? " The alphabet of the task does not have "
                + Prose.list(
                    extra,
                    index ->
                        (Symbols.isCharacter(alphabet.symbols().get(expected + index))
                                ? ""
                                : "the single symbol ")
                            + alphabet.show(expected + index),
                    "or")
                + "."
            : "");
  }

  private static String show(List<String> word, Alphabet alphabet) {
    return word.isEmpty() ? "the empty string" : alphabet.show(word);
  }

  private static @Nullable Witness witness(@Nullable List<String> word, Alphabet alphabet) {
    return word == null ? null : new Witness(word, alphabet.write(word));
  }

  /** The first place where a nondeterministic automaton has a choice. */
  static String choice(Machine machine) {
    var moves = machine.sampled().transitions();
    for (int state = 0; state < moves.stateCount(); state++) {
      if (moves.seek(state, 0) > moves.first(state)) {
        return machine.show(state) + " has an ε-move";
      }
      for (int edge = moves.first(state) + 1; edge < moves.end(state); edge++) {
        if (moves.symbol(edge) == moves.symbol(edge - 1)) {
          return machine.show(state)
              + " has several transitions on "
              + machine.alphabet().show(moves.symbol(edge));
        }
      }
    }
    return "it has several start states";
  }

  /** Done once, and not again for each submission. */
  private static Language determinized(Language language) {
    try {
      return Machine.minimal("reference", language, language.alphabet(), Budget.standard());
    } catch (LimitExceeded e) {
      // A comparison builds only the subsets that it needs, so it may still succeed.
      return language;
    }
  }

  private static boolean matchesOtherSymbols(Language regex) {
    Alphabet own = regex.alphabet();
    Alphabet wider = own.joinedWith(new Alphabet(List.of(own.symbols().fresh("other"))));
    Nfa graph = regex.over(wider, Budget.standard());
    for (int edge = 0; edge < graph.transitions().size(); edge++) {
      if (graph.transitions().symbol(edge) == own.size()) {
        return true;
      }
    }
    return false;
  }
}
