package nerode.analysis.binding;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.diagnostics.DiagnosticSink;
import nerode.analysis.diagnostics.Listing;
import nerode.analysis.sections.Section;
import nerode.automata.IntList;
import nerode.automata.Nfa;
import nerode.model.Alphabet;
import nerode.model.ClassGraph;
import nerode.model.Machine;
import nerode.model.Names;
import nerode.syntax.MachineKind;
import nerode.syntax.ParsedFile;
import nerode.syntax.typed.LineGuesser;
import nerode.text.Span;
import org.jspecify.annotations.Nullable;

/** One automaton of a file: its lines, its names and, if it has no errors, its meaning. */
public final class AnalyzedSection {
  private final Section section;
  private final @Nullable SymbolResolver resolver;
  private final Binder.@Nullable Bound bound;
  private final @Nullable Machine machine;
  private final @Nullable Machine draft;
  private final DiagnosticSink sink;
  private @Nullable LineGuesser guesser;
  private @Nullable Unwritten unwritten;

  public AnalyzedSection(
      Section section,
      @Nullable SymbolResolver resolver,
      Binder.@Nullable Bound bound,
      @Nullable Machine machine,
      DiagnosticSink sink) {
    this.section = section;
    this.sink = sink;
    this.resolver = resolver;
    this.bound = bound;
    this.machine = machine;
    MachineKind kind = section.kind().hasOutputs() ? section.kind() : MachineKind.NFA;
    draft =
        machine != null || bound == null || resolver == null
            ? machine
            : new Machine(
                section.name(),
                kind,
                bound.names(),
                new ClassGraph(resolver.classes(), bound.graph()),
                bound.outputs());
  }

  public Section section() {
    return section;
  }

  public String name() {
    return section.name();
  }

  /** Whether it is given by an expression, so that its states stand nowhere in the text. */
  public boolean isDefined() {
    return section.definition() != null;
  }

  /** Null if it has a syntax or structural error: any verdict on its language could be false. */
  public @Nullable Machine machine() {
    return machine;
  }

  /** Whether an {@code allow} line silences a code. */
  public boolean allows(Code code) {
    return sink.allows(code);
  }

  /** All those with some codes, however many. */
  public Stream<Diagnostic> diagnostics(Predicate<Code> wanted) {
    return sink.matching(wanted);
  }

  /** Guesses what its broken lines meant. */
  public synchronized LineGuesser guesser() {
    if (guesser == null) {
      guesser =
          new LineGuesser(section.file(), section.firstLine(), section.endLine(), section.isNfa());
    }
    return guesser;
  }

  public synchronized Unwritten unwritten() {
    if (unwritten == null) {
      unwritten = new Unwritten(this);
    }
    return unwritten;
  }

  /** For the checks to report to, before the snapshot is made. */
  public DiagnosticSink sink() {
    return sink;
  }

  public Listing listing(int cap) {
    return Listing.of(List.of(sink), cap);
  }

  /** Null only if it is too large. */
  public @Nullable SymbolResolver resolver() {
    return resolver;
  }

  /**
   * Itself as far as it can be read, for features that work despite errors. It may have no start,
   * and counts as an NFA unless it is valid or has outputs.
   */
  public @Nullable Machine draft() {
    return draft;
  }

  public Alphabet alphabet() {
    if (machine != null) {
      return machine.alphabet();
    }
    return resolver != null ? resolver.alphabet() : Alphabet.EMPTY;
  }

  /** The names of its outputs, as far as it can be read. */
  public Alphabet outputs() {
    return draft != null ? draft.outputs() : Alphabet.EMPTY;
  }

  public Names states() {
    if (machine != null) {
      return machine.states();
    }
    return bound != null ? bound.names() : new Names(List.of());
  }

  /**
   * Where a state's diagnostics, hint and definition are. A defined automaton's are at its name.
   */
  public Span home(int state) {
    return bound != null ? bound.home(state, section.file()) : section.title();
  }

  /** The one that merging keeps: a start state if there is one, and then the first by its home. */
  public int survivor(int one, int other) {
    Nfa graph = requireNonNull(draft).classGraph().onRepresentatives();
    int order = Boolean.compare(graph.isStart(one), graph.isStart(other));
    if (order == 0 && bound != null) {
      order = Integer.compare(bound.homeLines().get(other), bound.homeLines().get(one));
    }
    return order < 0 || (order == 0 && one != other && home(other).compareTo(home(one)) < 0)
        ? other
        : one;
  }

  /**
   * By {@link Name#id}, the state of that name or -1. Requires an automaton that is written out.
   */
  public int[] statesById() {
    IntList ids = requireNonNull(bound).ids();
    int[] states = new int[section.file().nameCount()];
    Arrays.fill(states, -1);
    for (int state = 0; state < ids.size(); state++) {
      states[ids.get(state)] = state;
    }
    return states;
  }

  /** The same in a file that {@link ParsedFile#hasStatementsOf has the same statements}. */
  public synchronized AnalyzedSection in(ParsedFile file) {
    AnalyzedSection moved =
        new AnalyzedSection(new Section(section, file), resolver, bound, machine, sink);
    moved.unwritten = unwritten;
    return moved;
  }
}
