package nerode.practice;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.analysis.sections.Section;
import nerode.formats.LoadedFile;
import nerode.grading.Answer;
import nerode.grading.Verdict;
import nerode.model.Machine;
import nerode.model.MachineWriter;
import nerode.syntax.Quoting;
import nerode.text.Edit;
import nerode.text.Refusal;
import nerode.text.SourceText;

/**
 * A student's answers as one file to hand in, each under the name of its problem.
 *
 * @param warnings on each answer that cannot be read, or that the file gives another verdict
 */
public record AnswersFile(String text, List<String> warnings) {

  public static AnswersFile of(List<Attempt> attempts) {
    List<Attempt> given =
        attempts.stream().filter(attempt -> attempt.verdict() != Verdict.MISSING).toList();
    if (given.isEmpty()) {
      throw new Refusal("There are no answers to download yet");
    }
    String text = given.stream().map(AnswersFile::section).collect(joining("\n"));
    return new AnswersFile(
        text, given.stream().flatMap(attempt -> warning(attempt, text).stream()).toList());
  }

  private static Optional<String> warning(Attempt attempt, String text) {
    if (attempt.verdict() == Verdict.INVALID) {
      return Optional.of(
          name(attempt)
              + " cannot be read, so it is in the file only as comments, and earns nothing. Check says why.");
    }
    return keepsTheVerdict(attempt, text)
        ? Optional.empty()
        : Optional.of(
            "In this file, "
                + name(attempt)
                + " may be graded differently. Hand in that answer by itself too.");
  }

  /**
   * The student's own text if that will do, and otherwise its meaning, with the text in comments.
   */
  private static String section(Attempt attempt) {
    String original =
        attempt.text().lines().map(line -> ("# " + line).strip() + "\n").collect(joining());
    List<String> forms = new ArrayList<>();
    Answer answer = attempt.answer();
    if (answer != null && attempt.verdict() != Verdict.INVALID) {
      forms.addAll(asTyped(attempt));
      writtenOut(answer, attempt).forEach(form -> forms.add(form + original));
    }
    // A text with errors could spoil the reading of the other answers, so none of it is left live.
    forms.add("dfa " + name(attempt) + "\n# This answer could not be read.\n" + original);
    return forms.stream()
        .filter(form -> keepsTheVerdict(attempt, form))
        .findFirst()
        .orElse(forms.get(0));
  }

  /** Only for a text with one automaton: the names of others could clash with the next answer's. */
  private static List<String> asTyped(Attempt attempt) {
    LoadedFile source = attempt.source();
    if (source == null || source.imported() != null || source.snapshot().sections().size() != 1) {
      return List.of();
    }
    Section section = source.snapshot().sections().get(0).section();
    SourceText text = source.snapshot().text();
    String kind = section.isNfa() ? "nfa " : "dfa ";
    String named =
        section.heading() == null
            ? kind + name(attempt) + "\n" + text
            : text.apply(Edit.replace(section.title(), name(attempt))).toString();
    return List.of(named.endsWith("\n") ? named : named + "\n");
  }

  private static List<String> writtenOut(Answer answer, Attempt attempt) {
    Machine machine = answer.machine();
    String kind = machine.isNfa() ? "nfa " : "dfa ";
    String states = String.join("\n", MachineWriter.asList(machine)) + "\n";
    if (!answer.picked().isDefined()) {
      return List.of(kind + name(attempt) + "\n" + states);
    }
    String definition = "dfa " + name(attempt) + " = ";
    if (answer.isRegex()) {
      String regex = definition + "/" + answer.expression() + "/\n";
      return List.of(regex, regex + MachineWriter.alphabet(machine.alphabet()) + "\n");
    }
    // It stays an expression, since that counts.
    String value = Quoting.name(attempt.problem().name() + "_value");
    return List.of(definition + value + "\n" + kind + value + "\n" + states);
  }

  private static boolean keepsTheVerdict(Attempt attempt, String text) {
    return attempt.isJudgedLike(new Attempt(attempt.problem(), text));
  }

  private static String name(Attempt attempt) {
    return Quoting.name(attempt.problem().name());
  }
}
