package nerode.formats.data;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.ImportBuilder;
import nerode.formats.common.Imported;
import nerode.formats.common.LabelReading;
import nerode.formats.common.Unreadable;
import nerode.formats.common.Warning;
import nerode.model.Arrow;
import nerode.syntax.MachineKind;
import nerode.syntax.Quoting;
import nerode.syntax.Signs;
import nerode.syntax.Vocabulary;
import nerode.syntax.YesNo;
import nerode.syntax.typed.OtherMachine;
import nerode.text.Prose;
import org.jspecify.annotations.Nullable;

/** Reads an automaton from JSON or YAML: Nerode's own fields, and those of course tools. */
public final class DataReader {
  static final String[] START = {
    "start", "start_state", "initial", "initial_state", "initial_states"
  };
  static final String[] ACCEPTING = {
    "accepting", "accept_states", "accepting_states", "final_states", "accept"
  };

  private static final String EXAMPLE =
      "{\"start\": \"p\", \"accepting\": [\"q\"], \"transitions\": [[\"p\", \"a\", \"q\"]]}";

  private final ImportBuilder draft;

  /** The fields that have not been read yet. */
  private final Map<String, Data> fields;

  private final Map<String, Integer> states = new HashMap<>();
  private final BitSet sources = new BitSet();
  private final BitSet entered = new BitSet();
  private final boolean isFromNerode;

  /** The last name of each list of several targets, and the first list that ends with it. */
  private final Map<String, Data> listEnds = new LinkedHashMap<>();

  private boolean hasSingleTarget;
  private boolean statesAreDeclared;
  private @Nullable Set<String> alphabet;

  DataReader(ImportBuilder draft, Data data) throws Unreadable {
    if (!(data instanceof Data.Mapping mapping)) {
      throw new Unreadable("it is not an automaton, which has fields such as states and start");
    }
    this.draft = draft;
    isFromNerode = mapping.entries().keySet().containsAll(List.of("kind", "accepting"));
    MachineKind kind =
        mapping.entries().get("kind") instanceof Data.Scalar given
            ? MachineKind.of(given.text())
            : null;
    if (kind != null && kind.hasOutputs() && mapping.entries().containsKey("outputs")) {
      draft.outputs.declare(kind);
      fields = new LinkedHashMap<>(mapping.entries());
      fields.remove("kind");
      if (Stream.of(ACCEPTING).noneMatch(fields::containsKey)) {
        fields.put("accepting", new Data.Nothing(0));
      }
    } else {
      fields = DataShapes.inOwnShape(mapping, draft::warn);
    }
  }

  public static Imported readJson(ForeignFile file) throws IOException {
    return new DataReader(new ImportBuilder(), JsonData.read(file.text())).read(file);
  }

  public static Imported readYaml(ForeignFile file) throws IOException {
    ImportBuilder draft = new ImportBuilder();
    return new DataReader(draft, YamlData.read(file.text(), draft.notes)).read(file);
  }

  Imported read(ForeignFile file) throws Unreadable {
    if (fields.keySet().stream()
        .anyMatch(key -> key.startsWith("tape_") || key.startsWith("stack_"))) {
      throw Unreadable.otherKind(requireNonNull(OtherMachine.withField(fields.keySet())).title());
    }
    Data moves = take(fields, "transitions", "delta");
    Data accepting = take(fields, ACCEPTING);
    if (moves == null || accepting == null) {
      throw missing(moves == null ? "transitions (or delta)" : "accepting (or accept_states)");
    }
    readAlphabet(take(fields, "alphabet", "input_alphabet", "input_symbols"));
    readStates(take(fields, "states"));
    readMoves(moves, new LabelReading(file.options(), draft::warn));
    accepting = accepting.flagged(states::containsKey);
    readMarks(take(fields, START), accepting);

    readOutputs();
    Data name = take(fields, "name");
    Data kind = take(fields, "kind");
    boolean isDfa = kind != null && isDfa(kind);
    if (kind != null && !isDfa) {
      draft.markNfa();
    }
    Set<String> accepted =
        items(accepting).stream().map(Data::flattened).collect(Collectors.toSet());
    warnOfListEnds(accepted);
    fields.forEach((key, value) -> leaveOut(key.strip(), value, accepted));
    Imported imported =
        draft.finish(
            name instanceof Data.Scalar given ? given.text() : file.name(), file.options());
    if (isDfa && imported.machine() != null && imported.machine().isNfa()) {
      throw new Unreadable("its kind is dfa, but it is not deterministic. Make the kind nfa");
    }
    return imported;
  }

