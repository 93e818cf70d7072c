package nerode.service;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import nerode.analysis.CalmDiagnostics;
import nerode.analysis.ExpectedVerdicts;
import nerode.analysis.Lookup;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.automata.Budget;
import nerode.diagram.Diagram;
import nerode.diagram.DiagramRun;
import nerode.diagram.DiagramSubject;
import nerode.diagram.Distinction;
import nerode.edit.ApplyRepair;
import nerode.edit.EditGate;
import nerode.edit.EditGate.Checked;
import nerode.edit.Formatter;
import nerode.edit.KeepVerdicts;
import nerode.edit.MayBeMisread;
import nerode.edit.Minimize;
import nerode.edit.Rewriter;
import nerode.edit.WrittenOut;
import nerode.explain.Topic;
import nerode.explain.topics.Explanation;
import nerode.explain.topics.Question;
import nerode.formats.ExportFormat;
import nerode.formats.common.ExportRequest;
import nerode.formats.common.Exported;
import nerode.formats.common.OptionNames;
import nerode.formats.common.PictureOptions;
import nerode.ide.Folding;
import nerode.ide.Highlighting;
import nerode.ide.InlayHints;
import nerode.ide.LastGood;
import nerode.ide.Lenses;
import nerode.ide.Navigation;
import nerode.ide.Outline;
import nerode.ide.UnreachableRanges;
import nerode.ide.actions.Action;
import nerode.ide.actions.ActionId;
import nerode.ide.actions.CodeActions;
import nerode.ide.completion.Completions;
import nerode.ide.hover.Hovers;
import nerode.ide.rename.Rename;
import nerode.model.AutomatonEdit;
import nerode.model.Language;
import nerode.model.Likeness;
import nerode.model.Machine;
import nerode.model.Places;
import nerode.model.RepairSearch;
import nerode.model.SmallestRepair;
import nerode.model.TestSuite;
import nerode.text.Position;
import nerode.text.Refusal;
import nerode.text.SourceText;
import nerode.text.Span;
import org.jspecify.annotations.Nullable;

/** All that an editor or a command can ask of Nerode's features. Any thread may use it. */
public final class LanguageService {
  /** For work that nobody will cancel. */
  public static final LanguageService PATIENT = new LanguageService(() -> false);

  private final BooleanSupplier cancelled;

  /** Long work polls the flag, and ends with a {@code CancellationException} once it is set. */
  public LanguageService(BooleanSupplier cancelled) {
    this.cancelled = cancelled;
  }

  /** Those that an editor shows, which leaves out what is premature. */
  public List<Diagnostic> diagnostics(Snapshot snapshot) {
    return CalmDiagnostics.of(snapshot);
  }

  /** One note for each partial DFA, or for just one of them. */
  public List<Diagnostic> notesOnPartial(Snapshot snapshot, @Nullable AnalyzedSection only) {
    return CalmDiagnostics.notesOnPartial(snapshot, only);
  }

  public Hovers.@Nullable Hover hover(Snapshot snapshot, Position at, boolean markdown) {
    return Hovers.at(snapshot, at, markdown, cancelled);
  }

  public Completions.Result completions(Snapshot snapshot, Position at) {
    return Completions.at(snapshot, at);
  }

  public List<InlayHints.Hint> hints(Snapshot snapshot, int firstLine, int lastLine) {
    return InlayHints.between(snapshot, firstLine, lastLine);
  }

  public List<Lenses.Lens> lenses(Snapshot snapshot) {
    return Lenses.of(snapshot, cancelled);
  }

  public List<Lenses.Lens> lenses(LastGood lastGood) {
    return lastGood.lenses(cancelled);
  }

  /** Whether it could serve as a later snapshot's last good one. */
  public boolean isWorthKeeping(Snapshot snapshot) {
    return LastGood.isWorthKeeping(snapshot);
  }

