package nerode.service;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import nerode.analysis.AnalyzedSection;
import nerode.analysis.Diagnostic;
import nerode.analysis.Lookup;
import nerode.analysis.Snapshot;
import nerode.automata.Budget;
import nerode.diagram.Diagram;
import nerode.diagram.DiagramRun;
import nerode.diagram.DiagramSubject;
import nerode.diagram.Distinction;
import nerode.edit.ApplyRepair;
import nerode.edit.Formatter;
import nerode.edit.Minimize;
import nerode.edit.Rewriter;
import nerode.explain.Topic;
import nerode.explain.topics.Explanation;
import nerode.explain.topics.Question;
import nerode.formats.ExportFormat;
import nerode.formats.common.ExportRequest;
import nerode.formats.common.Exported;
import nerode.formats.common.OptionNames;
import nerode.ide.Folding;
import nerode.ide.Highlighting;
import nerode.ide.InlayHints;
import nerode.ide.Lenses;
import nerode.ide.Navigation;
import nerode.ide.Outline;
import nerode.ide.UnreachableRanges;
import nerode.ide.actions.Action;
import nerode.ide.actions.CodeActions;
import nerode.ide.completion.Completions;
import nerode.ide.hover.Hovers;
import nerode.ide.rename.Rename;
import nerode.model.AutomatonEdit;
import nerode.model.Comparison;
import nerode.model.Language;
import nerode.model.Machine;
import nerode.model.Places;
import nerode.model.RepairSearch;
import nerode.model.SmallestRepair;
import nerode.text.Edit;
import nerode.text.Position;
import nerode.text.Refusal;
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

  public List<Edit> rename(Snapshot snapshot, Position at, String newName) {
    return Rename.edits(snapshot, at, newName);
  }

  public List<Edit> format(Snapshot snapshot) {
    return Formatter.edits(snapshot);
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

  public List<Edit> minimize(Snapshot snapshot, AnalyzedSection automaton, Minimize.Shape shape) {
    return new Minimize(cancelled).edits(snapshot, automaton, shape);
  }

  public List<Edit> merge(Snapshot snapshot, AnalyzedSection automaton, String state) {
    return new Minimize(cancelled)
        .merge(snapshot, automaton, Lookup.state(Lookup.machine(automaton), state));
  }

  /**
   * @param automaton null for the first, which an empty file gets
   */
  public List<Edit> edit(Snapshot snapshot, @Nullable String automaton, List<AutomatonEdit> edits) {
    return Rewriter.edits(snapshot, automaton, edits, cancelled);
  }

  public Diagram diagram(Snapshot snapshot, Diagram.Request request) {
    return Diagram.of(snapshot, request, budget());
  }

  public DiagramRun run(AnalyzedSection automaton, boolean minimal, String typed) {
    return DiagramRun.of(DiagramSubject.of(automaton, minimal, budget()), typed, budget());
  }

  public List<DiagramRun> runs(AnalyzedSection automaton, boolean minimal, String typed) {
    return DiagramRun.ofEach(DiagramSubject.of(automaton, minimal, budget()), typed, budget());
  }

  public Distinction distinguish(AnalyzedSection automaton, boolean minimal, String p, String q) {
    return Distinction.of(DiagramSubject.of(automaton, minimal, budget()), p, q, budget());
  }

  public Comparison compare(Language left, Language right) {
    return Comparison.of(left, right, budget());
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

  public List<Edit> apply(Snapshot snapshot, AnalyzedSection automaton, SmallestRepair repair) {
    return ApplyRepair.edits(snapshot, automaton, repair, cancelled);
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
      OptionNames names) {
    return format.write(new ExportRequest(machine, places, preamble, names, budget()));
  }

  public GradingService grading() {
    return new GradingService();
  }

  private Budget budget() {
    return Budget.standard(cancelled);
  }
}
