package nerode.grading.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import nerode.grading.Answer;
import nerode.grading.ProblemScore;
import nerode.text.Prose;

/** The part of a page that shows one answer: the verdict, the automaton and the evidence. */
final class AnswerSections {
  private static final int MOST_EDITS = 30;
  private static final int LONGEST_EXPRESSION = 2_000;

  private final AnswerPictures pictures = new AnswerPictures();

  Html forItsStudent(ProblemScore score, List<String> comments) {
    return Html.of(
        "<section><h2>$ <span class=\"score $\">$ of $</span></h2>\n<p>$</p>\n$$</section>\n",
        score.problem().name(),
        shade(score),
        score.score(),
        score.problem().maxScore(),
        score.message(),
        comments(comments),
        evidence(score, score.editsForTheStudent()));
  }

  Html forTheTeacher(String heading, Html students, ProblemScore score) {
    return Html.of(
        "<section><h3>$</h3>\n$<p>$</p>\n$</section>\n",
        heading,
        students,
        score.judgement().message(),
        evidence(score, score.repair() == null ? List.of() : score.repair().sentences()));
  }

  static Html comments(List<String> lines) {
    return lines.isEmpty()
        ? Html.NONE
        : Html.of(
            "<p class=\"comment\"><b>From your teacher:</b>$</p>\n",
            lines.stream().map(line -> Html.of("<br>$", line)));
  }

  /** The name of a class in the style sheet. */
  static String shade(ProblemScore score) {
    if (score.score().signum() == 0
        && !(score.isFull() && score.problem().maxScore().signum() == 0)) {
      return "bad";
    }
    return score.score().compareTo(score.problem().maxScore()) >= 0 ? "good" : "part";
  }

  private Html evidence(ProblemScore score, List<String> edits) {
    List<String> suspects = edits.isEmpty() ? List.of() : requireNonNull(score.repair()).suspects();
    Answer answer = score.answer();
    return Html.of(
        "$$$",
        answer == null ? Html.NONE : picture(answer, suspects),
        Html.list(score.runs()),
        repair(edits));
  }

  private Html picture(Answer answer, List<String> marked) {
    String expression = answer.expression();
    return expression != null
        ? Html.of("<p><code>$</code></p>", Prose.shorten(expression, LONGEST_EXPRESSION))
        : pictures.of(answer.asDrawn(), answer.places(), marked);
  }

  private static Html repair(List<String> edits) {
    if (edits.size() > MOST_EDITS) {
      return Html.of("<p>To make it right takes $.</p>", Prose.count(edits.size(), "edit"));
    }
    return edits.isEmpty() ? Html.NONE : Html.of("<p>To make it right:</p>$", Html.list(edits));
  }
}
