package nerode.grading.course;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import nerode.grading.Answer;
import nerode.grading.Judgement;
import nerode.grading.ProblemScore;
import nerode.grading.download.FileNames;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * Which of a student's answers to one problem counts. It is never chosen for being the better.
 *
 * @param chosen null if only the teacher can say
 * @param explanation empty if there was only one
 */
record Selection(@Nullable Candidate chosen, ProblemScore score, String explanation) {
  /** Each takes a repair search, and nobody hands in more in earnest. */
  static final int MOST_CANDIDATES = 8;

  /** Each is compared with each, and a zip may have thousands. */
  private static final int MOST_ATTEMPTS = 100;

  /**
   * @param all at least one
   */
  static Selection among(List<Candidate> all, FileNames names, Function<Candidate, String> label) {
    if (all.size() == 1) {
      return new Selection(all.get(0), all.get(0).score(), "");
    }
    String several =
        "%s has %d answers: %s."
            .formatted(
                all.get(0).problem().name(),
                all.size(),
                Prose.list(all.stream().map(label).toList()));
    List<Candidate> latest =
        preferring(
            all,
            each ->
                all.stream()
                    .limit(MOST_ATTEMPTS)
                    .noneMatch(next -> names.replaces(next.upload(), each.upload())));
    Map<Candidate, ProblemScore> scores = new LinkedHashMap<>();
    latest.stream().limit(MOST_CANDIDATES).forEach(each -> scores.put(each, each.score()));
    Function<Candidate, ProblemScore> scoreOf =
        each -> scores.computeIfAbsent(each, Candidate::score);
    List<Candidate> answers =
        preferring(List.copyOf(scores.keySet()), each -> !isANote(each, scoreOf.apply(each)));
    List<Candidate> named = preferring(answers, each -> each.match().isByName());
    Candidate first = named.get(0);
    ProblemScore score = scoreOf.apply(first);
    if (latest.size() > MOST_CANDIDATES
        || named.stream().map(scoreOf).anyMatch(other -> differ(score, other))) {
      Judgement none = Judgement.invalid(several + " Hand in just one.");
      return new Selection(
          null,
          ProblemScore.ungraded(first.problem(), null, none),
          several + " They differ, so none is graded.");
    }
    String why = why(label.apply(first), latest.size(), answers.size(), named.size());
    return new Selection(first, score, several + " " + why);
  }

  /** From how many were left after each step. */
  private static String why(String chosen, int latest, int answers, int named) {
    if (latest == 1) {
      return "The resubmission, " + chosen + ", is graded.";
    } else if (answers == 1) {
      return "Only " + chosen + " has an automaton in it, and it is graded.";
    }
    return named == 1
        ? "Only " + chosen + " has the problem's name, and it is graded."
        : "They score the same.";
  }

  /** All of them, if none passes. */
  private static List<Candidate> preferring(List<Candidate> all, Predicate<Candidate> test) {
    List<Candidate> passing = all.stream().filter(test).toList();
    return passing.isEmpty() ? all : passing;
  }

  /** A text file with no automaton in it came with the answer. */
  private static boolean isANote(Candidate candidate, ProblemScore score) {
    Answer answer = score.answer();
    return candidate.upload().mayBeText()
        && (answer == null || !answer.symbolsOutside(candidate.problem().alphabet()).isEmpty());
  }

  private static boolean differ(ProblemScore one, ProblemScore other) {
    return one.score().compareTo(other.score()) != 0 || one.verdict() != other.verdict();
  }
}