  /** Null unless the only error is on the cursor's line. */
  public @Nullable LastGood lastGood(@Nullable Snapshot good, Snapshot now, int cursorLine) {
    return LastGood.of(good, now, cursorLine);
  }

  public @Nullable Span definition(Snapshot snapshot, Position at) {
    return Navigation.definition(snapshot, at);
  }

  public List<Navigation.Reference> references(Snapshot snapshot, Position at, int most) {
    return Navigation.references(snapshot, at, most);
  }

  public List<Outline.Entry> outline(Snapshot snapshot) {
    return Outline.of(snapshot);
  }

  public List<Folding.Fold> folds(Snapshot snapshot) {
    return Folding.of(snapshot);
  }

  public List<Highlighting.Token> tokens(Snapshot snapshot, int firstLine, int lastLine) {
    return Highlighting.between(snapshot, firstLine, lastLine);
  }

  public List<UnreachableRanges.Stretch> unreachable(Snapshot snapshot) {
    return UnreachableRanges.of(snapshot);
  }

  public Rename.Target prepareRename(Snapshot snapshot, Position at) {
    return Rename.prepare(snapshot, at);
  }

  public Checked rename(Snapshot snapshot, Position at, String newName) {
    return Rename.edits(snapshot, at, newName);
  }

  public Checked format(Snapshot snapshot) {
    return Formatter.edits(snapshot);
  }

  public Checked format(Snapshot snapshot, int firstLine, int lastLine) {
    return Formatter.edits(snapshot, firstLine, lastLine, cancelled);
  }

  /**
   * @param automatic whether nobody asked, as on saving
   */
  public List<Action> actions(Snapshot snapshot, Position from, Position to, boolean automatic) {
    CodeActions actions = new CodeActions(snapshot, cancelled);
    return Stream.concat(actions.at(from, to).stream(), actions.onFile(automatic).stream())
        .toList();
  }

  public List<Action> fixes(Snapshot snapshot, Diagnostic diagnostic) {
    return new CodeActions(snapshot, cancelled).fixes(diagnostic);
  }

  public Checked minimize(Snapshot snapshot, AnalyzedSection automaton, Minimize.Shape shape) {
    return namingTheFix(snapshot, () -> new Minimize(cancelled).edits(snapshot, automaton, shape));
  }

  /** The same, for a file that is replaced with no way to undo it. */
  public Checked minimizeForGood(
      Snapshot snapshot, AnalyzedSection automaton, Minimize.Shape shape) {
    return namingTheFix(
        snapshot,
        () -> {
          Checked edits = new Minimize(cancelled).edits(snapshot, automaton, shape);
          Minimize.refuseTypos(automaton);
          return edits;
        });
  }

  /** Adds an NFA's subset construction below it. */
  public Checked addDfa(Snapshot snapshot, AnalyzedSection automaton) {
    if (!Lookup.machine(automaton).isNfa()) {
      throw new Refusal(Lookup.machine(automaton).label() + " is a DFA already");
    }
    return namingTheFix(
        snapshot,
        () ->
            new EditGate(snapshot, cancelled)
                .keepingLanguage(
                    automaton, edits -> WrittenOut.addDfa(snapshot, automaton, edits, cancelled)));
  }

  public Checked merge(Snapshot snapshot, AnalyzedSection automaton, String state) {
    int member = Lookup.state(Lookup.machine(automaton), state);
    return namingTheFix(snapshot, () -> new Minimize(cancelled).merge(snapshot, automaton, member));
  }

  /**
   * @param automaton null for the first, which an empty file gets
   */
  public Checked edit(Snapshot snapshot, @Nullable String automaton, List<AutomatonEdit> edits) {
    return namingTheFix(snapshot, () -> Rewriter.edits(snapshot, automaton, edits, cancelled));
  }

  /** The edits that keep the right verdicts on some typed strings. */
  public List<AutomatonEdit> expectationsFor(
      Snapshot snapshot, AnalyzedSection automaton, String typed) {
    return namingTheFix(snapshot, () -> KeepVerdicts.of(snapshot, automaton, typed, budget()));
  }

