package nerode.formats.common;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.analysis.doubts.SymbolDoubts;
import nerode.automata.IntList;
import nerode.automata.Limits;
import nerode.automata.Nfa;
import nerode.automata.Transitions;
import nerode.model.Alphabet;
import nerode.model.Arrow;
import nerode.model.Machine;
import nerode.model.Names;
import nerode.model.Places;
import nerode.model.Point;
import nerode.syntax.MachineKind;
import nerode.syntax.NameTable;
import nerode.syntax.Quoting;
import nerode.syntax.typed.OtherMachine;
import nerode.text.Prose;

/** An automaton as a reader finds it, piece by piece. Lines are those of the original, from 0. */
public final class ImportBuilder {

  public final Notes notes = new Notes();
  public final ImportedOutputs outputs = new ImportedOutputs();

  private final NameTable nameTable;

  /** By state, the id of the name that it wants. */
  private final IntList wantedIds = new IntList();

  private final IntList stateLines = new IntList();
  private final BitSet starts = new BitSet();
  private final BitSet accepting = new BitSet();
  private final BitSet invented = new BitSet();
  private final Set<String> declared = new LinkedHashSet<>();
  private final Map<String, Integer> symbolNumbers = new LinkedHashMap<>();
  private final IntList sources = new IntList();
  private final IntList symbols = new IntList();
  private final IntList targets = new IntList();
  private final Map<Step, Integer> statesWithinStrings = new HashMap<>();
  private final List<Warning> warnings = new ArrayList<>();
  private final Map<Integer, Point> places = new HashMap<>();
  private final Map<String, Integer> labelLines = new LinkedHashMap<>();
  private boolean declaredNfa;

  private record Step(int from, String symbol) {}

  public ImportBuilder() {
    this(1);
  }

  /** For a file that may have as many numbered states as lines. */
  public ImportBuilder(int lineCount) {
    nameTable = new NameTable(lineCount);
  }

  /** A new state, even if another wants the same name. */
  public int addState(String name, int line) {
    return addState(idOf(name), line);
  }

  /**
   * The state whose name stands in part of a string, which is new if there is none. If one state is
   * added in this way, all must be.
   */
  public int stateNamed(String holder, int start, int end, int line) {
    int id =
        Quoting.isSurelyNormal(holder, start, end)
            ? nameTable.idOf(holder, start, end)
            : idOf(holder.substring(start, end));
    return id < wantedIds.size() ? id : addState(id, line);
  }

  private int addState(int id, int line) {
    Limits.checkStates(wantedIds.size() + 1L);
    wantedIds.add(id);
    stateLines.add(line);
    return wantedIds.size() - 1;
  }

  private int idOf(String name) {
    String normal = Quoting.normalized(name);
    return nameTable.idOf(normal, 0, normal.length());
  }

  private String wantedName(int state) {
    return nameTable.text(wantedIds.get(state));
  }

  /** In grid steps, from any origin. */
  public void place(int state, Point place) {
    if (Double.isFinite(place.x() + place.y())) {
      places.put(state, place);
    }
  }

  public void markStart(int state) {
    starts.set(state);
  }

  public void markAccepting(int state) {
    accepting.set(state);
  }

  boolean hasAccepting() {
    return !accepting.isEmpty();
  }

  void markAllAccepting() {
    accepting.set(0, wantedIds.size());
  }

  /** Whether every state's name matches. */
  boolean allNames(Pattern pattern) {
    return !wantedIds.isEmpty()
        && IntStream.range(0, wantedIds.size())
            .allMatch(state -> pattern.matcher(wantedName(state)).matches());
  }

  /** Makes it a Moore machine, each of whose states was added as its name and its output. */
  void takeOutputsFromNames(Function<String, MooreLabel> split) {
    outputs.declare(MachineKind.MOORE);
    for (int state = 0; state < wantedIds.size(); state++) {
      MooreLabel named = split.apply(wantedName(state));
      wantedIds.set(state, idOf(named.name()));
      outputs.add(state, null, named.output());
    }
  }

  /** Keeps it an {@code nfa} even if its transitions are deterministic. */
  public void markNfa() {
    declaredNfa = true;
  }

  /** Declared symbols come first, in their order, whether they are used or not. */
  public void declare(String symbol) {
    if (!symbol.equals(Arrow.EPSILON)) {
      declared.add(Quoting.normalized(symbol));
    }
  }

  public void addMove(int from, String symbol, int to) {
    Limits.checkTransitions(sources.size() + 1L);
    sources.add(from);
    symbols.add(
        symbol.equals(Arrow.EPSILON)
            ? Transitions.EPSILON
            : symbolNumbers.computeIfAbsent(
                Quoting.normalized(symbol), key -> symbolNumbers.size()));
    targets.add(to);
  }

  /** Strings from one state share the states along a common start, and so stay deterministic. */
  public void addString(int from, List<String> string, int to) {
    int at = from;
    for (String symbol : string.subList(0, string.size() - 1)) {
      Integer next = statesWithinStrings.get(new Step(at, symbol));
      if (next == null) {
        next = addState(Prose.shorten(wantedName(from), 40), stateLines.get(from));
        invented.set(next);
        statesWithinStrings.put(new Step(at, symbol), next);
        addMove(at, symbol, next);
      }
      at = next;
    }
    addMove(at, string.get(string.size() - 1), to);
  }

  /** A label as it is written. All of them together may show another kind of machine. */
  public void noteLabel(String label, int line) {
    labelLines.putIfAbsent(label, line);
  }

