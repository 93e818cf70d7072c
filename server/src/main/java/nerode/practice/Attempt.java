package nerode.practice;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import nerode.analysis.Snapshot;
import nerode.automata.Budget;
import nerode.automata.LimitExceeded;
import nerode.formats.LoadedFile;
import nerode.formats.common.ImportOptions;
import nerode.formats.common.OptionNames;
import nerode.grading.Answer;
import nerode.grading.Exercise;
import nerode.grading.Judgement;
import nerode.grading.ProblemScore;
import nerode.grading.Verdict;
import nerode.model.Machine;
import nerode.model.SmallestRepair;
import nerode.syntax.Quoting;
import nerode.syntax.Setting.Hint;
import nerode.syntax.Setting.Requirement;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/** A student's text, read and judged as an answer to one problem. */
public final class Attempt {
  private final Exercise problem;
  private final String text;
  private @Nullable LoadedFile source;
  private @Nullable String automaton;
  private @Nullable Answer answer;
  private final Judgement judgement;

  /** A counterexample as it is typed into the diagram of the student's automaton. */
  public record Counterexample(String automaton, String input, boolean shouldAccept) {}

  /** Help beyond the verdict, with the states to mark. */
  public record Help(String message, List<String> states) {}

  /** The text may be in any format that is graded. */
  public Attempt(Exercise problem, String text) {
    this.problem = problem;
    this.text = text;
    judgement = readAndJudge();
  }

  public Verdict verdict() {
    return judgement.verdict();
  }

  /** Whether it would earn all the points. */
  public boolean isRight() {
    return verdict().hasTheLanguage() && judgement.unmet().isEmpty();
  }

  public List<Requirement> unmet() {
    return List.copyOf(judgement.unmet().keySet());
  }

  public String message() {
    boolean namesUnmet = verdict() != Verdict.WRONG || judgement.unmet().isEmpty();
    return Judgement.forAStudent(judgement.message())
        + (namesUnmet ? "" : " Also, " + String.join("; and ", judgement.unmet().values()) + ".");
  }

  /** The run of each counterexample, as a sentence. */
  public List<String> runs() {
    return new ProblemScore(problem, null, answer, judgement, BigDecimal.ZERO, null, List.of())
        .runs();
  }

  /**
   * Null also where the diagram would tell another story: it draws no other tool's text, and does
   * not know that an {@code else} takes in the problem's symbols.
   */
  public @Nullable Counterexample counterexample(Budget budget) {
    List<String> word = judgement.witnessSymbols();
    Machine drawn =
        source == null || source.imported() != null ? null : source.pick(automaton).machine();
    if (word == null || drawn == null) {
      return null;
    }
    boolean shouldAccept = word.equals(judgement.wronglyRejectedSymbols());
    return drawn.run(word, budget).accepted() == shouldAccept
        ? null
        : new Counterexample(drawn.name(), drawn.alphabet().write(word), shouldAccept);
  }

  /**
   * @throws Refusal if the sheet does not allow it
   */
  public Help help(Hint wanted) {
    if (wanted == Hint.NONE || wanted.compareTo(problem.rubric().hints()) > 0) {
      throw new Refusal("The sheet does not allow this hint");
    }
    SmallestRepair repair =
        answer == null || verdict() != Verdict.WRONG ? null : problem.score(answer).repair();
    if (answer == null || repair == null) {
      return new Help("Hints are for an automaton with states and the wrong language.", List.of());
    } else if (repair.edits() == null) {
      return new Help(
          "No single edit was found that makes it right, so no state can be pointed out.",
          List.of());
    } else if (wanted == Hint.DISTANCE) {
      return new Help(repair.summary() + ".", List.of());
    }
    List<String> states = new ArrayList<>(repair.suspects());
    states.removeAll(answer.implicitStates());
    String where = states.isEmpty() ? "" : " Look at " + Quoting.names(states) + ".";
    return new Help(repair.summary() + "." + where, states);
  }

  Exercise problem() {
    return problem;
  }

  String text() {
    return text;
  }

  /** Null for a bare regex, and for what cannot be read. */
  @Nullable LoadedFile source() {
    return source;
  }

  @Nullable Answer answer() {
    return answer;
  }

  /** Whether another text has all that a score depends on in common with this one. */
  boolean isJudgedLike(Attempt other) {
    return verdict() == other.verdict()
        && unmet().equals(other.unmet())
        && Objects.equals(judgement.witnessSymbols(), other.judgement.witnessSymbols());
  }

  private Judgement readAndJudge() {
    if (text.isBlank()) {
      return Judgement.missing("There is no answer yet. Draw, type or paste one.");
    }
    try {
      answer = Answer.ofBareRegex(problem.name(), text, problem);
      if (answer == null) {
        answer = readAutomaton();
      }
      return problem.judge(answer);
    } catch (IOException | Refusal | LimitExceeded e) {
      return Judgement.failed(e);
    }
  }

  private Answer readAutomaton() throws IOException {
    LoadedFile file =
        LoadedFile.read(
                new ByteArrayInputStream(text.getBytes(UTF_8)),
                new Snapshot.Options(
                    problem.rubric().requires(Requirement.NFA) ? "answer.nfa" : "answer.dfa"),
                ImportOptions.DEFAULT)
            .started(OptionNames.PLAIN);
    List<String> all = file.pick(null).all();
    if (all.size() > 1) {
      List<String> named = all.stream().filter(problem.name()::equalsIgnoreCase).toList();
      if (named.size() != 1) {
        throw new Refusal(
            "The text has the automata %s. Give the name %s to the one that is your answer"
                .formatted(Quoting.names(all), Quoting.name(problem.name())));
      }
      automaton = named.get(0);
    }
    source = file;
    return Answer.of(problem.name(), file, automaton, problem);
  }
}
