package nerode.formats.data;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.formats.common.LabelList;
import nerode.formats.common.Unreadable;
import nerode.model.Arrow;
import nerode.syntax.Quoting;
import nerode.syntax.StringLiteral;
import nerode.text.Markup;
import org.jspecify.annotations.Nullable;

/**
 * Brings other tools' and home-made JSON into Nerode's own fields: any spelling of a key, states
 * and transitions as objects, and the files of Automatarium, automatonsimulator and the FSM
 * designer.
 */
final class DataShapes {
  private static final String MOVES =
      "transitions?|delta|δ|transition(function|table|map)|edges|links|moves|arcs|table|rules";
  private static final String START =
      "(start|starting|initial|init)(states?|nodes?|id|stateid)?|q0|s0";
  private static final String ACCEPTING =
      "(accept|accepts|accepting|accepted|final|finals|end|terminal)(states?|nodes?)?|f";
  private static final String FROM =
      "from(state|id)?|source(state|id)?|src|start(state)?|(current|present)?state|current|origin|(state|node)a|node";
  private static final String TO =
      "to(states?|id)?|targets?(states?|id)?|de?st|destination|end(state)?|next(states?)?|(state|node)b";
  private static final String LABEL =
      "(input|read)?(symbols?|char(acter)?s?)|inputs?|read|on|labels?|letters?|with|via|event|trigger|text|value|name|condition";
  private static final Pattern CHARACTER_RANGE =
      Pattern.compile("\\[([0-9a-zA-Z])-([0-9a-zA-Z])]|\\S");
  private static final String RANGE_ORDER =
      "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

  private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();
  private static final Set<String> VAGUE_KEYS = Set.of("name", "text", "value", "node", "state");

  private final Map<String, Data> fields;
  private final Map<String, String> namesById = new LinkedHashMap<>();
  private final List<Data> starts = new ArrayList<>();
  private final List<Data> accepting = new ArrayList<>();
  private final List<Data> moves = new ArrayList<>();
  private final boolean isAutomatarium;
  private final boolean isDesigner;
  private boolean marksAccepting;

  private DataShapes(Map<String, Data> fields) {
    this.fields = fields;
    isAutomatarium =
        fields.containsKey("projectType")
            || (fields.get("config") instanceof Data.Mapping config
                && config.entries().containsKey("statePrefix"));
    isDesigner =
        fields.get("nodes") instanceof Data.Sequence nodes
            && fields.containsKey("links")
            && nodes.items().stream()
                .allMatch(
                    node ->
                        node instanceof Data.Mapping each
                            && each.entries().containsKey("isAcceptState"));
  }

  /** Fields that are in Nerode's shape already stay as they are, whatever else is among them. */
  static Map<String, Data> inOwnShape(Map<String, Data> given) throws Unreadable {
    Map<String, Data> fields = new LinkedHashMap<>(given);
    if (isOwn(fields)) {
      Data start =
          Stream.of(DataReader.START).anyMatch(fields::containsKey) ? null : take(fields, START);
      put(fields, "start", start);
      return fields;
    }
    String kind =
        Stream.of(
                fields.get("type"),
                fields.get("projectType"),
                fields.get("kind"),
                fields.get("config") instanceof Data.Mapping config
                    ? config.entries().get("type")
                    : null)
            .filter(Data.Scalar.class::isInstance)
            .map(type -> requireNonNull(type).flattened().toLowerCase(Locale.ROOT))
            .findFirst()
            .orElse("");
    if (kind.matches("[dn]?pda|pushdown.*|[dn]?tm|turing.*|mealy.*|moore.*")) {
      throw Unreadable.otherKind(
          kind.matches(".*pda|push.*")
              ? "a pushdown automaton"
              : kind.startsWith("mea")
                  ? "a Mealy machine"
                  : kind.startsWith("moo") ? "a Moore machine" : "a Turing machine");
    }
    Data inner =
        fields.containsKey(kind)
            ? fields.get(kind)
            : fields.keySet().stream().anyMatch(key -> folded(key).matches(MOVES + "|states"))
                ? null
                : take(fields, "[dn]fa|fs[am]|automat(on|a)|machine");
    return inner instanceof Data.Mapping mapping
        ? inOwnShape(mapping.entries())
        : new DataShapes(fields).reshaped(kind);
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
    Data states = take(fields, "states|nodes|q|vertices");
    Data listed = take(fields, MOVES);
    Data start = take(fields, START);
    Data accepts = take(fields, ACCEPTING);
    Data alphabet = take(fields, "(input)?(alphabets?|symbols)|inputs|sigma|σ|letters");
    boolean areObjects = readStates(states);
    if (listed != null) {
      readMoves(listed, null);
    }
    Map<String, Data> own = new LinkedHashMap<>();
    put(
        own,
        "name",
        fields.get("meta") instanceof Data.Mapping meta
            ? meta.entries().get("name")
            : fields.get("name"));
    put(own, "kind", kind.matches("(e|ε|epsilon)?-?nfa") ? new Data.Scalar("nfa", 0) : null);
    put(
        own,
        "alphabet",
        alphabet instanceof Data.Scalar run
                && run.text().matches("\\w+")
                && moves.stream().noneMatch(move -> move.flattened().contains(run.text()))
            ? scalars(StringLiteral.split(run.text(), true), run.line())
            : alphabet);
    put(
        own,
        "states",
        areObjects && !namesById.isEmpty()
            ? scalars(namesById.values(), requireNonNull(states).line())
            : states instanceof Data.Scalar ? null : states);
    put(own, "start", start != null ? named(start) : new Data.Sequence(starts, 0));
    if (accepts != null) {
      accepting.addAll(
          named(accepts) instanceof Data.Sequence list ? list.items() : List.of(named(accepts)));
    }
    put(
        own,
        "accepting",
        accepts != null && accepting.size() == 1
            ? accepting.get(0)
            : accepts != null || marksAccepting ? new Data.Sequence(accepting, 0) : null);
    put(
        own,
        "transitions",
        listed != null || !moves.isEmpty() ? new Data.Sequence(moves, 0) : null);
    fields
        .entrySet()
        .removeIf(
            field ->
                field.getKey().matches("name|type|kind|meta|projectType|config|tests|_id|simResult")
                    || field.getValue().flattened().matches("\\[]|\\{}"));
    fields.forEach(own::putIfAbsent);
    return own;
  }

