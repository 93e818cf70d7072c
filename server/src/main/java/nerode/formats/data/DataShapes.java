package nerode.formats.data;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.formats.common.Unreadable;
import nerode.formats.common.Warning;
import nerode.syntax.Marks;
import nerode.syntax.Quoting;
import nerode.syntax.StringLiteral;
import nerode.syntax.Vocabulary;
import nerode.syntax.YesNo;
import nerode.syntax.typed.OtherMachine;
import nerode.text.Markup;
import org.jspecify.annotations.Nullable;

/**
 * Brings other tools' and home-made JSON into Nerode's own fields: any spelling of a key, and
 * states and transitions as objects. What an object says that is not understood gets a warning.
 */
final class DataShapes {
  /** {@code DFA}, {@code ε-NFA}, {@code fsa} or {@code finite automaton}, in lower case. */
  static final Pattern FINITE_KIND =
      Pattern.compile(
          "(e|ε|epsilon|lambda)?[-_ ]?(nd?fa|dfa|afn?d?|[dn]ea)|fs?[am]|.*finite.*|(non-?)?deterministic");

  /** A key under which the whole automaton may stand: {@code dfa}, {@code machine}. */
  private static final Pattern WRAPPER_KEY =
      Pattern.compile("(?i)[dn]fa|fs[am]|automat(on|a)|machine");

  /** The fields in which tools keep their own affairs. */
  private static final Set<String> HOUSEKEEPING =
      Set.of("name", "meta", "config", "tests", "_id", "simResult");

  private final UnreadFields fields;
  private final Consumer<Warning> warn;
  private final DataTool tool;
  private final Map<String, String> namesById = new LinkedHashMap<>();
  private final List<Data> starts = new ArrayList<>();
  private final List<Data> accepting = new ArrayList<>();
  private final List<Data> moves = new ArrayList<>();
  private final Set<String> unknownKeys = new LinkedHashSet<>();
  private final Map<String, Marks> marksByName = new HashMap<>();
  private boolean marksAccepting;

  private DataShapes(UnreadFields fields, Consumer<Warning> warn) {
    this.fields = fields;
    this.warn = warn;
    tool = DataTool.of(fields.unread);
  }

  /** Fields that are in Nerode's shape already stay as they are, whatever else is among them. */
  static Map<String, Data> inOwnShape(Data.Mapping given, Consumer<Warning> warn)
      throws Unreadable {
    UnreadFields fields = new UnreadFields(given);
    if (isOwn(fields.unread)) {
      if (Stream.of(DataReader.START).noneMatch(fields.unread::containsKey)) {
        put(fields.unread, "start", fields.take(Vocabulary.START));
      }
      if (isCount(fields.unread.get("states"), fields.unread)) {
        fields.unread.remove("states");
      }
      return fields.unread;
    }
    String kind =
        Stream.of(
                fields.text("type"),
                fields.text("projectType"),
                fields.text("kind"),
                fields.text("config", "type"))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("")
            .toLowerCase(Locale.ROOT);
    OtherMachine other = OtherMachine.named(kind);
    if (other != null) {
      throw Unreadable.otherKind(other.title());
    }
    Data inner = fields.unread.get(kind);
    if (inner == null && !fields.has(Vocabulary.TRANSITIONS) && !fields.has(Vocabulary.STATES)) {
      inner = fields.takeIf(key -> WRAPPER_KEY.matcher(key).matches());
    }
    if (!(inner instanceof Data.Mapping mapping)) {
      return new DataShapes(fields, warn).reshaped(kind);
    }
    Map<String, Data> own = inOwnShape(mapping, warn);
    // Beside its automaton, automatonsimulator keeps a drawing with states and transitions.
    if (!fields.has(Vocabulary.STATES)) {
      fields.unread.keySet().removeAll(List.of(kind, "name"));
      fields.unread.forEach((key, value) -> own.put(key + " ", value));
    }
    return own;
  }

  /** In {@code "states": 4} the number names a state only if that is the start. */
  private static boolean isCount(@Nullable Data states, Map<String, Data> fields) {
    return states instanceof Data.Scalar count
        && count.text().matches("\\d+")
        && Stream.of(DataReader.START)
            .map(fields::get)
            .noneMatch(start -> start != null && start.words().equals(count.text()));
  }

