package nerode.edit;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.binding.SymbolResolver;
import nerode.analysis.sections.Move;
import nerode.analysis.sections.PlainMoves;
import nerode.analysis.sections.Section;
import nerode.analysis.sections.Tables;
import nerode.model.MachineWriter;
import nerode.model.Names;
import nerode.syntax.Expectation;
import nerode.syntax.Label;
import nerode.syntax.Name;
import nerode.syntax.PlainCells;
import nerode.syntax.Quoting;
import nerode.syntax.StateOutput;
import nerode.syntax.Statement;
import nerode.syntax.Statement.Declaration;
import nerode.syntax.Symbols;
import nerode.syntax.Transition;

/** Edits an automaton's text so that some states are merged into others and some are removed. */
final class StateRewrite {
  static final int REMOVED = -1;

  private final AnalyzedSection automaton;
  private final Section section;
  private final Names states;
  private final int[] statesById;

  private final boolean isNfa;
  private final SymbolResolver resolver;
  private final LineEdits edits;
  private final int[] into;
  private final BitSet changed;
  private final boolean dropTransitions;
  private final BitSet symbolsLeft = new BitSet();
  private final BitSet statesLeft = new BitSet();

  /** In an NFA, renaming can make two transitions one. These are the edges written so far. */
  private final Set<List<Integer>> written = new HashSet<>();

  /**
   * @param into for each state itself, the survivor that it is merged into, or {@link #REMOVED}
   * @param changed the unreachable states that may accept less afterwards
   * @param dropTransitions whether the states that stay lose their transitions too
   */
  StateRewrite(
      AnalyzedSection automaton,
      int[] into,
      BitSet changed,
      boolean dropTransitions,
      LineEdits edits) {
    this.changed = changed;
    this.automaton = automaton;
    this.into = into;
    this.dropTransitions = dropTransitions;
    this.edits = edits;
    section = automaton.section();
    states = automaton.states();
    statesById = automaton.statesById();

    isNfa = section.isNfa();
    resolver = requireNonNull(automaton.resolver());
  }

  void apply() {
    PlainMoves moves = new PlainMoves(section);
    for (int line = section.firstLine(); line < section.endLine(); line++) {
      if (!moves.open(line) || !rewritePlain(moves, line)) {
        rewrite(line);
      }
    }
    section.tables().all().forEach(this::keepOrDelete);
    for (int line : section.expectationLines()) {
      if (section.file().statement(line) instanceof Expectation.States states) {
        rewrite(line, List.of(states.left(), states.right()));
      }
    }
    section.layouts().forEach((line, layout) -> rewrite(line, layout));
    keepAlphabet(automaton, symbolsLeft, edits);
  }

  /**
   * Returns false, with nothing done, if it takes more than deleting the line or renaming its
   * targets.
   */
  private boolean rewritePlain(PlainMoves moves, int line) {
    int source = statesById[moves.source()];
    if (into[source] != source) {
      edits.delete(line);
      return true;
    } else if (dropTransitions || isNfa || losesATarget(moves)) {
      return false;
    }
    statesLeft.set(source);
    for (int move = 0; move < moves.count(); move++) {
      if (moves.target(move) != PlainCells.DASH) {
        rename(line, moves.targetName(move));
      }
    }
    if (!resolver.isDeclared() && !moves.areCells()) {
      symbolsLeft.set(automaton.alphabet().indexOf(section.file().nameText(moves.symbol(0))));
    }
    return true;
  }

  private boolean losesATarget(PlainMoves moves) {
    for (int move = 0; move < moves.count(); move++) {
      if (moves.target(move) != PlainCells.DASH
          && into[statesById[moves.target(move)]] == REMOVED) {
        return true;
      }
    }
    return false;
  }

  private void rewrite(int line) {
    List<Name> sources = section.sourcesOn(line);
    List<Name> staying = sources.stream().filter(this::stays).toList();
    if (!sources.isEmpty() && staying.isEmpty()) {
      edits.delete(line);
    } else if (section.file().statement(line) instanceof Transition transition) {
      edits.removeItems(line, sources, index -> !stays(sources.get(index)));
      rewrite(
          new Move(
              line,
              staying.get(0),
              line,
              transition.labels(),
              transition.targets(),
              transition.targetPlace(),
              transition.output()),
          staying);
    } else if (!sources.isEmpty()) {
      statesLeft.set(state(sources.get(0)));
      section.forEachMove(line, move -> rewrite(move, sources));
    } else if (section.file().statement(line) instanceof Declaration declaration
        && declaration.key().listsStates()) {
      rewrite(line, declaration);
    } else if (section.file().statement(line) instanceof Statement.StateOutputs outputs) {
      rewrite(line, outputs);
    }
  }

