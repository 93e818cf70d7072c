package nerode.analysis.binding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import nerode.analysis.diagnostics.Code;
import nerode.analysis.diagnostics.Diagnostic;
import nerode.analysis.diagnostics.Diagnostic.Related;
import nerode.analysis.diagnostics.DiagnosticSink;
import nerode.analysis.doubts.StateDoubts;
import nerode.analysis.sections.Move;
import nerode.analysis.sections.PlainMoves;
import nerode.analysis.sections.Section;
import nerode.analysis.sections.Section.Declared;
import nerode.automata.IntList;
import nerode.automata.Limits;
import nerode.automata.Nfa;
import nerode.automata.Transitions;
import nerode.model.Alphabet;
import nerode.model.Names;
import nerode.syntax.Key;
import nerode.syntax.Label;
import nerode.syntax.Located;
import nerode.syntax.MachineKind;
import nerode.syntax.Name;
import nerode.syntax.ParsedFile;
import nerode.syntax.PlainCells;
import nerode.syntax.PlainLines;
import nerode.syntax.Problem;
import nerode.syntax.Quoting;
import nerode.syntax.Row;
import nerode.syntax.StateOutput;
import nerode.syntax.Statement;
import nerode.syntax.Transition;
import nerode.text.Prose;
import nerode.text.Span;
import org.jspecify.annotations.Nullable;

/** Resolves the names in an automaton that is written out, and builds its graph. */
public final class Binder {
  private final Section section;
  private final SymbolResolver resolver;
  private final DiagnosticSink sink;

  /** By a name's id, its state's number plus one. Shared by a file's automata, and left clean. */
  private final int[] numbers;

  private final ParsedFile file;
  private final PlainLines plain;

  /** By state, its name's id. */
  private final IntList ids = new IntList();

  /** Null where it is the source of a plain line. */
  private final List<@Nullable Name> homes = new ArrayList<>();

  private final IntList homeLines = new IntList();

  /** The numbers of the symbols on plain lines, by their ids. */
  private final Map<Integer, Integer> plainSymbols = new HashMap<>();

  private final BitSet housed = new BitSet();
  private final BitSet mentioned = new BitSet();

  /** The states that are named anywhere but once as a target. */
  private final BitSet defined = new BitSet();

  private final Map<Integer, Span> starts = new LinkedHashMap<>();
  private final BitSet accepting = new BitSet();
  private final Transitions.Builder edges;
  private final OutputBinder outputs;
  private final IntList symbols = new IntList();
  private int declaredCount = Integer.MAX_VALUE;

  /**
   * The states are numbered as declared, then by their homes as sources, then by first mention. The
   * graph is a best effort if errors were reported.
   */
  public record Bound(
      Names names,
      IntList ids,
      IntList homeLines,
      List<@Nullable Name> homes,
      Nfa graph,
      Alphabet outputs) {
    /** The first place where it is a source or a row's head; failing that, its first mention. */
    Span home(int state, ParsedFile file) {
      Name home = homes.get(state);
      return (home != null ? home : ((Transition) file.statement(homeLines.get(state))).source())
          .on(homeLines.get(state));
    }
  }

  private Binder(Section section, SymbolResolver resolver, DiagnosticSink sink, int[] numbers) {
    this.section = section;
    this.resolver = resolver;
    this.sink = sink;
    this.numbers = numbers;
    file = section.file();
    plain = file.plain();
    outputs = new OutputBinder(section, sink);
    edges = new Transitions.Builder(section.endLine() - section.firstLine());
  }

  public static Bound bind(
      Section section, SymbolResolver resolver, DiagnosticSink sink, int[] numbers) {
    Binder binder = new Binder(section, resolver, sink, numbers);
    try {
      return binder.bind();
    } finally {
      if (binder.homes.size() < numbers.length / 16) {
        Arrays.stream(binder.ids.toArray()).forEach(id -> numbers[id] = 0);
      } else {
        Arrays.fill(numbers, 0);
      }
    }
  }