  private static boolean isOwn(Map<String, Data> fields) {
    Data moves = fields.getOrDefault("transitions", fields.get("delta"));
    return Stream.of(DataReader.ACCEPTING).anyMatch(fields::containsKey)
        && !(fields.get("states") instanceof Data.Sequence states
            && states.items().stream().anyMatch(Data.Mapping.class::isInstance))
        && (moves instanceof Data.Nothing
            || (moves instanceof Data.Sequence list
                && list.items().stream().noneMatch(Data.Mapping.class::isInstance))
            || (moves instanceof Data.Mapping rows
                && rows.entries().values().stream()
                    .allMatch(row -> row instanceof Data.Mapping || row instanceof Data.Nothing)));
  }

  private Map<String, Data> reshaped(String kind) throws Unreadable {
    Data states = readStates(fields.take(Vocabulary.STATES));
    Data listed = fields.take(Vocabulary.TRANSITIONS);
    if (listed != null) {
      readMoves(listed, null);
    }
    Map<String, Data> own = new LinkedHashMap<>();
    put(
        own,
        "name",
        (fields.unread.get("meta") instanceof Data.Mapping meta ? meta.entries() : fields.unread)
            .get("name"));
    put(own, "kind", kind.endsWith("nfa") ? new Data.Scalar("nfa", 0) : null);
    put(own, "alphabet", symbols(fields.take(Vocabulary.ALPHABET)));
    put(own, "states", states);
    put(own, "start", start(takeStates(Vocabulary.START)));
    put(own, "accepting", accepting(takeStates(Vocabulary.ACCEPTING)));
    put(
        own,
        "transitions",
        listed != null || !moves.isEmpty() ? new Data.Sequence(moves, 0) : null);
    fields.unread.remove("projectType");
    put(fields.unread, "type", fields.unread.remove("kind"));
    fields.unread.remove(FINITE_KIND.matcher(kind).matches() ? "type" : "");
    fields.unread.keySet().removeAll(HOUSEKEEPING);
    fields.unread.values().removeIf(Data::isEmptyCollection);
    fields.unread.forEach((key, value) -> own.put(own.containsKey(key) ? key + " " : key, value));
    if (!own.containsKey("transitions") || !own.containsKey("accepting")) {
      // The refusal lists them, as one of them may be what is missing.
      unknownKeys.forEach(key -> own.putIfAbsent(key, new Data.Nothing(0)));
    }
    return own;
  }

  private @Nullable Data takeStates(Vocabulary role) {
    Data states = fields.take(role);
    return states == null
        ? null
        : named(states.flagged(id -> namesById.containsKey(id) || namesById.containsValue(id)));
  }

  /** An alphabet may be written as one run, such as "01". */
  private @Nullable Data symbols(@Nullable Data alphabet) {
    return alphabet instanceof Data.Scalar run
            && run.text().matches("\\w+")
            && moves.stream().noneMatch(move -> move.flattened().contains(run.text()))
        ? Data.listOf(StringLiteral.split(run.text(), true), run.line())
        : alphabet;
  }

  private Data start(@Nullable Data listed) {
    if (listed == null) {
      return new Data.Sequence(starts, 0);
    }
    List<String> names = listed.asList().stream().map(Data::flattened).toList();
    starts.stream()
        .filter(marked -> !names.contains(marked.flattened()))
        .forEach(marked -> warnOfContradiction(marked, "the field for the start counts"));
    return listed;
  }

  private @Nullable Data accepting(@Nullable Data listed) {
    if (listed == null) {
      return marksAccepting ? new Data.Sequence(accepting, 0) : null;
    }
    for (Data state : listed.asList()) {
      if (Marks.ACCEPTING.contradicts(marksByName.getOrDefault(state.flattened(), Marks.NONE))) {
        warnOfContradiction(state, "it is read as accepting");
      }
      accepting.add(state);
    }
    return accepting.size() == 1 ? accepting.get(0) : new Data.Sequence(accepting, 0);
  }

  private void warnOfContradiction(Data state, String outcome) {
    warn.accept(
        new Warning(
            state.line(),
            "The fields disagree about "
                + Unreadable.quote(state.flattened())
                + ", and "
                + outcome));
  }