  /**
   * Declares an alphabet that was only implied, if some of its symbols are no longer written:
   * {@code else}, a dot and {@code complement} all range over it.
   */
  static void keepAlphabet(AnalyzedSection automaton, BitSet stillWritten, LineEdits edits) {
    if (!requireNonNull(automaton.resolver()).isDeclared()
        && stillWritten.cardinality() < automaton.alphabet().size()) {
      edits.declare(automaton.section(), List.of(MachineWriter.alphabet(automaton.alphabet())));
    }
  }

  /** A header that loses all its rows could be read as a row of the table above it. */
  private void keepOrDelete(Tables.Table table) {
    Supplier<Stream<Name>> sources =
        () ->
            IntStream.rangeClosed(table.headerLine(), table.lastLine())
                .mapToObj(section::sourceOn)
                .filter(Objects::nonNull);
    if (sources.get().findAny().isEmpty() || sources.get().anyMatch(this::stays)) {
      section.tables().columns(table).forEach(column -> column.items().forEach(this::keepSymbols));
    } else {
      IntStream.rangeClosed(table.headerLine(), table.lastLine())
          .filter(line -> !(section.file().statement(line) instanceof Statement.Blank))
          .forEach(edits::delete);
    }
  }

  private void rewrite(int line, Statement.Layout layout) {
    IntPredicate goes =
        index ->
            state(layout.places().get(index).state()) >= 0
                && !stays(layout.places().get(index).state());
    if (!layout.places().isEmpty() && IntStream.range(0, layout.places().size()).allMatch(goes)) {
      edits.delete(line);
    } else {
      edits.removeItems(line, layout.places(), goes);
    }
  }

  /** A survivor has its members' output already. */
  private void rewrite(int line, Statement.StateOutputs outputs) {
    List<Name> names = outputs.items().stream().map(StateOutput::state).toList();
    names.stream().filter(this::stays).forEach(name -> statesLeft.set(state(name)));
    if (!names.isEmpty() && names.stream().noneMatch(this::stays)) {
      edits.delete(line);
    } else {
      edits.removeItems(line, outputs.items(), index -> !stays(names.get(index)));
    }
  }

  private void rewrite(int line, Declaration declaration) {
    List<Name> names = declaration.names();
    names.stream().filter(this::stays).forEach(name -> statesLeft.set(state(name)));
    if (!names.isEmpty()
        && names.stream().noneMatch(this::stays)
        && section.declarations(declaration.key()).size() > 1) {
      edits.delete(line);
    } else {
      // A survivor accepts, and starts, if any member does, so members are simply struck out.
      edits.removeItems(line, names, index -> !stays(names.get(index)));
    }
  }

  /**
   * @param sources all that share the move's line, and stay
   */
  private void rewrite(Move move, List<Name> sources) {
    List<Name> targets = move.targets();
    BitSet dropped = new BitSet();
    for (int index = 0; index < targets.size(); index++) {
      int target = dropTransitions ? REMOVED : into[state(targets.get(index))];
      dropped.set(index, target == REMOVED || (sources.size() == 1 && isRepeat(move, target)));
    }
    if (!targets.isEmpty() && dropped.cardinality() == targets.size()) {
      // Deleting the line would hand its symbols to the state's else.
      if (!move.isCell()
          && (sources.stream().noneMatch(resolver::hasElse)
              || (move.has(Name.Spelled.ELSE) && move.labels().size() == 1))) {
        edits.delete(move.line());
        return;
      }
      MoveOutput.empty(section.file().text(), move, edits);
    } else {
      edits.removeItems(move.line(), targets, dropped::get);
      IntStream.range(0, targets.size())
          .filter(index -> !dropped.get(index))
          .forEach(index -> rename(move.line(), targets.get(index)));
    }
    sources.forEach(source -> statesLeft.set(state(source)));
    if (!resolver.isDeclared() && !move.isCell()) {
      move.labels().forEach(this::keepSymbols);
    }
  }

  private boolean isRepeat(Move move, int target) {
    if (!isNfa) {
      return false;
    }
    int[] symbols = resolver.symbols(move);
    boolean repeat = symbols.length > 0;
    for (int symbol : symbols) {
      repeat &= !written.add(List.of(move.source().id(), symbol, target));
    }
    return repeat;
  }

  private void rewrite(int line, List<Name> compared) {
    if (compared.stream().anyMatch(name -> state(name) < 0)) {
      return;
    }
    if (compared.stream()
        .allMatch(
            name ->
                into[state(name)] != REMOVED
                    && !changed.get(state(name))
                    && statesLeft.get(into[state(name)]))) {
      compared.forEach(name -> rename(line, name));
    } else {
      edits.commentOut(line);
    }
  }

  private void rename(int line, Name name) {
    statesLeft.set(into[state(name)]);
    if (!stays(name)) {
      edits.replace(line, name, Quoting.name(states.get(into[state(name)])));
    }
  }

  private void keepSymbols(Label label) {
    Symbols.of(label).forEach(symbol -> symbolsLeft.set(automaton.alphabet().indexOf(symbol)));
  }

  private boolean stays(Name name) {
    return into[state(name)] == state(name);
  }

  private int state(Name name) {
    return statesById[name.id()];
  }
}
