package nerode.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.automata.Budget;
import nerode.automata.LimitExceeded;
import nerode.automata.Limits;
import nerode.automata.Nfa;
import nerode.formats.LoadedFile;
import nerode.formats.PickedAutomaton;
import nerode.formats.common.Warning;
import nerode.grading.Judgement.Witness;
import nerode.model.Alphabet;
import nerode.model.Comparison;
import nerode.model.Language;
import nerode.model.Machine;
import nerode.syntax.Quoting;
import nerode.syntax.Setting.Requirement;
import nerode.syntax.Symbols;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * A reference's language, and the one place where an answer gets its verdict. Any thread may use
 * it.
 */
public final class AnswerKey {
  private static final int MOST_WARNINGS = 5;

  /** Enough for some 50,000 sets. A larger DFA would only slow the comparisons down. */
  private static final long STEPS_TO_DETERMINIZE = Limits.STEPS / 5;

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

  /** The minimal DFA, unless that is too large. */
  Language language() {
    return reference;
  }

  /**
   * A file by itself, with no assignment to say what is required.
   *
   * @param pick the name of the automaton; null for the first
   * @throws LimitExceeded if it is too large to decide
   */
  public Judgement judge(LoadedFile source, @Nullable String pick) {
    if (source.imported() == null && source.snapshot().sections().isEmpty()) {
      return Judgement.invalid("The file contains no automaton.");
    }
    PickedAutomaton picked =
        RegexAnswers.asNfaIfTooLarge(source.pick(pick), source, pick, reference.alphabet());
    Judgement judgement = judge(Answer.asWritten(picked), Requirements.WITHOUT_ASSIGNMENT);
    if (pick != null || picked.all().size() < 2 || judgement.verdict() == Verdict.INVALID) {
      return judgement;
    }
    return judgement.adding(
        " The file has the automata "
            + Quoting.names(picked.all())
            + ", and the first was graded.");
  }

  /**
   * @throws LimitExceeded if it is too large to decide
   */
  Judgement judge(Answer answer, Requirements requirements) {
    PickedAutomaton picked = answer.picked();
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
    if (OutputGrading.applies(reference, machine)) {
      return OutputGrading.judge(reference, answer, requirements, warnings(picked));
    }
    Comparison comparison = Comparison.ofLanguages(reference, machine, Budget.standard());
    boolean isRight = comparison.isEqual();
    Map<Requirement, String> unmet = requirements.unmetBy(answer, isRight);
    List<String> warnings = warnings(picked);
    return new Judgement(
        isRight ? verdictOnRightLanguage(machine, unmet) : Verdict.WRONG,
        (isRight ? requirements.sentenceOnRightLanguage(answer, unmet) : mistakes(comparison))
            + (mayBeMisread(answer, isRight, warnings)
                ? " It may have been misread: " + warnings.get(0) + "."
                : ""),
        machine.states().size(),
        witness(comparison.witness()),
        witness(comparison.onlyRight()),
        witness(comparison.onlyLeft()),
        warnings,
        unmet);
  }

  private static Verdict verdictOnRightLanguage(Machine machine, Map<Requirement, String> unmet) {
    if (unmet.containsKey(Requirement.MINIMAL)) {
      return Verdict.CORRECT_NOT_MINIMAL;
    }
    return unmet.containsKey(Requirement.DFA) && !machine.isDeterministic()
        ? Verdict.CORRECT_NOT_DETERMINISTIC
        : Verdict.CORRECT;
  }

  private static List<String> warnings(PickedAutomaton picked) {
    if (picked.warnings().isEmpty() && picked.doubts().isEmpty()) {
      return List.of();
    }
    return Stream.concat(
            picked.warnings().stream().map(Warning::message),
            picked.doubts().stream().map(Diagnostic::message))
        .distinct()
        .limit(MOST_WARNINGS)
        .toList();
  }

  private String mistakes(Comparison comparison) {
    List<String> accepted = comparison.onlyRight();
    List<String> rejected = comparison.onlyLeft();
    List<String> parts = new ArrayList<>();
    if (accepted != null) {
      parts.add("accepts " + show(accepted) + ", which it should reject");
    }
    if (rejected != null) {
      parts.add("rejects " + show(rejected) + ", which it should accept");
    }
    boolean hasForeignSymbol =
        !openAlphabet && accepted != null && !reference.alphabet().symbols().containsAll(accepted);
    return "Your automaton "
        + String.join(", and ", parts)
        + "."
        + (hasForeignSymbol ? foreignSymbols(comparison.alphabet()) : "");
  }

  private String foreignSymbols(Alphabet joined) {
    int first = reference.alphabet().size();
    return " The alphabet of the task does not have "
        + Prose.list(
            joined.size() - first,
            index ->
                (Symbols.isCharacter(joined.symbols().get(first + index))
                        ? ""
                        : "the single symbol ")
                    + joined.show(first + index),
            "or")
        + ".";
  }

  private String show(List<String> word) {
    return word.isEmpty() ? "the empty string" : reference.alphabet().show(word);
  }

  /** In the task's own spelling, a label taken for one symbol cannot pass for a string. */
  private @Nullable Witness witness(@Nullable List<String> word) {
    return word == null ? null : new Witness(word, reference.alphabet().write(word));
  }

  /** Done once, and not again for each submission. */
  private static Language determinized(Language language) {
    if (language instanceof Machine machine && machine.hasOutputs()) {
      return machine;
    }
    boolean isDfa = language instanceof Machine machine && machine.isDeterministic();
    Machine minimal =
        Budget.standard()
            .attempt(
                isDfa ? Limits.STEPS : STEPS_TO_DETERMINIZE,
                work -> Machine.minimal("reference", language, language.alphabet(), work));
    // A comparison needs no DFA, so it may still succeed.
    return minimal == null ? language : minimal;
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

  /** A regex that is right in either notation is right, so its notation leaves nothing to check. */
  static boolean mayBeMisread(Answer answer, boolean isRight, List<String> warnings) {
    return !warnings.isEmpty() && !(isRight && answer.expression() != null);
  }
}