  /** Returns their names, or null where there is only a count of them. */
  private @Nullable Data readStates(@Nullable Data states) throws Unreadable {
    if (states == null || states instanceof Data.Scalar) {
      return null;
    }
    Map<String, UnreadFields> objects = objectsById(states);
    Set<String> taken = new HashSet<>();
    objects.forEach(
        (id, object) -> {
          String name = nameOf(id, object);
          while (!taken.add(name)) {
            name += "_" + id;
          }
          namesById.put(id, name);
        });
    for (Map.Entry<String, UnreadFields> entry : objects.entrySet()) {
      readState(new Data.Scalar(entry.getKey(), entry.getValue().line), entry.getValue());
    }
    return objects.isEmpty() ? states : Data.listOf(namesById.values(), states.line());
  }

  private Map<String, UnreadFields> objectsById(Data states) throws Unreadable {
    Map<String, UnreadFields> objects = new LinkedHashMap<>();
    if (states instanceof Data.Mapping byName) {
      byName
          .entries()
          .forEach(
              (name, state) -> {
                if (state instanceof Data.Mapping object) {
                  objects.put(name, new UnreadFields(object));
                }
              });
      return objects;
    }
    for (Data state : states.asList()) {
      if (state instanceof Data.Mapping object
          && objects.put(idOf(object, objects.size()), new UnreadFields(object)) != null) {
        throw new Unreadable(object.line(), "two states have the same name or id");
      }
    }
    return objects;
  }

  private String idOf(Data.Mapping state, int index) {
    Data id =
        tool == DataTool.FSM_DESIGNER
            ? null
            : new UnreadFields(state).take("id", "name", "state", "label", "nombre", "nome", "nom");
    return id == null ? String.valueOf(index) : id.flattened();
  }

  private String nameOf(String id, UnreadFields state) {
    Data given =
        tool == DataTool.AUTOMATARIUM ? state.take("name") : state.take("name", "label", "text");
    if (given != null && !given.flattened().isBlank()) {
      return tool == DataTool.FSM_DESIGNER
          ? Markup.plainLatex(given.flattened())
          : given.flattened();
    }
    String prefix = fields.text("config", "statePrefix");
    if (tool == DataTool.ANY) {
      return id;
    }
    return (prefix.isEmpty() ? "q" : prefix) + id;
  }

  private void readState(Data.Scalar id, UnreadFields state) throws Unreadable {
    Data own =
        state.takeIf(
            key -> Vocabulary.TRANSITIONS.isNamedBy(key) || key.equals("on") || key.equals("next"));
    Marks marks = takeMarks(id, state);
    if (state.has(Vocabulary.OUTPUT) && marks.accepting() == YesNo.UNKNOWN) {
      throw Unreadable.otherKind(OtherMachine.MOORE.title());
    }
    marksByName.put(named(id).flattened(), marks);
    if (marks.isAccepting()) {
      accepting.add(named(id));
    }
    if (marks.isStart()) {
      starts.add(named(id));
    }
    if (own != null) {
      readMoves(own, id);
    }
    state.unread.keySet().removeAll(Set.of("state", "label", "text"));
    reportUnread(state);
  }

  /** What fields such as {@code "isFinal": true} and {@code "type": "start"} say together. */
  private Marks takeMarks(Data.Scalar id, UnreadFields state) {
    Marks all = Marks.NONE;
    for (String key : List.copyOf(state.unread.keySet())) {
      Marks asked = Marks.askedBy(key);
      if (asked == null && !Vocabulary.KIND.isNamedBy(key)) {
        continue;
      }
      Data value = requireNonNull(state.unread.remove(key));
      Marks said = asked == null ? Marks.of(value.words()) : Marks.ofFlag(key, value.words());
      marksAccepting |= asked == null || asked.accepting() != YesNo.UNKNOWN;
      if (said == null) {
        said = Marks.among(value.words());
        warn.accept(
            new Warning(
                value.line(),
                Marks.notUnderstood(
                    key + ": " + value.flattened(), named(id).flattened(), all.with(said))));
      } else if (said.contradicts(all)) {
        warnOfContradiction(named(id), "the first counts");
      }
      all = all.with(said);
    }
    return all;
  }

  /** Once for each key. The further fields of a known tool are known to be about its drawing. */
  private void reportUnread(UnreadFields object) {
    object.unread.forEach(
        (key, value) -> {
          if (tool == DataTool.ANY
              && !value.isEmptyCollection()
              && unknownKeys.add(key)
              && !UnreadFields.isIncidental(key)) {
            warn.accept(UnreadFields.unknown(key, value));
          }
        });
  }

