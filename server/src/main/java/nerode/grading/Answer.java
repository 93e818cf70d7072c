package nerode.grading;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import nerode.analysis.Lookup;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.sections.Section;
import nerode.formats.LoadedFile;
import nerode.formats.PickedAutomaton;
import nerode.model.Alphabet;
import nerode.model.Machine;
import nerode.model.MachineWriter;
import nerode.model.Places;
import nerode.syntax.Expression;
import nerode.syntax.Key;
import nerode.syntax.Regex;
import nerode.syntax.Statement;
import nerode.text.Edit;
import org.jspecify.annotations.Nullable;

/**
 * One automaton of a student's file, read as an answer to a problem.
 *
 * @param expression as it is written, if it is not given state by state
 * @param implicitStates those that reading the file added, and the student never wrote
 */
public record Answer(
    String file,
    PickedAutomaton picked,
    Places places,
    @Nullable String expression,
    boolean isRegex,
    Set<String> implicitStates) {
  private static final Set<Code> CHOICES = Set.of(Code.NONDETERMINISTIC, Code.MULTIPLE_STARTS);

  /** With nothing taken from a problem. */
  static Answer asWritten(PickedAutomaton picked) {
    return new Answer("", picked, Places.NONE, null, false, Set.of());
  }

  /**
   * @param name null for the file's only automaton
   */
  public static Answer of(String file, LoadedFile source, @Nullable String name, Exercise problem) {
    PickedAutomaton picked = source.pick(name);
    if (picked.isDefined()) {
      Answer answer = ofExpression(file, source, name, problem);
      return answer.isRegex ? RegexAnswers.of(answer, source, problem) : answer;
    }
    boolean isNfaButForItsHeading =
        !picked.errors().isEmpty()
            && picked.errors().stream().allMatch(error -> CHOICES.contains(error.code()));
    LoadedFile read = isNfaButForItsHeading ? asNfa(source, name) : source;
    picked = withTasksElse(read, name, isNfaButForItsHeading ? read.pick(name) : picked, problem);
    Machine machine = picked.machine();
    return machine == null
        ? new Answer(file, picked, Places.NONE, null, false, Set.of())
        : new Answer(
            file, picked, read.places(name), null, false, ImplicitStates.of(machine, source));
  }

  /** Null unless the text is one regex and nothing else. */
  public static @Nullable Answer ofBareRegex(String file, String text, Exercise problem) {
    return RegexAnswers.ofBareText(file, text, problem);
  }

  /** Requires that it has no errors. */
  public Machine machine() {
    return requireNonNull(picked.machine());
  }

  /** The automaton to draw, with only the student's own states. */
  public Machine asDrawn() {
    return implicitStates.isEmpty() ? machine() : ImplicitStates.folded(this);
  }

  public boolean hasLanguageOf(Answer other) {
    return SampledPair.areEqual(machine(), other.machine());
  }

  /** The answer's symbols that a problem lacks. */
  public List<String> symbolsOutside(Alphabet alphabet) {
    return machine().alphabet().symbols().stream()
        .filter(symbol -> alphabet.indexOf(symbol) < 0)
        .toList();
  }

  boolean isImplicit(int state) {
    return implicitStates.contains(machine().states().get(state));
  }

  static Answer ofExpression(
      String file, LoadedFile source, @Nullable String name, Exercise problem) {
    PickedAutomaton picked = source.pick(name);
    Snapshot snapshot = source.snapshot();
    Section section = Lookup.automaton(snapshot, name).section();
    Expression definition = section.definition();
    if (definition == null) {
      return new Answer(file, picked, Places.NONE, null, false, Set.of());
    }
    PickedAutomaton asNfa = RegexAnswers.asNfaIfTooLarge(picked, source, name, problem.alphabet());
    // A dot or a Σ means the task's symbols, and not just those that the regex happens to name.
    boolean takesTasksAlphabet =
        section.declarations(Key.ALPHABET).isEmpty() && source.imported() == null;
    return new Answer(
        file,
        takesTasksAlphabet && asNfa.equals(picked)
            ? over(problem.alphabet(), source, name, picked)
            : asNfa,
        Places.NONE,
        snapshot.text().slice(definition.on(section.firstLine())),
        definition instanceof Regex,
        Set.of());
  }

  private static LoadedFile asNfa(LoadedFile source, @Nullable String name) {
    Snapshot snapshot = source.snapshot();
    Section section = Lookup.automaton(snapshot, name).section();
    Statement.Heading heading = section.heading();
    Snapshot reread =
        heading == null
            ? Snapshot.of(snapshot.text(), new Snapshot.Options(section.name() + ".nfa"))
            : snapshot.after(
                List.of(Edit.replace(heading.keyword().on(section.firstLine()), "nfa")),
                () -> false);
    return new LoadedFile(reread, source.encoding());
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
}
