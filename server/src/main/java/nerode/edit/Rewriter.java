package nerode.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.analysis.Lookup;
import nerode.analysis.Snapshot;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.sections.Section;
import nerode.edit.EditGate.Checked;
import nerode.model.Alphabet;
import nerode.model.AutomatonEdit;
import nerode.model.MachineWriter;
import nerode.model.Names;
import nerode.model.OutputStrings;
import nerode.syntax.Expectation;
import nerode.syntax.MachineKind;
import nerode.syntax.Quoting;
import nerode.text.Edit;
import nerode.text.Refusal;
import nerode.text.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Makes an automaton's text say what some edits ask for. It compares the text with what is wanted,
 * mends one kind of difference, and reads the text again, so that what a change does to an {@code
 * else} or to the alphabet is seen and mended in its turn.
 */
public final class Rewriter {
  private static final Set<Code> DRAWABLE_ERRORS =
      Set.of(Code.MISSING_START, Code.MULTIPLE_STARTS, Code.NONDETERMINISTIC);

  private final BooleanSupplier cancelled;
  private final String name;
  private final Wanted wanted;
  private final Set<String> oldSymbols;
  private Snapshot snapshot;

  private Rewriter(Snapshot snapshot, String name, Wanted wanted, BooleanSupplier cancelled) {
    this.snapshot = snapshot;
    this.cancelled = cancelled;
    this.name = name;
    this.wanted = wanted;
    oldSymbols = new HashSet<>(wanted.symbols);
  }

  /**
   * @param name null for the first automaton, which an empty file gets
   * @throws Refusal if an edit cannot be made
   */
  public static Checked edits(
      Snapshot snapshot,
      @Nullable String name,
      List<AutomatonEdit> edits,
      BooleanSupplier cancelled) {
    AnalyzedSection automaton =
        snapshot.automata().isEmpty() ? null : Lookup.automaton(snapshot, name);
    if (automaton == null || automaton.machine() == null) {
      refuseErrors(snapshot, automaton);
    }
    if (automaton != null) {
      // Ahead of the gate, as an edit that names a misread state would be refused for the wrong
      // cause.
      MayBeMisread.refuse(snapshot.doubtsAbout(automaton));
    }
    Rewriter rewriter =
        new Rewriter(
            snapshot,
            automaton == null ? snapshot.options().defaultName() : automaton.name(),
            new Wanted(automaton),
            cancelled);
    boolean wasDeterministic = rewriter.wanted.nondeterminism() == null;
    rewriter.wanted.apply(edits);
    if (automaton != null
        && automaton.isDefined()
        && !rewriter.wanted.isSameAutomaton(new Wanted(automaton))) {
      throw new Refusal(
          Quoting.name(automaton.name())
              + " is defined by an expression. Use \"Write out states\" first");
    }
    rewriter.rewrite(wasDeterministic);
    return new EditGate(snapshot, cancelled)
        .becoming(
            rewriter.name, rewriter.wanted, snapshot.text().editsTo(rewriter.snapshot.text()));
  }

  /** The text in which an automaton is a given one of its kind. It has yet to pass the gate. */
  static Snapshot rewritten(
      Snapshot snapshot, String name, Wanted wanted, BooleanSupplier cancelled) {
    Rewriter rewriter = new Rewriter(snapshot, name, wanted, cancelled);
    rewriter.rewrite(true);
    return rewriter.snapshot;
  }

  private static void refuseErrors(Snapshot snapshot, @Nullable AnalyzedSection automaton) {
    // Of two transitions on one symbol, a draft keeps only one's output.
    Set<Code> drawable =
        automaton != null && automaton.section().kind().hasOutputs()
            ? Set.of(Code.MISSING_START)
            : DRAWABLE_ERRORS;
    Predicate<Code> isInTheWay = code -> code.isMistakeInText() && !drawable.contains(code);
    Optional<String> error =
        Diagnostic.first(
            automaton == null
                ? snapshot.diagnostics(isInTheWay)
                : automaton.diagnostics(isInTheWay));
    if (error.isPresent()) {
      throw new Refusal("The text has an error that must be fixed first. " + error.get());
    }
  }