  private void readOutputs() throws Unreadable {
    MachineKind kind = draft.outputs.kind();
    boolean isMealy = kind == MachineKind.MEALY;
    for (Data item :
        kind == null ? List.<Data>of() : requireNonNull(fields.remove("outputs")).asList()) {
      List<Data> parts = item.asList();
      if (parts.size() != (isMealy ? 3 : 2)) {
        throw new Unreadable(
            item.line(),
            "an output is written " + (isMealy ? "[state, symbol, output]" : "[state, output]"));
      }
      Data output = parts.get(parts.size() - 1);
      draft.outputs.add(
          state(parts.get(0)),
          isMealy ? text(parts.get(1)) : null,
          output instanceof Data.Nothing ? null : text(output));
    }
  }

  private void readMarks(@Nullable Data starts, Data accepting) throws Unreadable {
    for (Data list : starts == null ? List.of(accepting) : List.of(starts, accepting)) {
      if (!isFromNerode && list.mayBeFlags(states.size())) {
        draft.warn(
            new Warning(
                list.line(),
                Unreadable.quote(list.flattened())
                    + " is read as a list of states' names. If it says yes or no for each state, list the states with a yes instead"));
      }
    }
    for (Data start : items(starts == null ? null : starts.flagged(states::containsKey))) {
      draft.markStart(state(start));
      entered.set(state(start));
      warnIfUnused(start, sources, "No transition leaves the start state ");
    }
    for (Data state : items(accepting)) {
      draft.markAccepting(state(state));
      warnIfUnused(state, entered, "No transition leads to the accepting state ");
    }
  }

  private Unreadable missing(String field) {
    OtherMachine other = OtherMachine.withField(fields.keySet());
    if (other != null) {
      return Unreadable.otherKind(other.title());
    }
    List<String> unknown =
        fields.keySet().stream()
            .filter(
                key ->
                    !UnreadFields.isIncidental(key)
                        && Stream.of(
                                Vocabulary.START,
                                Vocabulary.STATES,
                                Vocabulary.ALPHABET,
                                Vocabulary.KIND)
                            .noneMatch(meaning -> meaning.isNamedBy(key)))
            .toList();
    return new Unreadable(
        "it has no field " + field + notUnderstood(unknown) + ". What would work is " + EXAMPLE);
  }

  /** Continues a sentence about a field that is missing. */
  static String notUnderstood(Collection<String> keys) {
    return keys.isEmpty()
        ? ""
        : ", and Nerode does not understand "
            + Prose.list(keys.stream().map(Unreadable::quote).toList());
  }

  /** A field becomes a comment, and gets a warning if it may bear on the language. */
  private void leaveOut(String key, Data value, Set<String> accepted) {
    draft.notes.add(key + ": " + value.flattened());
    boolean matters;
    if (Vocabulary.KIND.isNamedBy(key)) {
      matters =
          !DataShapes.FINITE_KIND.matcher(value.flattened().toLowerCase(Locale.ROOT)).matches();
    } else if (Vocabulary.ACCEPTING.answer(key) == YesNo.NO || Vocabulary.TRAP.isNamedBy(key)) {
      matters = value.texts().anyMatch(accepted::contains);
    } else {
      matters =
          !UnreadFields.isIncidental(key)
              && !value.isEmptyCollection()
              && (Vocabulary.YES.has(value.flattened())
                  || Stream.of(
                          Vocabulary.EPSILON,
                          Vocabulary.STACK,
                          Vocabulary.TAPE,
                          Vocabulary.ALPHABET)
                      .anyMatch(meaning -> meaning.isMentionedIn(key))
                  || value.texts().anyMatch(states::containsKey));
    }
    if (matters) {
      draft.warn(UnreadFields.unknown(key, value));
    }
  }

