package nerode.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.diagnostics.DiagnosticSink;
import nerode.analysis.diagnostics.Listing;
import nerode.analysis.sections.Mention;
import nerode.automata.LimitExceeded;
import nerode.model.RepairSearch;
import nerode.syntax.Expectation;
import nerode.syntax.Expression;
import nerode.syntax.Name;
import nerode.syntax.ParsedFile;
import nerode.syntax.Quoting;
import nerode.text.Edit;
import nerode.text.Position;
import nerode.text.SourceText;
import nerode.text.Span;
import org.jspecify.annotations.Nullable;

/** Everything known about one version of a file. Immutable, so any thread may read it. */
public final class Snapshot {

  private final ParsedFile file;
  private final List<AnalyzedSection> sections;
  private final Map<String, AnalyzedSection> byName = new LinkedHashMap<>();
  private final List<DiagnosticSink> sinks;
  private final Listing listing;
  private final BitSet passedLines;
  private final Map<Integer, RepairSearch> repairs;
  private final Map<Memo.Key, Object> memo;
  private final Options options;

  /**
   * @param fileName gives its name, without the extension, to statements before any heading
   * @param allowsDoubts whether all that could be doubted is meant as written
   */
  public record Options(String fileName, boolean allowsDoubts) {
    public Options(String fileName) {
      this(fileName, false);
    }

    boolean isNfa() {
      return fileName.toLowerCase(Locale.ROOT).endsWith(".nfa");
    }

    public String defaultName() {
      int dot = fileName.lastIndexOf('.');
      return Quoting.normalized(dot > 0 ? fileName.substring(0, dot) : fileName);
    }
  }

  Snapshot(
      ParsedFile file,
      Options options,
      List<AnalyzedSection> sections,
      List<DiagnosticSink> sinks,
      BitSet passedLines,
      Map<Integer, RepairSearch> repairs,
      Map<Memo.Key, Object> memo) {
    this.repairs = repairs;
    this.file = file;
    this.options = options;
    this.sections = sections;
    this.passedLines = passedLines;
    this.memo = memo;
    this.sinks = sinks;
    listing = Listing.of(sinks, Listing.DEFAULT_CAP);
    automata().forEach(automaton -> byName.putIfAbsent(automaton.name(), automaton));
  }

  public static Snapshot of(String text, String fileName) {
    return of(SourceText.of(text), new Options(fileName));
  }

  public static Snapshot of(SourceText text, Options options) {
    return of(ParsedFile.of(text), options, null, () -> false);
  }

  /**
   * @param earlier a snapshot of the same file, whose costly results are used again where they hold
   * @throws CancellationException once {@code cancelled} says so
   */
  public static Snapshot of(
      ParsedFile file, Options options, @Nullable Snapshot earlier, BooleanSupplier cancelled) {
    if (earlier != null && file.hasStatementsOf(earlier.file)) {
      return new Snapshot(
          file,
          options,
          earlier.sections.stream().map(section -> section.in(file)).toList(),
          earlier.sinks,
          earlier.passedLines,
          earlier.repairs,
          earlier.memo);
    }
    return new Analyzer(
            file,
            options,
            new Memo(earlier == null ? Map.of() : earlier.memo, cancelled),
            cancelled)
        .analyze(true);
  }

  /** What stands in for a file that is past a limit: no statements, and one diagnostic. */
  public static Snapshot tooLarge(Options options, LimitExceeded limit) {
    return standIn(
        ParsedFile.of(SourceText.of("")),
        options,
        List.of(
            new Diagnostic(
                Code.TOO_LARGE, new Span(0, 0, 0), "This file is too large: " + limit.reason())));
  }

  /** What stands in for a file in another tool's notation: no automata, and these diagnostics. */
  public static Snapshot standIn(ParsedFile file, Options options, List<Diagnostic> diagnostics) {
    DiagnosticSink sink = new DiagnosticSink();
    diagnostics.forEach(sink::report);
    return new Snapshot(file, options, List.of(), List.of(sink), new BitSet(), Map.of(), Map.of());
  }

  /** The snapshot of the text after some edits. */
  public Snapshot after(List<Edit> edits, BooleanSupplier cancelled) {
    return edits.isEmpty() ? this : of(file.reparse(text().apply(edits)), options, this, cancelled);
  }

  /**
   * The same with no verdicts on states, which cost the most and say nothing of an edit's safety.
   */
  public Snapshot trial(List<Edit> edits, BooleanSupplier cancelled) {
    return new Analyzer(
            file.reparse(text().apply(edits)), options, new Memo(memo, cancelled), cancelled)
        .analyze(false);
  }

