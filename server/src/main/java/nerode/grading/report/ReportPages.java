package nerode.grading.report;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.LimitExceeded;
import nerode.automata.Minimizer;
import nerode.grading.Answer;
import nerode.grading.Assignment;
import nerode.grading.ProblemScore;
import nerode.grading.StudentResult;
import nerode.grading.Verdict;
import nerode.model.Alphabet;
import nerode.model.Machine;
import nerode.text.Prose;

/**
 * The teacher's page, and one for each student that tells nothing of the reference or of other
 * students. Each stands alone, with no script.
 */
public final class ReportPages {
  public static final String INDEX = "index.html";
  public static final String STUDENTS = "students";

  private static final int MOST_EDITS = 30;
  private static final String PAGE =
      """
      <!doctype html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <title>$</title>
      <style>
      :root { color-scheme: light dark; --line: #8885; --good: #2a9d5c30; --part: #e0a41f38; --bad: #e0484830 }
      body { font: 16px/1.5 system-ui, sans-serif; max-width: 52rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
      h1, h2, h3 { line-height: 1.2 } h2 { margin-top: 2.5rem }
      section { border: 1px solid var(--line); border-radius: 8px; padding: 0 1rem; margin: 1rem 0; break-inside: avoid }
      section h2, section h3 { margin-top: 1rem }
      .scroll { overflow-x: auto } table { border-collapse: collapse; overflow-wrap: normal }
      th, td { padding: .25rem .75rem; border-bottom: 1px solid var(--line); text-align: right }
      th:first-child, td:first-child { text-align: left }
      .good { background: var(--good) } .part { background: var(--part) } .bad { background: var(--bad) }
      .score { float: right; border-radius: 6px; padding: .1rem .6rem; font-size: 1rem } .quiet { opacity: .7 }
      svg { display: block; max-width: 100%; height: auto; margin: 1rem auto }
      .paper { display: none } path, rect { stroke: currentColor } rect.marked { fill: var(--part) }
      polygon, text { fill: currentColor }
      </style>
      $
      </html>
      """;

  private final ClassReport report;
  private final List<StudentResult> results;
  private final List<String> paths = new ArrayList<>();
  private final AnswerPictures pictures = new AnswerPictures();

  public ReportPages(ClassReport report) {
    this.report = report;
    results = report.results();
    Set<String> taken = new HashSet<>();
    for (StudentResult result : results) {
      // Safe on every system, whatever the name holds. Windows keeps some names for devices.
      String plain =
          Normalizer.normalize(result.student().label(), Normalizer.Form.NFKD)
              .toLowerCase(Locale.ROOT)
              .replaceAll("\\p{M}", "")
              .replaceAll("[^a-z0-9]+", "-");
      String name =
          plain
              .substring(Math.max(0, plain.length() - 60))
              .replaceAll("^-|-$", "")
              .replaceFirst("^(|con|prn|aux|nul|com\\d|lpt\\d)$", "student$1");
      String free = name;
      for (int number = 2; !taken.add(free); number++) {
        free = name + "-" + number;
      }
      paths.add(STUDENTS + "/" + free + ".html");
    }
  }

  public String path(int student) {
    return paths.get(student);
  }

  public String student(int student) {
    StudentResult result = results.get(student);
    String title = report.assignment().title() + ": " + result.student().name();
    return Html.of(
            PAGE,
            title,
            Html.of(
                "<h1>$</h1>\n<p>$ of $ points.</p>\n$",
                title,
                result.score(),
                report.assignment().maxScore(),
                result.marks().stream()
                    .map(
                        mark ->
                            section(
                                Html.of("<h2>$ $</h2>", mark.problem().name(), score(mark)),
                                mark,
                                mark.editsForTheStudent(),
                                Html.NONE))))
        .markup();
  }

  public String teacher() {
    Assignment assignment = report.assignment();
    List<Html> toLookAt =
        students()
            .filter(student -> !results.get(student).toLookAt().isEmpty())
            .map(
                student -> Html.of("$$", link(student), Html.list(results.get(student).toLookAt())))
            .toList();
    Html scores =
        Html.of(
            "<div class=\"scroll\"><table>\n<tr><th>Student</th>$<th>Total</th></tr>\n$</table></div>",
            assignment.problems().stream().map(problem -> Html.of("<th>$</th>", problem.name())),
            students().map(this::row));
    return Html.of(
            PAGE,
            assignment.title(),
            Html.of(
                "<h1>$</h1>\n<p>$</p>\n$<h2>Scores</h2>\n$\n$",
                assignment.title(),
                report.summary(),
                toLookAt.isEmpty()
                    ? Html.NONE
                    : Html.of("<h2>Look at these</h2>\n$", Html.list(toLookAt)),
                scores,
                IntStream.range(0, assignment.problems().size()).mapToObj(this::mistakes)))
        .markup();
  }