  /** With no list of states to check by, this is how a slip or another order of fields shows. */
  private void warnIfUnused(Data name, BitSet used, String message) throws Unreadable {
    if (!statesAreDeclared && !sources.isEmpty() && !used.get(state(name))) {
      draft.warn(
          new Warning(
              name.line(),
              message
                  + Unreadable.quote(text(name))
                  + ". A list is written [p, q], and a transition as from, symbol, to"));
    }
  }

  private static boolean isDfa(Data kind) throws Unreadable {
    String text = text(kind);
    if (!text.equalsIgnoreCase("dfa") && !text.equalsIgnoreCase("nfa")) {
      throw new Unreadable(
          kind.line(),
          "the kind is dfa or nfa, not "
              + Unreadable.quote(text)
              + ". A mealy or a moore machine needs the field outputs");
    }
    return text.equalsIgnoreCase("dfa");
  }

  private void readAlphabet(@Nullable Data symbols) throws Unreadable {
    if (symbols != null) {
      Set<String> declared = new HashSet<>();
      for (Data symbol : items(symbols)) {
        declared.add(text(symbol));
        draft.declare(text(symbol));
        if (!isFromNerode && Signs.looksLikeEpsilon(text(symbol))) {
          draft.warn(
              new Warning(
                  symbol.line(),
                  text(symbol)
                      + " is in the alphabet, so it is read as an ordinary symbol. For an ε-move, take it out of the alphabet"));
        }
      }
      alphabet = declared;
    }
  }

  private void readStates(@Nullable Data names) throws Unreadable {
    for (Data name : items(names)) {
      state(name);
    }
    statesAreDeclared = names != null;
  }

  private void readMoves(Data moves, LabelReading labels) throws Unreadable {
    if (moves instanceof Data.Mapping bySource) {
      for (Map.Entry<String, Data> row : bySource.entries().entrySet()) {
        readRow(new Data.Scalar(row.getKey(), row.getValue().line()), row.getValue(), labels);
      }
      return;
    }
    for (Data move : items(moves)) {
      if (!(move instanceof Data.Sequence triple) || triple.items().size() != 3) {
        throw noTriple(move);
      }
      List<Data> parts = triple.items();
      Data to = parts.get(2);
      addMoves(
          parts.get(0),
          text(parts.get(1)),
          to instanceof Data.Scalar ? new Data.Sequence(List.of(to), to.line()) : to,
          labels);
    }
  }

  static Unreadable noTriple(Data move) {
    OtherMachine other =
        OtherMachine.withParts(move.asList().stream().map(Data::flattened).toList());
    return new Unreadable(
        move.line(),
        "a transition is a list of three: [from, symbol, to]"
            + (other == null ? "" : ". This one looks like that of " + other.title()));
  }

  private void readRow(Data source, Data row, LabelReading labels) throws Unreadable {
    draft.notes.movesOn(Math.max(0, source.line() - 1), state(source));
    if (row instanceof Data.Mapping bySymbol) {
      for (Map.Entry<String, Data> cell : bySymbol.entries().entrySet()) {
        addMoves(source, cell.getKey(), cell.getValue(), labels);
      }
    } else if (!(row instanceof Data.Nothing)) {
      throw new Unreadable(source.line(), "each state needs a mapping from symbols to states");
    }
  }

