package nerode.grading;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.analysis.Lookup;
import nerode.analysis.Snapshot;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.sections.Section;
import nerode.automata.Budget;
import nerode.automata.LimitExceeded;
import nerode.automata.Nfa;
import nerode.formats.LoadedFile;
import nerode.formats.PickedAutomaton;
import nerode.formats.common.Imported;
import nerode.formats.common.Warning;
import nerode.model.Alphabet;
import nerode.model.Machine;
import nerode.model.Names;
import nerode.model.Places;
import nerode.model.RegexCompiler;
import nerode.syntax.Key;
import nerode.syntax.ParsedFile;
import nerode.syntax.Regex;
import nerode.syntax.Setting.Requirement;
import nerode.syntax.Statement;
import nerode.text.Encoding;
import nerode.text.Markup;
import org.jspecify.annotations.Nullable;

/**
 * Reads a regex the same way in every kind of file. Books and tools differ on what {@code +} and
 * {@code |} mean, so a regex is right if it is right in Nerode's notation or in JFLAP's.
 */
final class RegexAnswers {
  /** {@code # ends in ab}, {@code // mine}, or the fence of a block of code */
  private static final Pattern REMARK = Pattern.compile("(?:^|\\s)(?:#|//).*|^\\s*```\\w*\\s*$");

  /** {@code R = } or {@code Answer: } */
  private static final Pattern CAPTION = Pattern.compile("\\p{L}[\\p{L}\\p{N} ]{0,20}[:=] *");

  /** {@code `(a|b)*`}, {@code $(a \cup b)^*$} or {@code \(a^*\)} */
  private static final Pattern MARKED_UP =
      Pattern.compile("([`$]+)(.+?)\\1|\\\\[(\\[](.+)\\\\[)\\]]");

  /** {@code ^*} or {@code ^{+}}, as LaTeX raises them */
  private static final Pattern RAISED = Pattern.compile("\\^\\{?([*+])}?");

  /** {@code <?xml}, or the brace and quote that open JSON */
  private static final Pattern DATA = Pattern.compile("<\\?xml|<structure|\\{\\s*\"");

  /** A sign that {@code +} is not union: {@code a|b}, {@code (a+)b} or {@code a+} at the end */
  private static final Pattern PLUS_REPEATS = Pattern.compile("[|∪]|[\\\\^]\\+|\\+\\s*(?:[)+*]|$)");

  /** Starts the comment in which an import keeps the expression as it was written. */
  private static final String JFLAP_ORIGINAL = "In JFLAP's notation: ";

  private RegexAnswers() {}

  /**
   * A text that is one regex and nothing else, in plain text, Markdown or LaTeX. Null if it is
   * something else. Where a regex is required, the answer may have errors.
   */
  static @Nullable Answer ofBareText(String file, String text, Exercise problem) {
    String line = onlyLine(text);
    boolean isRequired = problem.rubric().requires(Requirement.REGEX);
    if (line == null || isAnotherNotation(line, isRequired)) {
      return null;
    }
    String regex = withoutSlashes(withoutMarkup(line));
    Answer answer = inEitherNotation(parsed(file, regex, problem), regex, problem);
    boolean isPlausible =
        answer.picked().machine() != null && answer.symbolsOutside(problem.alphabet()).isEmpty();
    return isRequired || isPlausible ? answer : null;
  }

  /**
   * @param asRead a regex, as its file's format has it
   */
  static Answer of(Answer asRead, LoadedFile source, Exercise problem) {
    Imported imported = source.imported();
    String written =
        (imported == null ? List.<String>of() : imported.comments())
            .stream()
                .filter(comment -> comment.contains(JFLAP_ORIGINAL))
                .map(comment -> comment.split(JFLAP_ORIGINAL, 2)[1])
                .findFirst()
                .orElse(withoutSlashes(requireNonNull(asRead.expression())));
    return inEitherNotation(asRead, written, problem);
  }