  /** The same text with no doubts, for a result that is only shown and replaces nothing. */
  public Snapshot takenAsWritten() {
    return diagnostics(Code::isDoubt).findAny().isEmpty()
        ? this
        : of(file, new Options(options.fileName, true), null, () -> false);
  }

  public SourceText text() {
    return file.text();
  }

  public Options options() {
    return options;
  }

  public ParsedFile file() {
    return file;
  }

  /** With any stray broken lines above the first heading, which are no automaton. */
  public List<AnalyzedSection> sections() {
    return sections;
  }

  public List<AnalyzedSection> automata() {
    return sections.isEmpty() || sections.get(0).section().isAutomaton()
        ? sections
        : sections.subList(1, sections.size());
  }

  public @Nullable AnalyzedSection automaton(String name) {
    return byName.get(name);
  }

  /**
   * The automaton that a line belongs to. Lines above the first belong to it if it has no heading.
   */
  public @Nullable AnalyzedSection automatonAt(int line) {
    int low = 0;
    int high = sections.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sections.get(middle).section().firstLine() <= line) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    if (low > 0) {
      return sections.get(low - 1);
    }
    return !sections.isEmpty() && sections.get(0).section().heading() == null
        ? sections.get(0)
        : null;
  }

  public @Nullable Mention mentionAt(Position position) {
    AnalyzedSection automaton = automatonAt(position.line());
    Mention found = null;
    for (Mention mention :
        automaton == null ? List.<Mention>of() : Mention.on(automaton.section(), position.line())) {
      // Between two names that touch, the cursor is on the later one.
      found = mention.span().touches(position) ? mention : found;
    }
    return found;
  }

  /** What an editor shows. To decide anything, ask {@link #diagnostics}. */
  public List<Diagnostic> shown() {
    return listing.shown();
  }

  public Listing listing(int cap) {
    return Listing.of(sinks, cap);
  }

  /** All those with some codes, however many, in no order. */
  public Stream<Diagnostic> diagnostics(Predicate<Code> wanted) {
    return sinks.stream().flatMap(sink -> sink.matching(wanted));
  }

  /**
   * Those of an automaton and of all that it is defined by, but not of their expectations, in the
   * order of their places.
   */
  public List<Diagnostic> inLanguageOf(AnalyzedSection automaton, Predicate<Code> wanted) {
    Set<AnalyzedSection> needed = new HashSet<>();
    Deque<AnalyzedSection> pending = new ArrayDeque<>(List.of(automaton));
    while (!pending.isEmpty()) {
      AnalyzedSection next = pending.remove();
      Expression definition = next.section().definition();
      if (needed.add(next) && definition != null) {
        definition.references().stream()
            .map(name -> automaton(name.text()))
            .filter(Objects::nonNull)
            .forEach(pending::add);
      }
    }
    return needed.stream()
        .flatMap(each -> each.diagnostics(wanted))
        .filter(
            diagnostic ->
                !(file.statement(diagnostic.span().line()) instanceof Expectation)
                    || diagnostic.code() == Code.SYNTAX)
        .sorted(Comparator.comparing(Diagnostic::span))
        .toList();
  }

  /** The warnings that an automaton's language may not be the one that was meant. */
  public List<Diagnostic> doubtsAbout(AnalyzedSection automaton) {
    return inLanguageOf(automaton, Code::isDoubt);
  }

  /** Whether no doubt stands about an automaton's language. */
  public boolean isSureOf(AnalyzedSection automaton) {
    return doubtsAbout(automaton).isEmpty();
  }

  /**
   * The doubts about what an {@code expect} line asks for: its own, and those of the automata that
   * it names.
   */
  public List<Diagnostic> doubtsAboutExpectation(int line) {
    AnalyzedSection owner = requireNonNull(automatonAt(line));
    Expression expression = owner.section().expressionOn(line);
    Stream<Diagnostic> named =
        (expression == null ? Stream.<Name>empty() : expression.references().stream())
            .map(name -> automaton(name.text()))
            .filter(Objects::nonNull)
            .flatMap(automaton -> inLanguageOf(automaton, Code::isDoubt).stream());
    return Stream.concat(
            owner.diagnostics(Code::isDoubt).filter(doubt -> doubt.span().line() == line), named)
        .toList();
  }

  public boolean has(Code code) {
    return count(code) > 0;
  }

  public int count(Code code) {
    return sinks.stream().mapToInt(sink -> sink.count(code)).sum();
  }

  /**
   * By line, the search for each failed {@code expect equals} of an automaton that is written out.
   * It may not have ended.
   */
  public Map<Integer, RepairSearch> repairs() {
    return repairs;
  }

  /** Whether a line is an expectation that was checked and holds. */
  public boolean passed(int line) {
    return passedLines.get(line);
  }
}