  /**
   * @param source the state that they are listed under
   */
  private void readMoves(Data listed, @Nullable Data source) throws Unreadable {
    if (listed instanceof Data.Scalar) {
      throw new Unreadable(listed.line(), "each state needs a mapping from symbols to states");
    } else if (listed instanceof Data.Mapping mapping) {
      for (Map.Entry<String, Data> entry : mapping.entries().entrySet()) {
        readEntry(entry.getKey(), entry.getValue(), source);
      }
    } else {
      for (Data move : listed.asList()) {
        readItem(move, source);
      }
    }
  }

  /** The key is a symbol, a pair such as "(q0, a)", or a state. */
  private void readEntry(String key, Data value, @Nullable Data source) throws Unreadable {
    String[] pair =
        (key.startsWith("(") && key.endsWith(")") ? key.substring(1, key.length() - 1) : key)
            .split(",", 2);
    if (source != null && value instanceof Data.Mapping object) {
      UnreadFields move = new UnreadFields(object);
      add(source, key, required(takeTarget(move), move, "to"), value.line());
      reportUnread(move);
    } else if (source != null) {
      add(source, key, value, value.line());
    } else if (pair.length == 2 && !(value instanceof Data.Mapping)) {
      add(
          new Data.Scalar(Quoting.typed(pair[0].strip()), value.line()),
          Quoting.typed(pair[1].strip()),
          value,
          value.line());
    } else {
      readMoves(value, new Data.Scalar(key, value.line()));
    }
  }

  private void readItem(Data move, @Nullable Data source) throws Unreadable {
    if (move instanceof Data.Mapping object) {
      readMove(new UnreadFields(object), source);
      return;
    }
    List<Data> parts = Stream.concat(Stream.ofNullable(source), move.asList().stream()).toList();
    if (parts.size() != 3 || !(move instanceof Data.Sequence)) {
      throw DataReader.noTriple(move);
    }
    add(parts.get(0), parts.get(1).flattened(), parts.get(2), move.line());
  }

  private void readMove(UnreadFields move, @Nullable Data source) throws Unreadable {
    OtherMachine other = OtherMachine.withField(move.unread.keySet());
    if (other != null) {
      throw Unreadable.otherKind(other.title());
    }
    String type = tool == DataTool.FSM_DESIGNER ? move.text("type") : "";
    Data written = takeEnd(move, Vocabulary.FROM, Vocabulary.START);
    if (written == null) {
      written = move.take(Vocabulary.STATE);
    }
    Data from = source != null ? source : required(written, move, "from");

    if (type.equals("StartLink")) {
      starts.add(named(from));
      return;
    }
    Data to = type.equals("SelfLink") ? from : required(takeTarget(move), move, "to");
    Data label = required(move.take(Vocabulary.INPUT), move, "symbol");
    for (Data each : label instanceof Data.Sequence list ? list.items() : List.of(label)) {
      tool.symbols(each).forEach(symbol -> add(from, symbol, to, move.line));
    }
    reportUnread(move);
  }

  private static @Nullable Data takeTarget(UnreadFields move) {
    return takeEnd(move, Vocabulary.TO, Vocabulary.ACCEPTING);
  }

  /** Some call the two ends of a transition its initial state and its final state. */
  private static @Nullable Data takeEnd(UnreadFields move, Vocabulary usual, Vocabulary other) {
    Data end = move.take(usual);
    return end != null ? end : move.takeIf(other::isNamedBy);
  }

  private void add(Data from, String symbol, Data to, int line) {
    Data targets = to instanceof Data.Nothing ? new Data.Sequence(List.of(), line) : named(to);
    moves.add(
        new Data.Sequence(List.of(named(from), new Data.Scalar(symbol, line), targets), line));
  }

  /** With each id replaced by its state's name. */
  private Data named(Data states) {
    if (states instanceof Data.Sequence list) {
      return new Data.Sequence(list.items().stream().map(this::named).toList(), list.line());
    }
    return states instanceof Data.Scalar id
        ? new Data.Scalar(namesById.getOrDefault(id.text(), id.text()), id.line())
        : states;
  }

  private static Data required(@Nullable Data value, UnreadFields move, String usual)
      throws Unreadable {
    if (value == null) {
      throw new Unreadable(
          move.line,
          "this transition has no field " + usual + DataReader.notUnderstood(move.unread.keySet()));
    }
    return value;
  }

  private static void put(Map<String, Data> fields, String key, @Nullable Data value) {
    if (value != null) {
      fields.put(key, value);
    }
  }
}
