package nerode.grading;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import nerode.analysis.Code;
import nerode.analysis.Lookup;
import nerode.analysis.Section;
import nerode.analysis.Snapshot;
import nerode.formats.LoadedFile;
import nerode.formats.PickedAutomaton;
import nerode.model.Alphabet;
import nerode.model.Machine;
import nerode.model.MachineWriter;
import nerode.model.Places;
import nerode.syntax.Expression;
import nerode.syntax.Key;
import nerode.syntax.ParsedFile;
import nerode.syntax.Quoting;
import nerode.syntax.Regex;
import nerode.syntax.Setting.Requirement;
import nerode.syntax.Statement;
import nerode.text.DecodedText;
import nerode.text.Edit;
import nerode.text.Encoding;
import org.jspecify.annotations.Nullable;

/**
 * One automaton of a student's file, read as an answer to a problem.
 *
 * @param expression as it is written, if it is not given state by state
 */
public record Answer(
    String file,
    PickedAutomaton picked,
    Places places,
    @Nullable String expression,
    boolean isRegex) {
  private static final Set<Code> CHOICES = Set.of(Code.NONDETERMINISTIC, Code.MULTIPLE_STARTS);

  /**
   * @param name null for the file's only automaton
   */
  static Answer of(String file, LoadedFile source, @Nullable String name, Exercise problem) {
    PickedAutomaton picked = source.pick(name);
    boolean isNfaButForItsHeading =
        !picked.errors().isEmpty()
            && picked.errors().stream().allMatch(error -> CHOICES.contains(error.code()));
    if (!picked.isDefined() && !isNfaButForItsHeading) {
      return new Answer(
          file,
          withTasksElse(source, name, picked, problem),
          picked.machine() == null ? Places.NONE : source.places(name),
          null,
          false);
    }
    Snapshot snapshot = source.snapshot();
    Section section = Lookup.automaton(snapshot, name).section();
    Expression definition = section.definition();
    Statement.Heading heading = section.heading();
    int line = section.firstLine();
    if (definition == null) {
      Snapshot asNfa =
          heading == null
              ? Snapshot.of(snapshot.text(), new Snapshot.Options(section.name() + ".nfa"))
              : snapshot.after(
                  List.of(Edit.replace(heading.keyword().on(line), "nfa")), () -> false);
      LoadedFile reread = new LoadedFile(asNfa, source.encoding());
      return new Answer(
          file,
          withTasksElse(reread, name, reread.pick(name), problem),
          section.places(),
          null,
          false);
    } else if (section.declarations(Key.ALPHABET).isEmpty() && source.imported() == null) {
      // A dot or a Σ means the task's symbols, and not just those that the regex happens to name.
      picked = over(problem.alphabet(), source, name, picked);
    }
    return new Answer(
        file,
        picked,
        Places.NONE,
        snapshot.text().slice(definition.on(line)),
        definition instanceof Regex);
  }

  /** Where no alphabet is declared, an {@code else} means the task's other symbols. */
  private static PickedAutomaton withTasksElse(
      LoadedFile source, @Nullable String name, PickedAutomaton picked, Exercise problem) {
    Machine machine = picked.machine();
    if (machine == null
        || source.imported() != null
        || !picked.doubts().isEmpty()
        || machine.alphabet().symbols().containsAll(problem.alphabet().symbols())) {
      return picked;
    }
    boolean isDeclared =
        !Lookup.automaton(source.snapshot(), name).section().declarations(Key.ALPHABET).isEmpty();
    return isDeclared
        ? picked
        : over(problem.alphabet().joinedWith(machine.alphabet()), source, name, picked);
  }

  private static PickedAutomaton over(
      Alphabet alphabet, LoadedFile source, @Nullable String name, PickedAutomaton otherwise) {
    Snapshot snapshot = source.snapshot();
    int last = Lookup.automaton(snapshot, name).section().lastStatementLine();
    Edit declaration =
        Edit.insert(snapshot.text().endOfLine(last), "\n" + MachineWriter.alphabet(alphabet));
    PickedAutomaton widened =
        new LoadedFile(snapshot.after(List.of(declaration), () -> false), source.encoding())
            .pick(name);
    return widened.machine() != null ? widened : otherwise;
  }

  /**
   * A file that holds one line and nothing else, read as a regex. Null unless one is asked for and
   * this can be one.
   */
  static @Nullable Answer ofBareRegex(Upload upload, Exercise problem) throws IOException {
    if (!problem.rubric().requires(Requirement.REGEX)
        || !(upload.mayBeText() || LoadedFile.isOwn(upload.name()))) {
      return null;
    }
    List<String> lines =
        DecodedText.of(upload.content().read())
            .text()
            .lines()
            .map(line -> line.replaceFirst("(^|\\s)(#|//).*", "").strip())
            .filter(line -> !line.isEmpty())
            .limit(2)
            .toList();
    if (lines.size() != 1
        || ParsedFile.statementOf(lines.get(0)) instanceof Statement.Heading
        || lines.get(0).matches("<\\?xml.*|\\{\".*")) {
      return null;
    }
    String regex = lines.get(0).matches("/.+/") ? lines.get(0) : "/" + lines.get(0) + "/";
    return of(
        upload.label(),
        new LoadedFile(
            Snapshot.of("dfa " + Quoting.name(problem.name()) + " = " + regex, "regex"),
            Encoding.UTF_8),
        null,
        problem);
  }
}