  private Bound bind() {
    List<Declared> declarations = section.declarations(Key.STATES);
    declarations.forEach(declared -> declared.declaration().names().forEach(this::number));
    if (!declarations.isEmpty()) {
      declaredCount = homes.size();
    }
    for (int line = section.firstLine(); line < section.endLine(); line++) {
      settleSources(line);
    }
    PlainMoves moves = new PlainMoves(section);
    for (int line = section.firstLine(); line < section.endLine(); line++) {
      if (!plain.has(line)) {
        addRoles(line);
        addStateOutputs(line);
      }
      if (moves.open(line) && areSettled(moves)) {
        addPlain(moves, line);
      } else {
        section.forEachMove(line, this::add);
      }
    }

    Transitions transitions = edges.build(homes.size());
    if (transitions.size() < edges.size() || !(section.isNfa() || transitions.isDeterministic())) {
      new Clashes(section, resolver, sink).report(clashingIds(transitions));
    }
    if (section.brokenLines().length == 0) {
      // A broken line may well be the one that names the start state.
      checkStartExists();
    }
    checkSingleStart();
    int[] startStates = starts.keySet().stream().mapToInt(state -> state).sorted().toArray();
    Bound bound =
        new Bound(
            names(ids, file.nameTexts()),
            ids,
            homeLines,
            homes,
            new Nfa(resolver.alphabet().size(), transitions, startStates, accepting)
                .with(outputs.on(transitions)),
            outputs.names());
    if (section.brokenLines().length == 0) {
      checkDefined(bound);
    }
    return bound;
  }

  private static Names names(IntList ids, IntFunction<String> texts) {
    return new Names(ids.size(), state -> texts.apply(ids.get(state)));
  }

  private String name(int state) {
    return file.nameText(ids.get(state));
  }

  private void settleSources(int line) {
    int state = plain.has(line) ? number(plain.source(line), null) : -1;
    if (state >= 0 && state < declaredCount) {
      house(state, null, line);
      defined.set(state);
    } else {
      section.sourcesOn(line).forEach(source -> defined.set(settle(source, line)));
    }
  }

  /** Whether there is no more to do than to add their edges. */
  private boolean areSettled(PlainMoves moves) {
    for (int move = 0; move < moves.count(); move++) {
      if (moves.target(move) != PlainCells.DASH) {
        int target = numbers[moves.target(move)] - 1;
        if (target < 0
            || target >= declaredCount
            || !housed.get(target)
            || symbolOf(moves.symbol(move)) < 0) {
          return false;
        }
      }
    }
    return true;
  }

  private void addPlain(PlainMoves moves, int line) {
    int source = numbers[moves.source()] - 1;
    for (int move = 0; move < moves.count(); move++) {
      if (moves.target(move) != PlainCells.DASH) {
        int target = numbers[moves.target(move)] - 1;
        int symbol = symbolOf(moves.symbol(move));
        (mentioned.get(target) ? defined : mentioned).set(target);
        edges.add(source, symbol, target);
        if (plain.output(line) >= 0) {
          outputs.addToEdge(source, symbol, plain.output(line));
        }
      }
    }
  }

  private int symbolOf(int id) {
    Integer symbol = plainSymbols.get(id);
    if (symbol == null) {
      symbol = resolver.alphabet().indexOf(file.nameText(id));
      plainSymbols.put(id, symbol);
    }
    return symbol;
  }

  private int number(Name name) {
    return number(name.id(), name);
  }

  private int number(int id, @Nullable Name name) {
    if (numbers[id] == 0) {
      Limits.checkStates(homes.size() + 1L);
      ids.add(id);
      homes.add(name);
      homeLines.add(0);
      numbers[id] = homes.size();
    }
    return numbers[id] - 1;
  }

  /** Makes this place the state's home, unless it has one. */
  private void house(int state, @Nullable Name name, int line) {
    if (!housed.get(state)) {
      housed.set(state);
      homeLines.set(state, line);
      homes.set(state, name);
    }
  }

  private int settle(Name name, int line) {
    int state = number(name);
    house(state, name, line);
    if (state >= declaredCount) {
      sink.report(
          Code.UNDECLARED_STATE,
          () ->
              new Diagnostic(
                      Code.UNDECLARED_STATE,
                      name.on(line),
                      "State " + Quoting.name(name.text()) + " is not among the declared states")
                  .about(name.text())
                  .fixedBy(toDeclared(name)));
    }
    return state;
  }

  /** The correction of a name that is another spelling of a declared one. */
  private List<Problem.Correction> toDeclared(Name name) {
    String twin =
        StateDoubts.twin(
            name.text(), IntStream.range(0, Math.min(declaredCount, 2_000)).mapToObj(this::name));
    return twin == null
        ? List.of()
        : List.of(
            new Problem.Correction("Change to " + Quoting.name(twin), name, Quoting.name(twin)));
  }