  /** Puts the translation of another tool's text in that text's place. */
  public Checked translate(Snapshot original, SourceText translation) {
    return new EditGate(original, cancelled).translating(translation);
  }

  public Diagram diagram(Snapshot snapshot, Diagram.Request request) {
    return Diagram.of(snapshot, request, budget());
  }

  /** An automaton or its minimal DFA, as the diagram shows it. */
  public DiagramSubject subject(AnalyzedSection automaton, boolean minimal) {
    return DiagramSubject.of(automaton, minimal, budget());
  }

  public DiagramRun run(
      Snapshot snapshot, AnalyzedSection automaton, boolean minimal, String typed) {
    DiagramRun run =
        DiagramRun.of(DiagramSubject.of(automaton, minimal, budget()), typed, budget());
    return run.judgedBy(
        new ExpectedVerdicts(snapshot, automaton, budget()), Lookup.machine(automaton));
  }

  public List<DiagramRun> runs(
      Snapshot snapshot, AnalyzedSection automaton, boolean minimal, String typed) {
    ExpectedVerdicts expected = new ExpectedVerdicts(snapshot, automaton, budget());
    return DiagramRun.ofEach(DiagramSubject.of(automaton, minimal, budget()), typed, budget())
        .stream()
        .map(run -> run.judgedBy(expected, Lookup.machine(automaton)))
        .toList();
  }

  public Distinction distinguish(AnalyzedSection automaton, boolean minimal, String p, String q) {
    return Distinction.of(DiagramSubject.of(automaton, minimal, budget()), p, q, budget());
  }

  public Likeness compare(Language left, Language right) {
    return Likeness.of(left, right, budget());
  }

  public TestSuite tests(Machine machine, int extraStates) {
    return new TestSuite(machine, extraStates, budget());
  }

  public SmallestRepair repair(Machine machine, Language goal) {
    return SmallestRepair.of(machine, goal, budget());
  }

  /** For the failed {@code expect equals} on a line. */
  public SmallestRepair repair(Snapshot snapshot, int line) {
    RepairSearch search = snapshot.repairs().get(line);
    if (search == null) {
      throw new Refusal("No expect equals fails on line " + (line + 1));
    }
    return search.finish(budget());
  }

  /** Does a slice of a search, and says whether it has ended. */
  public boolean advance(RepairSearch search) {
    return search.advance(budget()) != null;
  }

  public Checked apply(Snapshot snapshot, AnalyzedSection automaton, SmallestRepair repair) {
    return namingTheFix(snapshot, () -> ApplyRepair.edits(snapshot, automaton, repair, cancelled));
  }

  public Explanation explain(Topic topic, Question question) {
    return topic.answer(question, budget());
  }

  /**
   * @param preamble the lines to start with, in Nerode's own notation only
   */
  public Exported export(
      ExportFormat format,
      Machine machine,
      Places places,
      List<String> preamble,
      OptionNames names,
      PictureOptions picture) {
    return format.write(new ExportRequest(machine, places, preamble, names, picture, budget()));
  }

  public ReadingService reading() {
    return new ReadingService();
  }

  public MachineService machines() {
    return new MachineService(cancelled);
  }

  public GradingService grading() {
    return new GradingService();
  }

  public PracticeService practice() {
    return new PracticeService(cancelled);
  }

  /** Where a doubt stops the work, the refusal says which fix settles it. */
  private <T> T namingTheFix(Snapshot snapshot, Supplier<T> work) {
    try {
      return work.get();
    } catch (MayBeMisread refusal) {
      throw refusal.naming(
          fixes(snapshot, refusal.doubt()).stream()
              .filter(fix -> fix.id() != ActionId.ALLOW_CODE)
              .map(Action::title)
              .limit(2)
              .toList());
    }
  }

  private Budget budget() {
    return Budget.standard(cancelled);
  }
}
