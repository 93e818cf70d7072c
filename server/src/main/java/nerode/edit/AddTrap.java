package nerode.edit;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import nerode.analysis.Lookup;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.binding.SymbolResolver;
import nerode.analysis.sections.Move;
import nerode.analysis.sections.Section;
import nerode.analysis.sections.Tables;
import nerode.automata.Limits;
import nerode.automata.Transitions;
import nerode.model.Machine;
import nerode.model.MachineWriter;
import nerode.model.StateFacts;
import nerode.syntax.Key;
import nerode.syntax.Label;
import nerode.syntax.Name;
import nerode.syntax.Row;
import nerode.syntax.Symbols;
import nerode.text.Prose;

/** Completes a DFA by sending every missing transition of a reachable state to a trap. */
public final class AddTrap {
  /** Beyond this many symbols, {@code else} is easier to read than the list. */
  private static final int LONGEST_LIST = 8;

  private final AnalyzedSection automaton;
  private final Section section;
  private final Machine machine;
  private final SymbolResolver resolver;

  /** A dead state that can serve, or -1. A second one would only be equivalent to it. */
  private final int existing;

  private final String trap;
  private final Map<Integer, BitSet> missing = new TreeMap<>();
  private final Map<Integer, Integer> lastLines = new HashMap<>();

  /** The states for which {@code else} would not mean "all that is missing". */
  private final BitSet hasGaps = new BitSet();

  public AddTrap(AnalyzedSection automaton) {
    this.automaton = automaton;
    section = automaton.section();
    machine = Lookup.machine(automaton);
    resolver = requireNonNull(automaton.resolver());
    StateFacts facts = machine.facts();
    existing =
        IntStream.range(0, machine.states().size())
            .filter(state -> facts.isReachable(state) && facts.isDead(state) && hasOnlyLoops(state))
            .findFirst()
            .orElse(-1);
    trap = existing >= 0 ? machine.show(existing) : machine.states().fresh("trap");
  }

  public String title() {
    return existing >= 0
        ? "Send missing transitions to the trap state " + Prose.shorten(trap, 40)
        : "Add a trap state";
  }

  public void apply(LineEdits edits) {
    Limits.checkTransitions(
        (machine.facts().reachability().count() + 1L) * machine.alphabet().size());
    for (int state : machine.facts().reachability().order()) {
      if (machine.classGraph().lacksASymbol(state)) {
        BitSet symbols = new BitSet();
        Arrays.stream(machine.classGraph().missingSymbols(state)).forEach(symbols::set);
        missing.put(state, symbols);
      }
    }
    int last = section.lastStatementLine();
    for (int line = section.firstLine(); line < section.endLine(); line++) {
      last = section.sourceOn(line) != null ? line : last;
      section.forEachMove(line, move -> fill(move, edits));
    }
    int lastLine = last;
    boolean inTable = existing < 0 && addRow(lastLine, edits);
    missing.forEach(
        (state, symbols) ->
            addLine(
                machine.show(state),
                symbols,
                !hasGaps.get(state),
                lastLines.getOrDefault(state, lastLine),
                edits));
    if (existing < 0) {
      section.declarations(Key.STATES).stream()
          .reduce((first, second) -> second)
          .ifPresent(declared -> edits.appendItem(declared, trap));
      if (!inTable) {
        BitSet all = new BitSet();
        all.set(0, machine.alphabet().size());
        addLine(trap, all, true, lastLine, edits);
      }
    }
  }

  private boolean hasOnlyLoops(int state) {
    Transitions graph = machine.classGraph().onRepresentatives().transitions();
    return IntStream.range(graph.first(state), graph.end(state))
        .allMatch(edge -> graph.target(edge) == state);
  }

  /** Writes the trap into an empty cell or a transition to nowhere, if all its symbols lack one. */
  private void fill(Move move, LineEdits edits) {
    int state = machine.states().indexOf(move.source().text());
    lastLines.put(state, move.line());
    BitSet lacking = missing.get(state);
    if (lacking == null || !move.targets().isEmpty()) {
      return;
    }
    int[] symbols = resolver.symbols(move);
    if (move.start() == Move.UNWRITTEN
        || section.sourcesOn(move.line()).size() > 1
        || symbols.length == 0
        || !Arrays.stream(symbols).allMatch(symbol -> symbol >= 0 && lacking.get(symbol))
        || Arrays.stream(symbols).distinct().count() < symbols.length) {
      hasGaps.set(state);
      return;
    }
    Arrays.stream(symbols).forEach(lacking::clear);
    edits.replace(move.line(), move, move.start() == move.end() ? " " + trap : trap);
  }

  /**
   * Gives the trap a row, if the transitions end in a table whose columns cover each symbol once.
   */
  private boolean addRow(int line, LineEdits edits) {
    Tables.Table table = section.tables().at(line);
    if (table == null) {
      return false;
    }
    List<Row.Cell> columns = section.tables().columns(table);
    List<Label> labels = columns.stream().flatMap(cell -> cell.items().stream()).toList();
    List<String> named = labels.stream().flatMap(label -> Symbols.of(label).stream()).toList();
    List<Name> keywords = Name.among(labels).stream().filter(name -> !name.isSymbol()).toList();
    boolean hasRest = keywords.size() == 1 && keywords.get(0).spelled() == Name.Spelled.ELSE;
    if (Set.copyOf(named).size() < named.size()
        || !(hasRest || (keywords.isEmpty() && named.size() == machine.alphabet().size()))) {
      return false;
    }
    edits.addRow(section, table, trap, trap);
    return true;
  }

  private void addLine(
      String source, BitSet symbols, boolean elseIsSafe, int line, LineEdits edits) {
    if (!symbols.isEmpty()) {
      String list =
          elseIsSafe && symbols.cardinality() > LONGEST_LIST
              ? "else"
              : MachineWriter.symbols(automaton.alphabet(), symbols.stream().toArray());
      edits.insertBelow(section, line, List.of(source + " " + list + " -> " + trap));
    }
  }
}