  private void addRoles(int line) {
    Statement statement = section.file().statement(line);
    if (statement instanceof Statement.Declaration declaration) {
      Key key = declaration.key();
      if (key.listsStates()) {
        for (Label item : declaration.items()) {
          addRole(settle((Name) item, line), item, line, key == Key.START, key == Key.ACCEPT);
        }
      }
    } else if (statement instanceof Row row) {
      Name name = section.sourceOn(line);
      if (name != null) {
        addRole(number(name), name, line, row.head().isStart(), row.head().isAccepting());
      }
    }
  }

  private void addStateOutputs(int line) {
    for (StateOutput written :
        section.kind() == MachineKind.MOORE
            ? section.stateOutputsOn(line)
            : List.<StateOutput>of()) {
      boolean isRow = written.state().equals(section.sourceOn(line));
      int state = isRow ? number(written.state()) : settle(written.state(), line);
      defined.set(state);
      outputs.addToState(state, written, line);
    }
  }

  private void addRole(int state, Located place, int line, boolean isStart, boolean isAccepting) {
    defined.set(state);
    if (isStart) {
      starts.putIfAbsent(state, place.on(line));
    }
    if (isAccepting) {
      accepting.set(state);
    }
  }

  private void add(Move move) {
    int source = number(move.source());
    symbols.clear();
    resolver.addSampled(move, symbols);
    outputs.addToEdges(source, symbols, move);
    for (int index = 0; index < move.targets().size(); index++) {
      int target = settle(move.targets().get(index), move.line());
      (mentioned.get(target) ? defined : mentioned).set(target);
      for (int at = 0; at < symbols.size(); at++) {
        edges.add(source, symbols.get(at), target);
      }
    }
  }

  /** The name ids of the states with a repeated edge or, in a DFA, a nondeterministic one. */
  private BitSet clashingIds(Transitions transitions) {
    int[] written = edges.countBySource(homes.size());
    BitSet clashing = new BitSet();
    for (int state = 0; state < written.length; state++) {
      if (written[state] > transitions.end(state) - transitions.first(state)
          || !(section.isNfa() || transitions.isDeterministic(state))) {
        clashing.set(ids.get(state));
      }
    }
    return clashing;
  }

  private void checkStartExists() {
    if (starts.isEmpty()) {
      List<Declared> empty = section.declarations(Key.START);
      Span span =
          empty.isEmpty()
              ? section.title()
              : empty.get(0).declaration().keyword().on(empty.get(0).line());
      if (homes.isEmpty()
          && section.heading() == null
          && section.endLine() < section.file().lineCount()) {
        sink.report(
            new Diagnostic(
                Code.MISSING_START,
                span,
                "Statements above the first heading form an automaton of their own, and it has no start state. Move them under the heading that they belong to"));
        return;
      }
      String example = homes.isEmpty() ? "q0" : Quoting.name(name(0));
      sink.report(
          new Diagnostic(
              Code.MISSING_START,
              span,
              "There is no start state. Name one with start: "
                  + example
                  + ", or mark a table's row with ->"));
    }
  }

  private void checkSingleStart() {
    if (starts.size() < 2 || section.isNfa()) {
      return;
    }
    List<String> names = starts.keySet().stream().map(this::name).toList();
    List<Span> spans = List.copyOf(starts.values());
    String message =
        "A "
            + section.kind().noun()
            + " has one start state, but this one has "
            + Prose.list(names.size(), index -> Quoting.name(names.get(index)), "and");
    sink.report(
        new Diagnostic(Code.MULTIPLE_STARTS, spans.get(1), message)
            .about(names)
            .seeAlso(
                List.of(
                    new Related(
                        spans.get(0),
                        Quoting.name(names.get(0)) + " is made the start state here"))));
  }

  /** A broken line may well be the one that defines a target. */
  private void checkDefined(Bound bound) {
    for (int state = defined.nextClearBit(0);
        declaredCount == Integer.MAX_VALUE && state < homes.size();
        state = defined.nextClearBit(state + 1)) {
      Span home = bound.home(state, file);
      String name = name(state);
      sink.report(
          Code.UNDEFINED_STATE,
          () ->
              new Diagnostic(
                      Code.UNDEFINED_STATE,
                      home,
                      "State "
                          + Quoting.name(name)
                          + " is named only here: it has no transitions and does not accept. Is it a typo?")
                  .about(name));
    }
  }
}