  /** Returns whether they are objects, in a list or by their names. */
  private boolean readStates(@Nullable Data states) throws Unreadable {
    Map<String, Data.Mapping> objects = new LinkedHashMap<>();
    if (states instanceof Data.Mapping byName) {
      byName
          .entries()
          .forEach(
              (name, state) -> {
                if (state instanceof Data.Mapping object) {
                  objects.put(name, object);
                }
              });
    }
    for (Data state : states instanceof Data.Sequence list ? list.items() : List.<Data>of()) {
      if (state instanceof Data.Mapping object) {
        Data id =
            isDesigner
                ? null
                : Stream.of("id", "name|state", "label")
                    .map(key -> find(object.entries(), key))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        if (objects.put(id == null ? String.valueOf(objects.size()) : id.flattened(), object)
            != null) {
          throw new Unreadable(object.line(), "two states have the same name or id");
        }
      }
    }
    Set<String> taken = new HashSet<>();
    objects.forEach(
        (id, object) -> {
          Data given = find(object.entries(), isAutomatarium ? "name" : "name|label|text");
          String prefix =
              fields.get("config") instanceof Data.Mapping config
                      && config.entries().get("statePrefix") instanceof Data.Scalar letters
                  ? letters.text()
                  : "q";
          String name =
              given == null || given.flattened().isBlank()
                  ? (isAutomatarium || isDesigner ? prefix : "") + id
                  : isDesigner ? Markup.plainLatex(given.flattened()) : given.flattened();
          while (!taken.add(name)) {
            name += "_" + id;
          }
          namesById.put(id, name);
        });
    for (Map.Entry<String, Data.Mapping> entry : objects.entrySet()) {
      readState(
          new Data.Scalar(entry.getKey(), entry.getValue().line()),
          new LinkedHashMap<>(entry.getValue().entries()));
    }
    return !objects.isEmpty();
  }

  private void readState(Data.Scalar id, Map<String, Data> state) throws Unreadable {
    Data accepts = take(state, "(is)?(" + ACCEPTING + ")");
    String type =
        Objects.requireNonNullElse(take(state, "type"), new Data.Nothing(0))
            .flattened()
            .toLowerCase(Locale.ROOT);
    marksAccepting |= accepts != null || !type.isEmpty();
    if (isTrue(accepts) || type.matches("(?!non).*(accept|final).*")) {
      accepting.add(named(id));
    }
    if (isTrue(take(state, "(is)?(" + START + ")")) || type.matches(".*(start|init).*")) {
      starts.add(named(id));
    }
    Data own = take(state, MOVES + "|on|next");
    if (find(state, "outputs?") != null && accepts == null) {
      throw Unreadable.otherKind("a Moore machine");
    }
    if (own != null) {
      readMoves(own, id);
    }
  }

