package nerode.grading.course;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import nerode.analysis.Lookup;
import nerode.automata.LimitExceeded;
import nerode.formats.LoadedFile;
import nerode.formats.common.ImportOptions;
import nerode.grading.Answer;
import nerode.grading.Assignment;
import nerode.grading.Exercise;
import nerode.grading.Judgement;
import nerode.grading.ProblemScore;
import nerode.grading.download.FileNames;
import nerode.grading.download.FileNames.Match;
import nerode.grading.download.Upload;
import nerode.syntax.Quoting;
import nerode.syntax.Setting.Requirement;
import nerode.text.DecodedText;
import nerode.text.Prose;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Sorts one student's files into possible answers and the rest, by their names alone. */
final class AnswerFinder {
  private static final Match BY_OWN_NAME = new Match(List.of(), true, true);
  private static final Match BY_OWN_NUMBER = new Match(List.of(), false, true);

  private final Assignment assignment;
  private final FileNames names;
  private final ImportOptions options;
  private final List<Candidate> candidates = new ArrayList<>();
  private final List<Stray> strays = new ArrayList<>();

  /** Why a file, or a part of it, has no sure place. */
  enum Reason {
    UNREADABLE,
    LOST_ZIP,
    NO_PROBLEM,
    SEVERAL_PROBLEMS,
    /** These matter only if a problem has no answer. */
    SPARE_AUTOMATA
  }

  /**
   * @param problems those that its name refers to
   * @param automata those that could be picked, where the file has several
   */
  record Stray(
      Upload upload, Reason reason, String text, List<Exercise> problems, List<String> automata) {}

  AnswerFinder(Assignment assignment, FileNames names, ImportOptions options) {
    this.assignment = assignment;
    this.names = names;
    this.options = options;
  }

  List<Candidate> candidates() {
    return candidates;
  }

  List<Stray> strays() {
    return strays;
  }

  void add(Upload upload) {
    boolean isReadme = upload.isReadme();
    int known = strays.size();
    Match match = isReadme ? BY_OWN_NAME : names.problemsOf(upload);
    List<Exercise> problems = match.problems().stream().map(this::problem).toList();
    try {
      if (upload.isZip()) {
        upload.content().read();
      }
      if (upload.isReadable() || upload.mayBeText()) {
        addAutomata(upload, match, problems);
      } else {
        String text = " is not graded, as its extension is not that of an automaton.";
        strays.add(new Stray(upload, Reason.UNREADABLE, upload.name() + text, problems, List.of()));
      }
    } catch (IOException | Refusal | LimitExceeded e) {
      addFailure(upload, match, problems, Judgement.failedUnlessOfMemory(e));
    }
    if (isReadme) {
      strays.subList(known, strays.size()).clear();
    }
  }

  /**
   * A file that the teacher says is a problem's answer.
   *
   * @return null if the file has no automaton of that name, or several and none is named
   */
  @Nullable Candidate picked(Exercise problem, Upload upload, @Nullable String automaton) {
    List<Candidate> known =
        candidates.stream()
            .filter(each -> each.problem() == problem && each.upload().equals(upload))
            .toList();
    if (automaton == null && known.size() == 1) {
      return known.get(0);
    }
    try {
      Candidate regex = automaton == null ? bareRegex(problem, upload, BY_OWN_NAME) : null;
      if (regex != null) {
        return regex;
      }
      LoadedFile source = load(upload, List.of(problem));
      List<String> all = source.pick(null).all();
      boolean isThere = automaton == null ? all.size() < 2 : all.contains(automaton);
      return isThere ? candidate(problem, upload, BY_OWN_NAME, source, all, automaton) : null;
    } catch (IOException | Refusal | LimitExceeded e) {
      return failed(problem, upload, BY_OWN_NAME, Judgement.failedUnlessOfMemory(e));
    }
  }

  private void addFailure(Upload upload, Match match, List<Exercise> problems, Judgement failure) {
    if (upload.isZip() || problems.isEmpty()) {
      Reason reason = upload.isZip() ? Reason.LOST_ZIP : Reason.UNREADABLE;
      String text = upload.name() + ": " + failure.message();
      strays.add(new Stray(upload, reason, text, problems, List.of()));
    } else {
      problems.forEach(problem -> candidates.add(failed(problem, upload, match, failure)));
    }
  }