  public void warn(Warning warning) {
    warnings.add(warning);
  }

  public Imported finish(String name, ImportOptions options) throws Unreadable {
    if (wantedIds.isEmpty()) {
      throw new Unreadable("it has no states");
    }
    Names names = distinctNames();
    if (options.start() != null) {
      chooseStart(names, options.start(), options.names());
    }
    Alphabet alphabet =
        new Alphabet(declared).joinedWith(Alphabet.inCodePointOrder(symbolNumbers.keySet()));
    int[] renumbering = alphabet.encode(List.copyOf(symbolNumbers.keySet()));
    Transitions.Builder builder = new Transitions.Builder(sources.size());
    for (int move = 0; move < sources.size(); move++) {
      int symbol = symbols.get(move);
      builder.add(
          sources.get(move),
          symbol == Transitions.EPSILON ? symbol : renumbering[symbol],
          targets.get(move));
    }
    Transitions transitions = builder.build(names.size());
    Machine machine =
        outputs.on(
            new Machine(
                Quoting.normalized(name),
                declaredNfa || starts.cardinality() > 1 || !transitions.isDeterministic(),
                alphabet,
                names,
                new Nfa(alphabet.size(), transitions, starts.stream().toArray(), accepting)));
    if (options.labels() == null && !machine.hasOutputs()) {
      warnOfLabels(machine);
    }
    return new Imported(
        starts.isEmpty() ? null : machine,
        warnings,
        starts.isEmpty() ? names : List.of(),
        () -> notes.around(machine, stateLines, placesOf(names)));
  }

  private void warnOfLabels(Machine machine) {
    OtherMachine.Sighting other = OtherMachine.among(labelLines.keySet());
    Set<String> warned =
        warnings.stream().map(Warning::label).filter(Objects::nonNull).collect(Collectors.toSet());
    if (other != null) {
      // One hint at another reading is enough, in case the labels are lists after all.
      List<Warning> hints = warnings.stream().filter(each -> each.label() != null).toList();
      warnings.removeAll(hints.stream().skip(1).collect(Collectors.toSet()));
      warnings.add(0, new Warning(requireNonNull(labelLines.get(other.label())), other.message()));
    }
    for (String symbol : symbolNumbers.keySet()) {
      String meant =
          declared.contains(symbol) || warned.contains(symbol)
              ? null
              : SymbolDoubts.meant(symbol, machine.alphabet(), machine.graph(), machine.isNfa());
      if (meant != null) {
        String meaning = meant.equals("else") ? "every other symbol" : meant;
        warn(new Warning(0, symbol + " is read as one ordinary symbol, and not as " + meaning));
      }
    }
  }

  /**
   * From the top left, to a twentieth of a step. None if they are too close or too far apart to be
   * a picture.
   */
  private Places placesOf(Names names) {
    Point corner =
        new Point(
            places.values().stream().mapToDouble(Point::x).min().orElse(0),
            places.values().stream().mapToDouble(Point::y).min().orElse(0));
    Map<String, Point> byName = new HashMap<>();
    places.forEach(
        (state, place) ->
            byName.put(
                names.get(state),
                new Point(
                    Math.round((place.x() - corner.x()) * 20) / 20.0,
                    Math.round((place.y() - corner.y()) * 20) / 20.0)));
    boolean isPicture =
        byName.size() > 1
            && new HashSet<>(byName.values()).size() == byName.size()
            && byName.values().stream()
                .allMatch(place -> Math.max(place.x(), place.y()) <= Places.FARTHEST);
    return isPicture ? new Places(byName) : Places.NONE;
  }

  private void chooseStart(Names names, String wanted, OptionNames options) throws Unreadable {
    int state = names.indexOf(Quoting.normalized(wanted));
    if (starts.isEmpty() && state < 0) {
      throw noSuchStart(wanted, names);
    } else if (starts.isEmpty()) {
      starts.set(state);
    } else if (state >= 0 && !starts.get(state)) {
      warn(
          new Warning(
              stateLines.get(starts.nextSetBit(0)),
              "The file marks its own start state, so " + options.start() + " is not used"));
    }
  }

  static Unreadable noSuchStart(String wanted, List<String> states) {
    return new Unreadable(
        "it has no state %s to start in. It has %s"
            .formatted(Quoting.name(wanted), Quoting.names(states)));
  }

  /** The first state to want a name gets it; the others get a number after it. */
  private Names distinctNames() {
    int[] ids = wantedIds.toArray();
    if (invented.isEmpty()
        && IntStream.range(0, ids.length).allMatch(state -> ids[state] == state)) {
      return new Names(ids.length, nameTable::text);
    }
    Set<String> taken =
        Arrays.stream(ids).mapToObj(nameTable::text).collect(Collectors.toCollection(HashSet::new));
    Map<String, Integer> lastNumbers = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (int state = 0; state < wantedIds.size(); state++) {
      String wanted = wantedName(state);
      String name = wanted;
      if (lastNumbers.putIfAbsent(wanted, 1) != null) {
        do {
          name = wanted + "_" + lastNumbers.merge(wanted, 1, Integer::sum);
        } while (!taken.add(name));
        if (!invented.get(state)) {
          notes.addAbout(state, "also named " + Quoting.name(wanted) + " in the original");
        }
      }
      names.add(name);
    }
    if (!invented.isEmpty()) {
      notes.add(
          "Added for labels that are strings of several symbols: "
              + Quoting.names(invented.stream().mapToObj(names::get).toList()));
    }
    return new Names(names);
  }
}