  /**
   * @param source the state that they are listed under
   */
  private void readMoves(Data listed, @Nullable Data source) throws Unreadable {
    if (listed instanceof Data.Mapping mapping) {
      for (Map.Entry<String, Data> entry : mapping.entries().entrySet()) {
        Data value = entry.getValue();
        String[] pair = entry.getKey().replaceFirst("^\\((.*)\\)$", "$1").split(",", 2);
        if (source != null) {
          add(
              source,
              entry.getKey(),
              value instanceof Data.Mapping object ? required(object, TO, "to") : value,
              value.line());
        } else if (pair.length == 2 && !(value instanceof Data.Mapping)) {
          add(
              new Data.Scalar(Quoting.typed(pair[0].strip()), value.line()),
              Quoting.typed(pair[1].strip()),
              value,
              value.line());
        } else {
          readMoves(value, new Data.Scalar(entry.getKey(), value.line()));
        }
      }
      return;
    } else if (listed instanceof Data.Scalar) {
      throw new Unreadable(listed.line(), "each state needs a mapping from symbols to states");
    }
    for (Data move : listed instanceof Data.Sequence list ? list.items() : List.<Data>of()) {
      if (move instanceof Data.Mapping object) {
        readMove(object, source);
      } else if (move instanceof Data.Sequence parts
          && parts.items().size() == (source == null ? 3 : 2)) {
        List<Data> items = parts.items();
        add(
            source == null ? items.get(0) : source,
            items.get(items.size() - 2).flattened(),
            items.get(items.size() - 1),
            move.line());
      } else {
        throw new Unreadable(move.line(), "a transition is a list of three: [from, symbol, to]");
      }
    }
  }

  private void readMove(Data.Mapping move, @Nullable Data source) throws Unreadable {
    String type =
        isDesigner && move.entries().get("type") instanceof Data.Scalar given ? given.text() : "";
    if (find(move.entries(), "pop|push|write|direction|stack.*") != null) {
      throw Unreadable.otherKind("a pushdown automaton or a Turing machine");
    } else if (find(move.entries(), "output") != null) {
      throw Unreadable.otherKind("a Mealy machine");
    }
    Data from = source != null ? source : required(move, FROM, "from");
    if (type.equals("StartLink")) {
      starts.add(named(from));
      return;
    }
    Data to = type.equals("SelfLink") ? from : required(move, TO, "to");
    Data label = required(move, LABEL, "symbol");
    for (Data each : label instanceof Data.Sequence list ? list.items() : List.of(label)) {
      for (String symbol :
          isAutomatarium
              ? characters(each)
              : isDesigner
                  ? LabelList.loose(Markup.plainLatex(each.flattened()))
                  : List.of(each.flattened())) {
        add(from, symbol, to, move.line());
      }
    }
  }

  /** To Automatarium each character of a label is a symbol, and [a-z] is a range. */
  private static List<String> characters(Data label) throws Unreadable {
    String text = label.flattened();
    if (text.matches(".*!.+")) {
      throw new Unreadable(
          label.line(),
          "Automatarium's "
              + Unreadable.quote(text)
              + " is any other character, and the file has no alphabet. List the symbols");
    }
    List<String> symbols = new ArrayList<>();
    CHARACTER_RANGE
        .matcher(text)
        .results()
        .forEach(
            match -> {
              int first = match.group(1) == null ? 0 : RANGE_ORDER.indexOf(match.group(1));
              symbols.addAll(
                  match.group(1) == null
                      ? List.of(match.group())
                      : StringLiteral.split(
                          RANGE_ORDER.substring(
                              first, Math.max(first, RANGE_ORDER.indexOf(match.group(2)) + 1)),
                          true));
            });
    return text.isBlank() ? List.of(Arrow.EPSILON) : symbols;
  }

  private void add(Data from, String symbol, Data to, int line) {
    moves.add(
        new Data.Sequence(
            List.of(
                named(from),
                new Data.Scalar(symbol, line),
                to instanceof Data.Nothing ? new Data.Sequence(List.of(), line) : named(to)),
            line));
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

  private static Data required(Data.Mapping move, String keys, String usual) throws Unreadable {
    Data value = find(move.entries(), keys);
    if (value == null) {
      throw new Unreadable(move.line(), "this transition has no field " + usual);
    }
    return value;
  }

  private static boolean isTrue(@Nullable Data flag) {
    return flag != null && flag.flattened().matches("(?i)true|yes|1");
  }

  private static Data scalars(Collection<String> texts, int line) {
    return new Data.Sequence(
        texts.stream().<Data>map(text -> new Data.Scalar(text, line)).toList(), line);
  }

  private static void put(Map<String, Data> fields, String key, @Nullable Data value) {
    if (value != null) {
      fields.put(key, value);
    }
  }

  private static @Nullable Data find(Map<String, Data> fields, String keys) {
    String key = key(fields, keys);
    return key == null ? null : fields.get(key);
  }

  private static @Nullable Data take(Map<String, Data> fields, String keys) {
    String key = key(fields, keys);
    return key == null ? null : fields.remove(key);
  }

  /** Of several keys that match, a vague one is the last choice. */
  private static @Nullable String key(Map<String, Data> fields, String keys) {
    Pattern pattern = PATTERNS.computeIfAbsent(keys, Pattern::compile);
    return fields.keySet().stream()
        .filter(key -> pattern.matcher(folded(key)).matches())
        .min(Comparator.comparing(key -> VAGUE_KEYS.contains(folded(key))))
        .orElse(null);
  }

  private static String folded(String key) {
    return key.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace(" ", "");
  }
}
