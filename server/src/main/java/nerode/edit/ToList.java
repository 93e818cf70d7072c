package nerode.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.analysis.Lookup;
import nerode.analysis.binding.AnalyzedSection;
import nerode.analysis.binding.SymbolResolver;
import nerode.analysis.sections.Move;
import nerode.analysis.sections.Section;
import nerode.model.Machine;
import nerode.model.MachineWriter;
import nerode.syntax.Key;
import nerode.syntax.Label;
import nerode.syntax.Name;
import nerode.syntax.Output;
import nerode.syntax.Quoting;
import nerode.syntax.Row;
import nerode.syntax.Statement;
import nerode.syntax.Symbols;

/** Rewrites an automaton's tables as lists of transitions, each row where it stood. */
public final class ToList {
  private final AnalyzedSection automaton;
  private final Section section;
  private final Machine machine;
  private final SymbolResolver resolver;
  private final BitSet symbolsWritten = new BitSet();

  /** The states whose rows have an output. */
  private final BitSet withOutputs = new BitSet();

  /** The ids of the states with an {@code else} outside the tables. */
  private final BitSet elseElsewhere = new BitSet();

  /** Whether a row is empty, or a cell is under an else that stands for no symbol. */
  private boolean mayLoseAState;

  public ToList(AnalyzedSection automaton) {
    this.automaton = automaton;
    section = automaton.section();
    machine = Lookup.machine(automaton);
    resolver = requireNonNull(automaton.resolver());
  }

  public void apply(LineEdits edits) {
    section.forEachMove(this::noteListed);
    section.forEachMove(
        move ->
            mayLoseAState |=
                move.isCell() && !move.targets().isEmpty() && resolver.symbols(move).length == 0);
    BitSet starts = new BitSet();
    BitSet accepting = new BitSet();

    for (int line = section.firstLine(); line < section.endLine(); line++) {
      Statement statement = section.file().statement(line);
      Name source = section.sourceOn(line);
      if (statement instanceof Row || statement instanceof Statement.Rule) {
        edits.delete(line);
      }
      if (statement instanceof Row row && source != null) {
        int state = machine.states().indexOf(source.text());
        starts.set(state, starts.get(state) || row.head().isStart());
        accepting.set(state, accepting.get(state) || row.head().isAccepting());
        withOutputs.set(
            state,
            withOutputs.get(state)
                || section.stateOutputsOn(line).stream()
                    .anyMatch(each -> each.output().name() != null));
        List<String> transitions = transitions(line, source);
        mayLoseAState |=
            transitions.isEmpty() && !row.head().isStart() && !row.head().isAccepting();
        edits.insertAfter(line, transitions);
      }
    }
    StateRewrite.keepAlphabet(automaton, symbolsWritten, edits);
    edits.insertBefore(section.tables().all().get(0).headerLine(), declarations(starts, accepting));
  }

  /** What the marks on the rows said. */
  private List<String> declarations(BitSet starts, BitSet accepting) {
    List<String> declarations = new ArrayList<>();
    if (mayLoseAState && section.declarations(Key.STATES).isEmpty()) {
      declarations.add(
          MachineWriter.declaration(
              "states", machine, IntStream.range(0, machine.states().size()).toArray()));
    }
    if (!starts.isEmpty()) {
      declarations.add(MachineWriter.declaration("start", machine, starts.stream().toArray()));
    }
    if (!accepting.isEmpty()) {
      declarations.add(MachineWriter.declaration("accept", machine, accepting.stream().toArray()));
    }
    declarations.addAll(MachineWriter.stateOutputs(machine, withOutputs.stream().toArray()));
    if (!declarations.isEmpty()) {
      declarations.add("");
    }
    return declarations;
  }

  private void noteListed(Move move) {
    if (!move.isCell()) {
      move.labels()
          .forEach(
              label ->
                  Symbols.of(label)
                      .forEach(symbol -> symbolsWritten.set(machine.alphabet().indexOf(symbol))));
      if (move.has(Name.Spelled.ELSE)) {
        elseElsewhere.set(move.source().id());
      }
    }
  }

  private List<String> transitions(int line, Name source) {
    Map<String, Set<Integer>> symbolsTo = new LinkedHashMap<>();
    section.forEachMove(
        line,
        move -> {
          String targets =
              move.targets().stream()
                  .map(target -> Quoting.name(target.text()))
                  .collect(Collectors.joining(", "));
          boolean sharesElse = elseElsewhere.get(source.id());
          if (!targets.isEmpty() || sharesElse) {
            // An empty cell keeps its symbols from an else. Symbols that share an else stay with
            // it.
            int[] symbols = sharesElse ? namedSymbols(move) : resolver.symbols(move);
            Set<Integer> listed =
                symbolsTo.computeIfAbsent(
                    Output.suffix(move.outputText())
                        + " -> "
                        + (targets.isEmpty() ? LineEdits.NO_TARGET : targets),
                    key -> new TreeSet<>());
            Arrays.stream(symbols).forEach(listed::add);
            if (sharesElse && move.has(Name.Spelled.ELSE)) {
              listed.add(Integer.MAX_VALUE);
            }
          }
        });
    List<String> lines = new ArrayList<>();
    symbolsTo.forEach(
        (ending, symbols) -> {
          boolean withElse = symbols.remove(Integer.MAX_VALUE);
          symbols.stream().filter(symbol -> symbol >= 0).forEach(symbolsWritten::set);
          String list =
              MachineWriter.symbols(
                  machine.alphabet(), symbols.stream().mapToInt(symbol -> symbol).toArray());
          if (withElse) {
            list += list.isEmpty() ? "else" : ", else";
          }
          if (!list.isEmpty()) {
            lines.add(Quoting.name(source.text()) + " " + list + ending);
          }
        });
    return lines;
  }

  private int[] namedSymbols(Move move) {
    List<Label> named =
        move.labels().stream()
            .filter(label -> !(label instanceof Name name && name.spelled() == Name.Spelled.ELSE))
            .toList();
    return resolver.symbols(move.withLabels(named));
  }
}
