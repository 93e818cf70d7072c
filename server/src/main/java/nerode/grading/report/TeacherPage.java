package nerode.grading.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nerode.grading.Answer;
import nerode.grading.Judgement;
import nerode.grading.ProblemScore;
import nerode.grading.Verdict;
import nerode.grading.course.ClassResults;
import nerode.grading.course.Concern;
import nerode.grading.course.Decision;
import nerode.grading.course.StudentResult;

/** What there is to look at, the scores, and the wrong answers grouped by language. */
record TeacherPage(ClassResults results, PagePaths paths, AnswerSections sections) {
  String markup() {
    String title = results.assignment().title();
    ClassReport report = new ClassReport(results);
    return Html.page(
        title,
        Html.of(
            "<h1>$</h1>\n<p>$ $</p>\n$$$$",
            title,
            report.summary(),
            report.layout(),
            results.notes().stream().map(note -> Html.of("<p class=\"warning\">$</p>\n", note)),
            toLookAt(report.flagged()),
            scores(),
            IntStream.range(0, results.assignment().problems().size()).mapToObj(this::mistakes)));
  }

  private Html toLookAt(List<StudentResult> flagged) {
    if (flagged.isEmpty()) {
      return Html.NONE;
    }
    return Html.of(
        """
        <h2>Look at these</h2>
        <p>To settle one, paste a row below it into a CSV file whose first line is <code>$</code>.
        Then grade again with <code>--decisions</code> and that file.
        The code in brackets tells if the work changes later.</p>
        $""",
        Decision.HEADER,
        flagged.stream()
            .map(
                result ->
                    Html.of(
                        "<section><h3>$</h3>\n$</section>\n",
                        link(result),
                        Html.list(
                            result.concerns().stream().distinct().map(this::concern).toList()))));
  }

  private Html concern(Concern concern) {
    return Html.of(
        "$$",
        concern.text(),
        concern.choices().stream()
            .map(
                choice ->
                    Html.of(
                        "\n<div class=\"choice\"><span class=\"quiet\">$:</span> <code>$</code></div>",
                        choice.effect(),
                        choice.decision().row())));
  }

  private Html scores() {
    boolean hasDecided =
        results.students().stream()
            .flatMap(result -> result.decisions().stream())
            .anyMatch(decision -> decision.score() != null);
    return Html.of(
        "<h2>Scores</h2>\n<div class=\"scroll\"><table>\n<tr><th>Student</th>$<th>Total</th></tr>\n$</table></div>\n$",
        results.assignment().problemNames().stream().map(name -> Html.of("<th>$</th>", name)),
        results.students().stream().map(this::row),
        hasDecided ? new Html("<p class=\"quiet\">* You set this score.</p>\n") : Html.NONE);
  }

  private Html row(StudentResult result) {
    return Html.of(
        "<tr><td>$$</td>$<td><b>$</b>$</td></tr>\n",
        link(result),
        result.student().isLate() ? new Html(" <span class=\"quiet\">late</span>") : Html.NONE,
        result.problems().stream().map(score -> cell(score, result)),
        result.hasAScore() ? result.score() : "–",
        result.isDecided("") ? "*" : "");
  }

  private static Html cell(ProblemScore score, StudentResult result) {
    boolean isDecided = result.isDecided(score.problem().name());
    return Html.of(
        "<td class=\"$\" title=\"$\">$$</td>",
        AnswerSections.shade(score),
        score.verdict().id(),
        score.verdict() == Verdict.MISSING && !isDecided ? "–" : score.score(),
        isDecided ? "*" : "");
  }

  private Html link(StudentResult result) {
    return Html.of("<a href=\"$\"><bdi>$</bdi></a>", paths.of(result), result.student().label());
  }

  /** The wrong answers to one problem, the commonest language first. */
  private Html mistakes(int problem) {
    List<List<StudentResult>> groups = byLanguage(problem);
    groups.sort(Comparator.comparingInt(group -> -group.size()));
    return groups.isEmpty()
        ? Html.NONE
        : Html.of(
            "<h2>Wrong answers to $</h2>\n$",
            results.assignment().problems().get(problem).name(),
            groups.stream().map(group -> mistake(group, problem)));
  }

  private Html mistake(List<StudentResult> group, int problem) {
    boolean isAlone = group.size() == 1;
    return sections.forTheTeacher(
        isAlone ? "1 student" : group.size() + " students, with the same language",
        Html.of(
            "<p>$$$</p>",
            link(group.get(0)),
            group.stream().skip(1).map(result -> Html.of(", $", link(result))),
            isAlone ? "" : ". The first one's answer is shown."),
        group.get(0).problems().get(problem));
  }

  /** Equal languages have equal counterexamples, so few answers need to be compared. */
  private List<List<StudentResult>> byLanguage(int problem) {
    List<List<StudentResult>> groups = new ArrayList<>();
    Map<Object, List<List<StudentResult>>> byCounterexamples = new HashMap<>();
    for (StudentResult result : results.students()) {
      ProblemScore score = result.problems().get(problem);
      if (score.verdict() != Verdict.WRONG) {
        continue;
      }
      List<List<StudentResult>> alike =
          byCounterexamples.computeIfAbsent(counterexamples(score), key -> new ArrayList<>());
      List<StudentResult> group =
          alike.stream()
              .filter(each -> answer(each.get(0), problem).hasLanguageOf(answer(result, problem)))
              .findFirst()
              .orElseGet(ArrayList::new);
      if (group.isEmpty()) {
        alike.add(group);
        groups.add(group);
      }
      group.add(result);
    }
    return groups;
  }

  /** Symbols that the problem has not come in each student's own order, and so are left out. */
  private static Object counterexamples(ProblemScore score) {
    Judgement judgement = score.judgement();
    List<String> accepted = judgement.wronglyAcceptedSymbols();
    boolean isOwn = accepted != null && score.problem().alphabet().symbols().containsAll(accepted);
    return Arrays.asList(isOwn ? accepted : null, judgement.wronglyRejectedSymbols());
  }

  private static Answer answer(StudentResult result, int problem) {
    return requireNonNull(result.problems().get(problem).answer());
  }
}
