package nerode.grading;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.automata.LimitExceeded;
import nerode.formats.LoadedFile;
import nerode.formats.common.ImportOptions;
import nerode.syntax.Quoting;
import nerode.text.DecodedText;
import nerode.text.Prose;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Finds one student's answer to each problem, and marks it. Whatever would take a guess is left to
 * the teacher.
 */
public final class StudentGrading {
  /** Canvas numbers a file whose name it has seen before. */
  private static final Pattern RESUBMITTED = Pattern.compile("(?s)(.+)-([0-9]{1,2})(\\.[^.]*)");

  /** Each takes a repair search, and nobody hands in more in earnest. */
  private static final int MOST_CANDIDATES = 8;

  private final Assignment assignment;
  private final ImportOptions options;
  private final boolean isFromCanvas;
  private final Map<Exercise, List<Candidate>> candidates = new HashMap<>();
  private final Set<String> toLookAt = new LinkedHashSet<>();

  /** These matter only if a problem has no answer. */
  private final List<String> spareAutomata = new ArrayList<>();

  private @Nullable String lostZip;

  /**
   * @param automaton its name, where the file has several
   */
  private record Candidate(Upload upload, @Nullable String automaton, Supplier<ProblemScore> mark) {
    String label() {
      return upload.name() + (automaton == null ? "" : "#" + automaton);
    }
  }

  private StudentGrading(Assignment assignment, Student student, ImportOptions options) {
    this.assignment = assignment;
    this.options = options;
    isFromCanvas = student.isFromCanvas();
  }

  /** The student's zips must be unpacked, but for those that cannot be. */
  public static StudentResult of(Assignment assignment, Student student, ImportOptions options) {
    if (student.id().equals(student.name()) && Download.holdsSeveral(student.files())) {
      return StudentResult.failed(
          assignment,
          student,
          "This holds the files of several students. Give it to nerode grade by itself.");
    }
    StudentGrading marking = new StudentGrading(assignment, student, options);
    student.files().forEach(marking::sort);
    List<ProblemScore> marks =
        assignment.withoutCreditForReuse(
            assignment.problems().stream().map(marking::mark).toList());
    if (marks.stream().anyMatch(mark -> mark.verdict() == Verdict.MISSING)) {
      marking.toLookAt.addAll(marking.spareAutomata);
    }
    return new StudentResult(student.with(List.of()), marks, List.copyOf(marking.toLookAt));
  }

  private void sort(Upload upload) {
    List<Exercise> byFileName = problemsNamedIn(upload);
    try {
      if (upload.isZip()) {
        upload.content().read();
      }
      if (LoadedFile.isReadable(upload.name()) || upload.mayBeText()) {
        sortAutomata(upload, byFileName);
      } else {
        toLookAt.add(
            upload.name() + " is not graded, as its extension is not that of an automaton.");
      }
    } catch (IOException | Refusal | LimitExceeded e) {
      Judgement failure = Judgement.failedUnlessOfMemory(e);
      if (upload.isZip() || byFileName.isEmpty()) {
        toLookAt.add(upload.name() + ": " + failure.message());
        lostZip = upload.isZip() ? upload.name() + ": " + failure.message() : lostZip;
      } else {
        byFileName.forEach(
            problem ->
                add(
                    problem,
                    new Candidate(
                        upload,
                        null,
                        () -> ProblemScore.ungraded(problem, upload.label(), failure))));
      }
    }
  }

  /**
   * The number of a resubmission names no problem, unless the file's name then has none, or a
   * problem's has a hyphen.
   */
  private List<Exercise> problemsNamedIn(Upload upload) {
    List<Exercise> inWhole = assignment.namedIn(upload.stem());
    List<Exercise> inOriginal =
        assignment.namedIn(
            upload.name().contains("/") ? upload.stem() : upload.named(original(upload)).stem());
    return inOriginal.isEmpty()
            || inWhole.stream().anyMatch(problem -> problem.name().contains("-"))
        ? inWhole
        : inOriginal;
  }

