package nerode.practice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nerode.analysis.Lookup;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.diagnostics.Severity;
import nerode.analysis.sections.Rubric;
import nerode.automata.Budget;
import nerode.grading.Exercise;
import nerode.model.Machine;
import nerode.model.MachineWriter;
import nerode.model.OutputsIgnored;
import nerode.syntax.Quoting;
import nerode.syntax.Setting;
import nerode.syntax.Setting.Requirement;
import nerode.text.Ids;
import nerode.text.Refusal;

/**
 * The problems that a student practises on. A sheet's text is itself an assignment, so that it is
 * read, and its answers are judged, by the code that grades.
 */
public record Sheet(List<Exercise> problems) {
  /** What the page opens. */
  private static final int LARGEST_MEGABYTES = 2;

  private static final int MOST_PROBLEMS = 200;

  /** Starts the last line. A changed letter in a link may still inflate, to another goal. */
  private static final String CHECKSUM = "# checksum ";

  public Sheet {
    if (problems.isEmpty()) {
      throw new Refusal(
          "There is no problem in this file. Give each problem's automaton the lines "
              + Setting.Kind.POINTS.example()
              + " and "
              + Setting.Kind.PROMPT.example());
    } else if (problems.size() > MOST_PROBLEMS) {
      throw new Refusal("A practice sheet has at most " + MOST_PROBLEMS + " problems");
    }
    problems.forEach(problem -> OutputsIgnored.refuse(problem.language(), "a practice sheet"));
  }

  /** From an assignment, or from a sheet's own text. It refuses what grading would refuse. */
  public static Sheet of(Snapshot assignment) {
    refuseAny(
        "The assignment has errors",
        assignment.shown().stream().filter(each -> each.severity() == Severity.ERROR));
    List<Exercise> problems = new ArrayList<>();
    for (AnalyzedSection automaton : assignment.automata()) {
      Rubric rubric = Rubric.of(automaton.section());
      if (rubric != null) {
        refuseAny(
            Quoting.name(automaton.name()) + " may not have the language that was meant",
            assignment.doubtsAbout(automaton).stream());
        problems.add(new Exercise(Lookup.machine(automaton), rubric));
      }
    }
    return new Sheet(problems);
  }

  public Exercise problem(String name) {
    return problems.stream()
        .filter(problem -> problem.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new Refusal("The sheet has no problem " + Quoting.name(name)));
  }

  /** Of the teacher's words it has only the problems' names, their prompts and the symbols. */
  public String text(Budget budget) {
    String text = problems.stream().map(problem -> section(problem, budget)).collect(joining("\n"));
    if (text.getBytes(UTF_8).length > LARGEST_MEGABYTES << 20) {
      throw new Refusal(
          "The minimal DFAs of the problems take more than %d MB, which is too much for a sheet"
              .formatted(LARGEST_MEGABYTES));
    }
    return text + CHECKSUM + checksum(text) + "\n";
  }

  /** FNV-1a over the UTF-16 units, in base 36. The page works out the same. */
  private static String checksum(String text) {
    int hash = 0x811c9dc5;
    for (int at = 0; at < text.length(); at++) {
      hash = (hash ^ text.charAt(at)) * 0x01000193;
    }
    return Long.toString(hash & 0xFFFFFFFFL, 36);
  }

  /** What the teacher should know before handing it out. */
  public List<String> notes() {
    List<String> silent =
        problems.stream()
            .filter(problem -> problem.rubric().prompt().isBlank())
            .map(Exercise::name)
            .toList();
    String warning =
        "This is for practice, not for exams: someone who decodes the sheet can find the solutions.";
    return silent.isEmpty()
        ? List.of(warning)
        : List.of(
            "There is no prompt line in "
                + Quoting.names(silent)
                + ", so the sheet does not say what is asked there.",
            warning);
  }

  /** The minimal DFA is the same, state for state, however the teacher wrote the language. */
  static Machine goal(Exercise problem, Budget budget) {
    return Machine.minimal(problem.name(), problem.language(), problem.alphabet(), budget);
  }

  private static String section(Exercise problem, Budget budget) {
    Machine goal = goal(problem, budget.renewed());
    List<String> lines = new ArrayList<>(List.of(MachineWriter.heading(goal), "points: 1"));
    lines.addAll(settings(problem.rubric()));
    lines.addAll(MachineWriter.asList(goal));
    String text = String.join("\n", lines) + "\n";
    Snapshot reread = Snapshot.of(text, "sheet.dfa");
    refuseAny(
        goal.label() + " cannot be put on a sheet",
        reread.shown().stream().filter(each -> each.severity() == Severity.ERROR));
    // Odd symbols are all that can raise a doubt here, and the teacher has settled those.
    String allowed =
        reread.doubtsAbout(reread.automata().get(0)).stream()
            .map(doubt -> Ids.of(doubt.code()))
            .distinct()
            .collect(joining(", "));
    return allowed.isEmpty() ? text : text + "allow: " + allowed + "\n";
  }

  private static List<String> settings(Rubric rubric) {
    List<String> lines = new ArrayList<>();
    if (!rubric.prompt().isEmpty()) {
      lines.add("prompt: " + Quoting.quoted(rubric.prompt()));
    }
    lines.add("require: " + requirements(rubric.required(), rubric.mostStates()));
    if (!rubric.absolute().isEmpty()) {
      lines.add("must: " + requirements(rubric.absolute(), rubric.absoluteMostStates()));
    }
    lines.add("hints: " + Ids.of(rubric.hints()));
    return lines;
  }

  private static String requirements(Set<Requirement> listed, int mostStates) {
    return listed.stream()
        .map(each -> each == Requirement.STATES ? "at most " + mostStates : Ids.of(each))
        .collect(joining(", "));
  }

  private static void refuseAny(String why, Stream<Diagnostic> diagnostics) {
    Optional<String> first = Diagnostic.first(diagnostics);
    if (first.isPresent()) {
      throw new Refusal(why + ". " + first.get());
    }
  }
}