  private void addAutomata(Upload upload, Match match, List<Exercise> byFileName)
      throws IOException {
    Candidate regex = byFileName.size() == 1 ? bareRegex(byFileName.get(0), upload, match) : null;
    if (regex != null) {
      candidates.add(regex);
      return;
    }
    LoadedFile source = load(upload, byFileName);
    List<String> all = source.pick(null).all();
    boolean goesByHeadings = byFileName.isEmpty() || !match.isSure();
    Set<Exercise> byOwnName = new LinkedHashSet<>();
    List<String> spare = new ArrayList<>();
    for (String name : new LinkedHashSet<>(all)) {
      Exercise exact = assignment.named(name);
      Exercise problem = exact == null && goesByHeadings ? numbered(name, source, all) : exact;
      if (problem == null) {
        spare.add(name);
      } else {
        byOwnName.add(problem);
        Match how = exact == null ? BY_OWN_NUMBER : BY_OWN_NAME;
        candidates.add(candidate(problem, upload, how, source, all, name));
      }
    }
    List<Exercise> rest = byFileName.stream().filter(each -> !byOwnName.contains(each)).toList();
    List<@Nullable String> picks =
        all.size() > 1 ? new ArrayList<>(spare) : Collections.singletonList(null);
    for (Exercise problem : rest) {
      picks.forEach(name -> candidates.add(candidate(problem, upload, match, source, all, name)));
    }
    noteWhatIsLeft(upload, byOwnName, rest, all.size() > 1 ? spare : List.of());
  }

  /** Advice on how to write an automaton would mislead someone who was asked for a regex. */
  private LoadedFile load(Upload upload, List<Exercise> problems) throws IOException {
    try {
      return upload.load(options);
    } catch (IOException e) {
      if (upload.mayBeText()
          && problems.size() == 1
          && problems.get(0).rubric().requires(Requirement.REGEX)) {
        throw new IOException(
            "it does not have just a regex on one line. Start any other line with #", e);
      }
      throw e;
    }
  }

  /** The problem of an automaton under a heading such as {@code dfa Q1}, unless P1 is there too. */
  private @Nullable Exercise numbered(String name, LoadedFile source, List<String> all) {
    List<String> problems = names.problemsOfAutomaton(name);
    if (problems.size() != 1
        || source.imported() != null
        || Lookup.automaton(source.snapshot(), name).section().heading() == null) {
      return null;
    }
    Exercise problem = problem(problems.get(0));
    return all.stream().anyMatch(other -> assignment.named(other) == problem) ? null : problem;
  }

  private void noteWhatIsLeft(
      Upload upload, Set<Exercise> byOwnName, List<Exercise> byFileName, List<String> spare) {
    List<Exercise> problems =
        assignment.problems().stream()
            .filter(problem -> byOwnName.contains(problem) || byFileName.contains(problem))
            .toList();
    if (problems.isEmpty()) {
      String text = upload.name() + " matches no problem, so it is not graded.";
      strays.add(new Stray(upload, Reason.NO_PROBLEM, text, problems, spare));
    } else if (!byFileName.isEmpty() && problems.size() > 1) {
      String listed = Prose.list(problems.stream().map(Exercise::name).toList());
      String text = upload.name() + " may be for " + listed + ".";
      strays.add(new Stray(upload, Reason.SEVERAL_PROBLEMS, text, problems, spare));
    } else if (byFileName.isEmpty() && !spare.isEmpty()) {
      String text =
          "In " + upload.name() + ", no problem has the name of " + Quoting.names(spare) + ".";
      strays.add(new Stray(upload, Reason.SPARE_AUTOMATA, text, List.of(), spare));
    }
  }

  private static @Nullable Candidate bareRegex(Exercise problem, Upload upload, Match match)
      throws IOException {
    if (!upload.mayBeText() && !LoadedFile.isOwn(upload.name())) {
      return null;
    }
    String text = DecodedText.of(upload.content().read()).text();
    Answer regex = Answer.ofBareRegex(upload.label(), text, problem);
    return regex == null
        ? null
        : new Candidate(problem, upload, null, match, () -> problem.score(regex));
  }

  private static Candidate candidate(
      Exercise problem,
      Upload upload,
      Match match,
      LoadedFile source,
      List<String> all,
      @Nullable String name) {
    if (name != null && Collections.frequency(all, name) > 1) {
      Judgement twice = Judgement.invalid("The file has several automata named " + name + ".");
      return failed(problem, upload, match, twice);
    }
    String pick = all.size() > 1 ? name : null;
    return new Candidate(
        problem,
        upload,
        pick,
        match,
        () -> problem.score(Answer.of(upload.label(), source, pick, problem)));
  }

  private static Candidate failed(Exercise problem, Upload upload, Match match, Judgement why) {
    return new Candidate(
        problem, upload, null, match, () -> ProblemScore.ungraded(problem, upload.label(), why));
  }

  private Exercise problem(String name) {
    return requireNonNull(assignment.named(name));
  }
}