  private Stream<Integer> students() {
    return IntStream.range(0, results.size()).boxed();
  }

  private Html link(int student) {
    return Html.of(
        "<a href=\"$\"><bdi>$</bdi></a>", path(student), results.get(student).student().label());
  }

  private Html row(int student) {
    StudentResult result = results.get(student);
    return Html.of(
        "<tr><td>$$</td>$<td><b>$</b></td></tr>\n",
        link(student),
        result.student().isLate() ? new Html(" <span class=\"quiet\">late</span>") : Html.NONE,
        result.marks().stream()
            .map(
                mark ->
                    Html.of(
                        "<td class=\"$\" title=\"$\">$</td>",
                        shade(mark),
                        mark.verdict().id(),
                        mark.verdict() == Verdict.MISSING ? "–" : mark.score())),
        result.score());
  }

  /** The wrong answers to one problem, the commonest language first. */
  private Html mistakes(int problem) {
    Map<Object, List<Integer>> byLanguage = new LinkedHashMap<>();
    IntFunction<ProblemScore> markOf = student -> results.get(student).marks().get(problem);
    students()
        .filter(student -> markOf.apply(student).verdict() == Verdict.WRONG)
        .forEach(
            student ->
                byLanguage
                    .computeIfAbsent(language(markOf.apply(student)), key -> new ArrayList<>())
                    .add(student));
    return byLanguage.isEmpty()
        ? Html.NONE
        : Html.of(
            "<h2>Wrong answers to $</h2>\n$",
            report.assignment().problems().get(problem).name(),
            byLanguage.values().stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .map(
                    group -> {
                      ProblemScore shown = markOf.apply(group.get(0));
                      return section(
                          Html.of(
                              "<h3>$</h3>",
                              group.size() == 1
                                  ? "1 student"
                                  : group.size() + " students, with the same language"),
                          shown,
                          shown.repair() == null ? List.of() : shown.repair().sentences(),
                          Html.of(
                              "<p>$$</p>",
                              group.stream()
                                  .map(
                                      student ->
                                          Html.of(
                                              student.equals(group.get(0)) ? "$" : ", $",
                                              link(student))),
                              group.size() == 1 ? "" : ". The first one's answer is shown."));
                    }));
  }

  /**
   * Equal for two answers exactly if they accept the same strings, unless one is too large to tell.
   */
  private static Object language(ProblemScore mark) {
    Machine machine = requireNonNull(requireNonNull(mark.answer()).picked().machine());
    Alphabet alphabet = Alphabet.inCodePointOrder(machine.alphabet().symbols());
    try {
      Budget budget = Budget.standard();
      Dfa minimal = Minimizer.partial(machine.over(alphabet, budget).view(budget).toDfa(), budget);
      List<Object> key = new ArrayList<>(List.of(minimal.accepting));
      minimal
          .transitions()
          .forEach(
              (source, symbol, target) ->
                  key.add(List.of(source, alphabet.symbols().get(symbol), target)));
      return key;
    } catch (LimitExceeded limit) {
      return new Object();
    }
  }

  private Html section(Html heading, ProblemScore mark, List<String> repair, Html students) {
    Answer answer = mark.answer();
    Html picture =
        answer == null
            ? Html.NONE
            : answer.expression() != null
                ? Html.of("<p><code>$</code></p>", Prose.shorten(answer.expression(), 2_000))
                : pictures.of(
                    answer.asDrawn(),
                    answer.places(),
                    repair.isEmpty() ? List.of() : requireNonNull(mark.repair()).suspects());
    return Html.of(
        "<section>$\n$<p>$</p>\n$$$</section>\n",
        heading,
        students,
        mark.message(),
        picture,
        Html.list(mark.runs()),
        repair.isEmpty()
            ? Html.NONE
            : Html.of(
                "<p>To make it right:</p>$",
                Html.list(
                    repair.size() <= MOST_EDITS
                        ? repair
                        : List.of("It takes " + Prose.count(repair.size(), "edit") + "."))));
  }

  private static Html score(ProblemScore mark) {
    return Html.of(
        "<span class=\"score $\">$ of $</span>",
        shade(mark),
        mark.score(),
        mark.problem().maxScore());
  }

  private static String shade(ProblemScore mark) {
    return mark.isFull() ? "good" : mark.score().signum() > 0 ? "part" : "bad";
  }
}