  /** A regex whose DFA is too large to make is compared as an NFA. Anything else stays as it is. */
  static PickedAutomaton asNfaIfTooLarge(
      PickedAutomaton picked, LoadedFile source, @Nullable String name, Alphabet task) {
    boolean isTooLarge =
        picked.isDefined()
            && !picked.errors().isEmpty()
            && picked.errors().stream().allMatch(error -> error.code() == Code.TOO_LARGE);
    if (!isTooLarge) {
      return picked;
    }
    Section section = Lookup.automaton(source.snapshot(), name).section();
    if (!(section.definition() instanceof Regex regex)
        || !section.declarations(Key.ALPHABET).isEmpty()) {
      return picked;
    }
    try {
      Budget budget = Budget.standard();
      Alphabet alphabet = task.joinedWith(RegexCompiler.symbols(regex, budget));
      Nfa nfa = RegexCompiler.compile(regex, alphabet, budget);
      Machine machine =
          new Machine(section.name(), true, alphabet, Names.numbered(nfa.stateCount()), nfa);
      return new PickedAutomaton(
          machine, true, List.of(), picked.doubts(), List.of(), picked.warnings(), picked.all());
    } catch (LimitExceeded stillTooLarge) {
      return picked;
    }
  }

  private static Answer inEitherNotation(Answer asRead, String written, Exercise problem) {
    if (isRight(asRead, problem)) {
      return shownAs(written, asRead, asRead.picked());
    }
    Answer own = parsed(asRead.file(), written, problem);
    if (isRight(own, problem)) {
      return shownAs(
          written, own, noting(own, "The regex is read in Nerode's notation, not JFLAP's"));
    }
    if (!PLUS_REPEATS.matcher(written).find()) {
      Answer jflaps = parsed(asRead.file(), written.replace('+', '|').replace('!', 'ε'), problem);
      if (isRight(jflaps, problem)) {
        return shownAs(written, jflaps, noting(jflaps, "Each + is read as union, as in JFLAP"));
      }
    }
    return shownAs(written, asRead, asRead.picked());
  }

  private static @Nullable String onlyLine(String text) {
    List<String> lines =
        text.lines()
            .map(line -> REMARK.matcher(line).replaceFirst("").strip())
            .filter(line -> !line.isEmpty())
            .limit(2)
            .toList();
    return lines.size() == 1 ? lines.get(0) : null;
  }

  private static boolean isAnotherNotation(String line, boolean isRegexRequired) {
    Statement statement = ParsedFile.statementOf(line);
    return DATA.matcher(line).lookingAt()
        || statement instanceof Statement.Heading
        || (!isRegexRequired && !statement.isBroken());
  }

  private static String withoutMarkup(String line) {
    Matcher caption = CAPTION.matcher(line);
    boolean hasCaption = caption.lookingAt() && caption.group().contains(" ");
    String regex = hasCaption ? line.substring(caption.end()) : line;
    Matcher marked = MARKED_UP.matcher(regex);
    if (!marked.matches()) {
      return regex;
    } else if (regex.startsWith("`")) {
      return marked.group(2);
    }
    String latex = marked.group(marked.group(2) != null ? 2 : 3);
    return RAISED.matcher(Markup.plainLatex(latex)).replaceAll("$1");
  }

  private static String withoutSlashes(String regex) {
    boolean hasThem = regex.length() > 2 && regex.startsWith("/") && regex.endsWith("/");
    return hasThem ? regex.substring(1, regex.length() - 1) : regex;
  }

  private static Answer parsed(String file, String regex, Exercise problem) {
    Snapshot snapshot = Snapshot.of("dfa R = /" + regex.replace('\n', ' ') + "/", "regex");
    return Answer.ofExpression(file, new LoadedFile(snapshot, Encoding.UTF_8), null, problem);
  }

  private static boolean isRight(Answer answer, Exercise problem) {
    Machine machine = answer.picked().machine();
    return machine != null && SampledPair.areEqual(problem.language(), machine);
  }

  private static PickedAutomaton noting(Answer answer, String warning) {
    PickedAutomaton picked = answer.picked();
    return new PickedAutomaton(
        picked.machine(),
        true,
        List.of(),
        List.of(),
        List.of(),
        List.of(new Warning(0, warning)),
        picked.all());
  }

  private static Answer shownAs(String written, Answer answer, PickedAutomaton picked) {
    return new Answer(answer.file(), picked, Places.NONE, written, true, Set.of());
  }
}