  private void addMoves(Data source, String written, Data targets, LabelReading labels)
      throws Unreadable {
    String symbol = written;
    if (alphabet == null || !alphabet.contains(written)) {
      symbol = Signs.isEpsilonLabel(written) ? Arrow.EPSILON : written;
      if (alphabet != null && !symbol.equals(Arrow.EPSILON)) {
        throw new Unreadable(
            targets.line(), "the symbol " + Unreadable.quote(symbol) + " is not in the alphabet");
      }
    }
    int from = state(source);
    draft.notes.movesOn(targets.line(), from);
    List<String> symbols =
        alphabet == null
            ? labels.symbols(written, List.of(symbol), targets.line())
            : List.of(symbol);
    if (alphabet == null || !isFromNerode) {
      draft.noteLabel(written, targets.line());
    }
    noteListEnd(targets);
    sources.set(from);
    for (Data target :
        items(targets).stream().filter(each -> !meansNoTarget(each.flattened())).toList()) {
      int to = state(target);
      entered.set(to);
      symbols.forEach(each -> draft.addMove(from, each, to));
    }
  }

  private void noteListEnd(Data targets) {
    List<Data> listed = items(targets);
    hasSingleTarget |= listed.size() == 1;
    if (listed.size() > 1 && !hasSingleTarget) {
      listEnds.putIfAbsent(listed.get(listed.size() - 1).flattened(), targets);
    }
  }

  /** The R of {@code ["q1", "0", "R"]} is no state if no list ends with one that does anything. */
  private void warnOfListEnds(Set<String> accepted) {
    Predicate<String> isIdle =
        name ->
            !accepted.contains(name) && states.containsKey(name) && !sources.get(states.get(name));
    if (!hasSingleTarget && !listEnds.isEmpty() && listEnds.keySet().stream().allMatch(isIdle)) {
      Data first = listEnds.values().iterator().next();
      draft.warn(
          new Warning(
              first.line(),
              Unreadable.quote(first.flattened())
                  + " is read as a set of states. It looks like the move of a Turing machine, a pushdown automaton or a Mealy machine"));
    }
  }

  private boolean meansNoTarget(String name) {
    return statesAreDeclared
        && !states.containsKey(name)
        && (name.isEmpty() || name.equals("-") || Signs.looksLikeEmptySet(name));
  }

  private int state(Data data) throws Unreadable {
    String name = text(data);
    Integer state = states.get(name);
    if (state == null && statesAreDeclared) {
      throw new Unreadable(data.line(), Unreadable.quote(name) + " is not one of the states");
    } else if (state == null) {
      state = draft.addState(name, data.line());
      states.put(name, state);
    }
    return state;
  }

  /** Takes the field that has one of these names. */
  private static @Nullable Data take(Map<String, Data> fields, String... names) throws Unreadable {
    Data found = null;
    for (String name : names) {
      Data value = fields.remove(name);
      if (value != null && found != null) {
        throw new Unreadable(value.line(), "the field " + name + " repeats one of another name");
      }
      found = value == null ? found : value;
    }
    return found;
  }

  /**
   * One value stands for a list of one, or of several if it has commas and names no state. In YAML,
   * {a, b} is a mapping to nothing.
   */
  private List<Data> items(@Nullable Data data) {
    if (data instanceof Data.Scalar list
        && list.text().indexOf(',') > 0
        && !states.containsKey(Quoting.normalized(list.text()))) {
      return Data.listOf(
              Arrays.stream(list.text().split(",", -1))
                  .filter(item -> !item.isBlank())
                  .map(String::strip)
                  .toList(),
              list.line())
          .asList();
    }
    if (data instanceof Data.Mapping set
        && set.entries().values().stream().allMatch(Data.Nothing.class::isInstance)) {
      return Data.listOf(set.entries().keySet(), set.line()).asList();
    }
    return data == null ? List.of() : data.asList();
  }

  private static String text(Data data) throws Unreadable {
    if (!(data instanceof Data.Scalar scalar)) {
      throw new Unreadable(
          data.line(),
          "a name is needed here, not "
              + (data instanceof Data.Nothing ? "null" : Unreadable.quote(data.flattened())));
    }
    return Quoting.normalized(scalar.text());
  }
}