  private void sortAutomata(Upload upload, List<Exercise> byFileName) throws IOException {
    boolean mayBeRegex =
        byFileName.size() == 1 && (upload.mayBeText() || LoadedFile.isOwn(upload.name()));

    Answer regex =
        mayBeRegex
            ? RegexAnswers.ofBareText(
                upload.label(), DecodedText.of(upload.content().read()).text(), byFileName.get(0))
            : null;
    if (regex != null) {
      add(byFileName.get(0), new Candidate(upload, null, () -> byFileName.get(0).score(regex)));
      return;
    }
    LoadedFile source = upload.load(options);
    List<String> names = source.pick(null).all();
    List<String> spare = names.stream().filter(name -> assignment.named(name) == null).toList();
    BiConsumer<Exercise, @Nullable String> offer =
        (problem, name) -> {
          String pick = names.size() > 1 ? name : null;
          add(
              problem,
              new Candidate(
                  upload,
                  pick,
                  () ->
                      Collections.frequency(names, name) > 1
                          ? ProblemScore.ungraded(
                              problem,
                              upload.label(),
                              Judgement.invalid(
                                  "The file has several automata named " + name + "."))
                          : problem.score(Answer.of(upload.label(), source, pick, problem))));
        };
    Set<Exercise> byOwnName = new HashSet<>();
    for (String name : new LinkedHashSet<>(names)) {
      Exercise problem = assignment.named(name);
      if (problem != null) {
        byOwnName.add(problem);
        offer.accept(problem, name);
      }
    }
    List<Exercise> rest =
        byFileName.stream().filter(problem -> !byOwnName.contains(problem)).toList();
    rest.forEach(
        problem ->
            (names.size() > 1 ? spare : Collections.<@Nullable String>singletonList(null))
                .forEach(name -> offer.accept(problem, name)));
    if (byOwnName.isEmpty() && rest.isEmpty()) {
      toLookAt.add(upload.name() + " matches no problem, so it is not graded.");
    } else if (!rest.isEmpty() && byOwnName.size() + rest.size() > 1) {
      toLookAt.add(
          upload.name()
              + " may be for "
              + Prose.list(
                  Stream.concat(byOwnName.stream(), rest.stream())
                      .map(Exercise::name)
                      .sorted()
                      .toList())
              + ".");
    } else if (rest.isEmpty() && !spare.isEmpty()) {
      spareAutomata.add(
          "In " + upload.name() + ", no problem has the name of " + Quoting.names(spare) + ".");
    }
  }

  private void add(Exercise problem, Candidate candidate) {
    candidates.computeIfAbsent(problem, key -> new ArrayList<>()).add(candidate);
  }

  private ProblemScore mark(Exercise problem) {
    List<Candidate> all = candidates.getOrDefault(problem, List.of());
    if (all.isEmpty()) {
      return ProblemScore.ungraded(
          problem,
          null,
          lostZip != null
              ? Judgement.invalid(lostZip)
              : Judgement.missing(
                  "No automaton is named "
                      + problem.name()
                      + ", and no readable file has that as a word in its name."));
    }
    List<Candidate> latest =
        all.stream()
            .filter(
                each ->
                    all.stream()
                        .limit(MOST_CANDIDATES)
                        .noneMatch(other -> replaces(other.upload, each.upload)))
            .toList();
    Map<Candidate, ProblemScore> marks = new LinkedHashMap<>();
    latest.stream().limit(MOST_CANDIDATES).forEach(each -> marks.put(each, marked(problem, each)));
    // A text file that holds no automaton is a note that came with the answer.
    List<Candidate> notes =
        marks.keySet().stream()
            .filter(
                each ->
                    each.upload.mayBeText()
                        && (requireNonNull(marks.get(each)).answer() == null
                            || !requireNonNull(requireNonNull(marks.get(each)).answer())
                                .symbolsOutside(problem.alphabet())
                                .isEmpty()))
            .toList();
    if (notes.size() < marks.size()) {
      notes.forEach(marks::remove);
    }
    String chosen = marks.keySet().iterator().next().label();
    ProblemScore first = marks.values().iterator().next();
    if (all.size() > 1) {
      String several =
          problem.name()
              + " has "
              + all.size()
              + " answers: "
              + Prose.list(all.stream().map(Candidate::label).toList())
              + ".";
      if (latest.size() > MOST_CANDIDATES
          || marks.values().stream()
              .anyMatch(
                  mark ->
                      mark.score().compareTo(first.score()) != 0
                          || mark.verdict() != first.verdict())) {
        toLookAt.add(several + " They differ, so none is graded.");
        return ProblemScore.ungraded(
            problem, null, Judgement.invalid(several + " Hand in just one."));
      }
      toLookAt.add(
          several
              + (marks.size() > 1
                  ? " They score the same."
                  : latest.size() == 1
                      ? " The resubmission, " + chosen + ", is graded."
                      : " Only " + chosen + " holds an automaton, and it is graded."));
    }
    String where = problem.name() + " (" + chosen + "): ";
    first.toCheck().forEach(why -> toLookAt.add(where + why));
    return first;
  }

  private static ProblemScore marked(Exercise problem, Candidate candidate) {
    try {
      return candidate.mark.get();
    } catch (Refusal | LimitExceeded e) {
      return ProblemScore.ungraded(
          problem, candidate.upload.label(), Judgement.failedUnlessOfMemory(e));
    }
  }

  private boolean replaces(Upload later, Upload earlier) {
    return original(later).equals(original(earlier)) && attempt(later) > attempt(earlier);
  }

  /**
   * The name of what was handed in, which may be the zip that holds the file, without Canvas's
   * number.
   */
  private String original(Upload upload) {
    Matcher numbered = numbered(upload);
    return isFromCanvas && numbered.matches()
        ? numbered.group(1) + numbered.group(3)
        : upload.name().split("/", -1)[0];
  }

  private int attempt(Upload upload) {
    Matcher numbered = numbered(upload);
    return isFromCanvas && numbered.matches() ? Integer.parseInt(numbered.group(2)) : 0;
  }

  private static Matcher numbered(Upload upload) {
    return RESUBMITTED.matcher(upload.name().split("/", -1)[0]);
  }
}