  private void rewrite(boolean wasDeterministic) {
    Snapshot original = snapshot;
    if (snapshot.automaton(name) == null && !wanted.states.isEmpty()) {
      SourceText text = snapshot.text();
      String before = text.line(text.lineCount() - 1).isEmpty() ? "" : text.newline();
      snapshot =
          snapshot.after(
              List.of(Edit.insert(text.end(), before + "states:" + text.newline())), cancelled);
    }
    String nondeterminism = wasDeterministic ? wanted.nondeterminism() : null;
    change(
        (automaton, edits) -> {
          if (nondeterminism != null && !automaton.section().isNfa()) {
            if (automaton.section().heading() != null) {
              throw new Refusal(
                  nondeterminism
                      + (wanted.kind.hasOutputs()
                          ? ""
                          : ". For an NFA, change dfa to nfa in the heading"));
            }
            edits.setKind(automaton.section(), "nfa");
          }
        });
    change(this::removeStates);
    change((automaton, edits) -> new RoleRewrite(automaton, wanted, edits).addNames());
    moveTransitions();
    change(this::keepAlphabet);
    moveTransitions();
    change((automaton, edits) -> new RoleRewrite(automaton, wanted, edits).setRoles());
    if (wanted.kind == MachineKind.MOORE) {
      change((automaton, edits) -> new StateOutputRewrite(automaton, wanted, edits).apply());
    }
    change((automaton, edits) -> new RoleRewrite(automaton, wanted, edits).keepStates());
    if (!oldSymbols.containsAll(wanted.symbols)) {
      change((automaton, edits) -> WrittenStrings.keepReadings(original, snapshot, edits));
    }
    change(this::addExpectations);
    change((automaton, edits) -> LayoutRewrite.apply(automaton.section(), wanted, edits));
  }

  /** Returns whether the text changed. */
  private boolean change(BiConsumer<AnalyzedSection, LineEdits> change) {
    AnalyzedSection automaton = snapshot.automaton(name);
    List<Edit> edits =
        automaton == null
            ? List.of()
            : LineEdits.of(snapshot, lines -> change.accept(automaton, lines));
    snapshot = edits.isEmpty() ? snapshot : snapshot.trial(edits, cancelled);
    return !edits.isEmpty();
  }

  private void removeStates(AnalyzedSection automaton, LineEdits edits) {
    Names states = automaton.states();
    if (!wanted.removedStates.isEmpty()) {
      int[] into =
          IntStream.range(0, states.size())
              .map(
                  state ->
                      wanted.removedStates.contains(states.get(state))
                          ? StateRewrite.REMOVED
                          : state)
              .toArray();
      new StateRewrite(automaton, into, new BitSet(), false, edits).apply();
    }
  }

  private void moveTransitions() {
    // Each round mends a move of each state, and a move has a few symbols or targets at most to
    // give up.
    int rounds = 20 + 4 * (wanted.symbols.size() + wanted.states.size());
    while (rounds > 0
        && change(
            (automaton, edits) -> new MoveRewrite(automaton, wanted, oldSymbols, edits).apply())) {
      rounds--;
    }
  }

  private void keepAlphabet(AnalyzedSection automaton, LineEdits edits) {
    if (!automaton.alphabet().symbols().containsAll(wanted.symbols)) {
      edits.declare(
          automaton.section(), List.of(MachineWriter.alphabet(new Alphabet(wanted.symbols))));
    }
  }

  private void addExpectations(AnalyzedSection automaton, LineEdits edits) {
    Section section = automaton.section();
    Set<List<String>> written = new HashSet<>();
    int[] lines = section.expectationLines();
    for (int line : lines) {
      if (section.file().statement(line) instanceof Expectation.Strings strings) {
        strings
            .strings()
            .forEach(string -> written.add(string.split(automaton.alphabet().isByCharacter())));
      }
    }
    List<String> added = new ArrayList<>();
    for (boolean accepts : List.of(true, false)) {
      String strings =
          wanted.expectations.stream()
              .filter(each -> each.accepts() == accepts && written.add(each.word()))
              .map(each -> automaton.alphabet().write(each.word()))
              .collect(Collectors.joining(", "));
      if (!strings.isEmpty()) {
        added.add("expect " + (accepts ? "accepts " : "rejects ") + strings);
      }
    }
    added.addAll(outputExpectations(automaton));
    if (lines.length == 0 && !added.isEmpty()) {
      added.add(0, "");
    }
    edits.insertAfter(
        lines.length > 0 ? lines[lines.length - 1] : section.lastStatementLine(), added);
  }

  private List<String> outputExpectations(AnalyzedSection automaton) {
    Set<List<String>> written = new HashSet<>();
    for (int line : automaton.section().expectationLines()) {
      if (automaton.section().file().statement(line) instanceof Expectation.Gives gives) {
        written.add(gives.input().split(automaton.alphabet().isByCharacter()));
      }
    }
    return wanted.expectedOutputs.stream()
        .filter(each -> written.add(each.word()))
        .map(
            each ->
                "expect "
                    + automaton.alphabet().write(each.word())
                    + " gives "
                    + OutputStrings.write(each.outputs(), Lookup.machine(automaton).outputs()))
        .toList();
  }
}
