package nerode.formats.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.formats.common.CodeLine;
import nerode.formats.common.ForeignFile;
import nerode.formats.common.Imported;
import nerode.formats.common.Unreadable;
import nerode.syntax.Key;
import nerode.syntax.Quoting;
import nerode.syntax.Signs;
import nerode.syntax.StringLiteral;
import nerode.syntax.Transition;
import nerode.syntax.Vocabulary;
import nerode.syntax.typed.ColumnRole;
import org.jspecify.annotations.Nullable;

/**
 * Reads a transition to a line, such as {@code q0,a,q1} or {@code q0 q1 a}, with declarations above
 * or below. What the file does not say, the order of the three and the role of a bare list, is
 * found by trying every choice and keeping those that fit all its lines.
 */
public final class EdgeList {
  /** A shorter list among Nerode's own declarations keeps the errors and the fix of its lines. */
  private static final int FEWEST_EDGES_AMONG_OWN_LINES = 10;

  private static final int MOST_BARE_LISTS = 7;

  /** What parts the names of {@code q0,a -> q1}, {@code (q0; a; q1)} or {@code F = {q1}}. */
  private static final Pattern GAP = Pattern.compile("(?:[-=]{1,3}>|[\\s,;:=→(){}\\[\\]\"'])++");

  /** The empty field of {@code q0,,q1}. */
  private static final Pattern EMPTY_FIELD =
      Pattern.compile("(?<=[^,;\\s][,;])(?= ?[,;] ?[^,;\\s])");

  /** A name with no marks or markup on it: {@code q0}, {@code a-z}, {@code +}. */
  private static final Pattern PLAIN =
      Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_.-]*+|[^|>→]");

  private static final List<Key> PARTS = List.of(Key.STATES, Key.ALPHABET, Key.START, Key.ACCEPT);

  private final ForeignFile file;
  private final Map<Key, GridRow> declared = new EnumMap<>(Key.class);
  private final List<GridRow> bare = new ArrayList<>();
  private final List<Reading> readings = new ArrayList<>();

  /** The states with a star before them, anywhere in the file. */
  private final Set<String> starred = new HashSet<>();

  /** The columns of the source, the symbol and the target. A header leaves one order. */
  private List<List<Integer>> orders = List.of(List.of(0, 1, 2), List.of(0, 2, 1));

  private record Edges(
      List<GridRow> rows, List<Integer> order, Set<String> states, Set<String> symbols) {
    /** Puts each row in the order source, symbol, target. */
    static Edges of(List<GridRow> written, List<Integer> order) {
      List<GridRow> rows =
          written.stream()
              .map(row -> new GridRow(order.stream().map(row::cell).toList(), row.line()))
              .toList();
      Edges edges = new Edges(rows, order, new LinkedHashSet<>(), new HashSet<>());
      for (GridRow row : rows) {
        edges.states.addAll(List.of(row.cell(0), row.cell(2)));
        edges.symbols.add(row.cell(1));
      }
      edges.states.removeIf(state -> !state.equals(rows.get(0).cell(0)) && isNothing(state));
      return edges;
    }

    /** Numbers may be states and symbols at once. Then a source repeats, as no table's row does. */
    boolean arePlausible() {
      if (startsWithAHeader()) {
        return false;
      }
      return Collections.disjoint(states, symbols)
          || (states.stream().allMatch(state -> state.matches("\\d+"))
              && rows.stream().map(row -> row.cell(0)).distinct().count() < rows.size());
    }

    /** Whether a row such as {@code p a q} is one more of them, and so no list of three states. */
    boolean goOnFrom(GridRow row) {
      return row.cells().size() == 3
          && Collections.disjoint(states, symbols)
          && states.contains(row.cell(order.get(0)))
          && !states.contains(row.cell(order.get(1)))
          && states.contains(row.cell(order.get(2)));
    }

    /** A first row that shares no name with the others is a header that was not understood. */
    private boolean startsWithAHeader() {
      return rows.size() > 1
          && rows.stream()
              .skip(1)
              .allMatch(row -> Collections.disjoint(row.cells(), rows.get(0).cells()));
    }
  }

  private record Reading(Edges edges, Map<Key, GridRow> parts) {
    List<String> part(Key key) {
      return requireNonNull(parts.get(key)).cells();
    }

    int lineOf(Key key) {
      return requireNonNull(parts.get(key)).line();
    }

    List<Object> meaning() {
      return List.of(edges.rows.size(), edges.order, part(Key.START), Set.copyOf(part(Key.ACCEPT)));
    }

    /** The start state comes first, both among the declarations and among the transitions. */
    boolean isCustomary() {
      return lineOf(Key.START) < lineOf(Key.ACCEPT)
          && part(Key.START).contains(edges.rows.get(0).cell(0));
    }
  }

  private EdgeList(ForeignFile file) {
    this.file = file;
    if (cutIntoLists()) {
      for (int above = 0; above <= Math.min(MOST_BARE_LISTS, bare.size() - 1); above++) {
        tryEdgesFrom(above);
      }
    }
  }

  public static boolean fits(ForeignFile file) {
    if (file.hasOwnStatements() && !hasOnlyArrowsOfItsOwn(file)) {
      return false;
    }
    List<Reading> readings = new EdgeList(file).readings;
    if (readings.isEmpty()) {
      return false;
    }
    Reading first = readings.get(0);
    return !file.isNamedAsOwn()
        || first.edges.rows.size() >= FEWEST_EDGES_AMONG_OWN_LINES
        || first.parts.values().stream()
            .anyMatch(part -> file.parsed().statement(part.line()).isBroken());
  }

  /** {@code q0,a -> q1} is Nerode's notation, though the bare lists above it are not. */
  private static boolean hasOnlyArrowsOfItsOwn(ForeignFile file) {
    return !file.isNamedAsOwn()
        && file.snapshot().sections().stream().allMatch(each -> each.section().heading() == null);
  }

  public static Imported read(ForeignFile file) throws Unreadable {
    EdgeList list = new EdgeList(file);
    List<Reading> all = list.readings;
    List<Reading> likely =
        all.size() == 1 ? all : all.stream().filter(Reading::isCustomary).toList();
    if (likely.size() != 1) {
      throw new Unreadable(
          "it lists a transition on each line, but can be read in several ways. Name the parts, as in the lines"
              + " \"start,q0\" and \"accept,q1\", and put \"from,symbol,to\" above the transitions");
    }
    Reading reading = likely.get(0);
    Rewriting result = new Rewriting(file);
    if (all.size() > 1 || (!list.declared.containsKey(Key.START) && !reading.isCustomary())) {
      result.labels.warn(
          reading.lineOf(Key.START),
          "The lists have no names. Judging by the transitions and the order, %s is read as the start state and %s as accepting"
              .formatted(
                  Quoting.names(reading.part(Key.START)), Quoting.names(reading.part(Key.ACCEPT))));
    }
    list.translate(reading, result);
    return result.finish();
  }

  /** Returns false if a line is no list of names. */
  private boolean cutIntoLists() {
    Key open = null;
    for (int line = 0; line < file.lines().lineCount(); line++) {
      String code = CodeLine.of(file.lines().line(line)).code();
      List<String> names =
          Arrays.stream(GAP.split(EMPTY_FIELD.matcher(code).replaceAll(Signs.EPSILON), -1))
              .filter(name -> !name.isEmpty())
              .map(this::withoutStar)
              .toList();
      if (!names.stream().allMatch(name -> PLAIN.matcher(name).matches())
          || (bare.size() > MOST_BARE_LISTS && bare.get(bare.size() - 1).cells().size() != 3)) {
        return false;
      } else if (!names.isEmpty() || code.contains("{")) {
        open = add(new GridRow(names, line), code, open);
      }
    }
    return true;
  }

  private String withoutStar(String name) {
    if (name.length() == 1 || !name.startsWith("*")) {
      return name;
    }
    starred.add(name.substring(1));
    return name.substring(1);
  }

  /** Returns the key of a heading such as "STATES", whose list stands on the lines below it. */
  private @Nullable Key add(GridRow row, String code, @Nullable Key open) {
    List<String> names = row.cells();
    if (names.size() == 3 && readHeader(row)) {
      return null;
    }
    for (int words = Math.min(names.size(), 4); words > 0; words--) {
      Key key = keyOf(String.join(" ", names.subList(0, words)));
      if (key != null
          && !mayBeAnEdge(names, words, key, code)
          && !isListed(names.get(words - 1), words)) {
        declared.put(
            key, new GridRow(new ArrayList<>(names.subList(words, names.size())), row.line()));
        return words == names.size()
                && key != Key.TRANSITIONS
                && !code.contains("{")
                && !code.endsWith(",")
            ? key
            : null;
      }
    }
    if (open == null) {
      bare.add(
          endsInEmptySymbol(row, code)
              ? new GridRow(List.of(row.cell(0), row.cell(1), Signs.EPSILON), row.line())
              : row);
      return null;
    }
    requireNonNull(declared.get(open)).cells().addAll(names);
    return names.size() == 1 ? open : null;
  }

  /** {@code p,q,} under the header {@code from,to,symbol}. */
  private boolean endsInEmptySymbol(GridRow row, String code) {
    return orders.size() == 1
        && orders.get(0).get(1) == 2
        && row.cells().size() == 2
        && (code.endsWith(",") || code.endsWith(";"));
  }

  /** The a of {@code alphabet a b} is no article. */
  private static boolean isListed(String lastWord, int words) {
    return words > 1 && (lastWord.length() < 3 || Vocabulary.FILLER.has(lastWord));
  }

  /** A state may be named start. Its transitions come once the key has had its line. */
  private boolean mayBeAnEdge(List<String> names, int words, Key key, String code) {
    return declared.containsKey(key)
        || (words == 1 && key == Key.TRANSITIONS && names.size() > 1)
        || (names.get(0).length() == 1 && !code.contains("=") && !code.contains(":"));
  }

  private static @Nullable Key keyOf(String words) {
    if (Vocabulary.START.isNamedBy(words)) {
      return Key.START;
    } else if (Vocabulary.ACCEPTING.isNamedBy(words)) {
      return Key.ACCEPT;
    } else if (Vocabulary.ALPHABET.isNamedBy(words)) {
      return Key.ALPHABET;
    } else if (Vocabulary.TRANSITIONS.isNamedBy(words)) {
      return Key.TRANSITIONS;
    }
    Key own = Key.of(words) == Key.ALLOW ? null : Key.of(words);
    return Vocabulary.STATES.isNamedBy(words) ? Key.STATES : own;
  }

  private boolean readHeader(GridRow row) {
    List<Integer> order =
        List.of(
            row.indexOf(ColumnRole::headsSources, 0),
            row.indexOf(ColumnRole::headsSymbols, 0),
            row.indexOf(ColumnRole::headsTargets, 0));
    boolean isHeader = order.containsAll(List.of(0, 1, 2));
    if (isHeader) {
      orders = List.of(order);
    }
    return isHeader;
  }

  /** The bare lists stand above the transitions, or some of them below. */
  private void tryEdgesFrom(int first) {
    int end = first;
    while (end < bare.size() && bare.get(end).cells().size() == 3) {
      end++;
    }
    List<GridRow> lists = new ArrayList<>(bare.subList(0, first));
    lists.addAll(bare.subList(end, bare.size()));
    if (end == first || lists.size() > MOST_BARE_LISTS) {
      return;
    }
    for (List<Integer> order : orders) {
      Edges edges = Edges.of(bare.subList(first, end), order);
      if (edges.arePlausible()
          && (first == 0 || !edges.goOnFrom(bare.get(first - 1)))
          && declared.keySet().stream()
              .allMatch(key -> agrees(key, requireNonNull(declared.get(key)), edges))) {
        for (List<GridRow> items : itemsOf(withoutTitle(lists, edges))) {
          assign(
              items.stream().map(list -> withRunCut(list, edges)).toList(),
              edges,
              declared,
              List.of());
        }
      }
    }
  }

  /** A word alone on the first line, which no transition has, is the automaton's name. */
  private static List<GridRow> withoutTitle(List<GridRow> lists, Edges edges) {
    if (lists.isEmpty() || lists.get(0).line() > 0 || lists.get(0).cells().size() != 1) {
      return lists;
    }
    String word = lists.get(0).cell(0);
    boolean isTitle =
        !word.matches("\\d+") && !edges.states.contains(word) && !edges.symbols.contains(word);
    return isTitle && lists.size() > PARTS.size() ? lists.subList(1, lists.size()) : lists;
  }

  /**
   * Each list may start with its length, as {@code 2 a b} does. If only one does, that may be
   * chance.
   */
  private static List<List<GridRow>> itemsOf(List<GridRow> lists) {
    List<GridRow> longer = lists.stream().filter(list -> list.cells().size() > 1).toList();
    if (longer.isEmpty()
        || !longer.stream()
            .allMatch(list -> list.cell(0).equals(String.valueOf(list.cells().size() - 1)))) {
      return List.of(lists);
    }
    List<GridRow> uncounted =
        lists.stream().map(list -> longer.contains(list) ? withoutFirst(list) : list).toList();
    return longer.size() > 1 ? List.of(uncounted) : List.of(lists, uncounted);
  }

  /** An alphabet may be written as one run, such as {@code ab}. */
  private static GridRow withRunCut(GridRow list, Edges edges) {
    List<String> characters = StringLiteral.split(list.cell(0), true);
    boolean isRun =
        list.cells().size() == 1
            && !edges.states.contains(list.cell(0))
            && Set.copyOf(characters).equals(edges.symbols);
    return isRun ? new GridRow(characters, list.line()) : list;
  }

  private static GridRow withoutFirst(GridRow list) {
    return new GridRow(list.cells().subList(1, list.cells().size()), list.line());
  }

  /** Gives the first list each role that is still free and fits it, or takes it for a count. */
  private void assign(
      List<GridRow> lists, Edges edges, Map<Key, GridRow> parts, List<String> counts) {
    if (lists.isEmpty()) {
      keep(new Reading(edges, parts), counts);
      return;
    }
    GridRow list = lists.get(0);
    List<GridRow> rest = lists.subList(1, lists.size());
    for (Key key : PARTS) {
      if (!parts.containsKey(key)
          && agrees(key, list, edges)
          && (key != Key.START || list.cells().size() == 1)) {
        Map<Key, GridRow> more = new EnumMap<>(parts);
        more.put(key, list);
        assign(rest, edges, more, counts);
      }
    }
    if (list.cells().stream().allMatch(cell -> cell.matches("\\d+"))) {
      assign(rest, edges, parts, Stream.concat(counts.stream(), list.cells().stream()).toList());
    }
  }

  private void keep(Reading reading, List<String> counts) {
    if (!reading.parts.containsKey(Key.START) || !reading.parts.containsKey(Key.ACCEPT)) {
      return;
    }
    Edges edges = reading.edges;
    long symbols = edges.symbols.stream().filter(symbol -> !Signs.looksLikeEpsilon(symbol)).count();
    List<String> sizes =
        Stream.of(
                edges.states.size(),
                symbols,
                edges.rows.size(),
                reading.part(Key.ACCEPT).size(),
                reading.part(Key.START).size())
            .map(String::valueOf)
            .collect(Collectors.toCollection(ArrayList::new));
    if (counts.stream().allMatch(sizes::remove)
        && (starred.isEmpty() || starred.equals(Set.copyOf(reading.part(Key.ACCEPT))))
        && readings.stream().noneMatch(other -> other.meaning().equals(reading.meaning()))) {
      readings.add(reading);
    }
  }

  private boolean agrees(Key key, GridRow list, Edges edges) {
    Set<String> names = new HashSet<>(list.cells());
    GridRow states = declared.get(Key.STATES);
    Predicate<String> isState =
        name -> edges.states.contains(name) || (states != null && states.cells().contains(name));
    return names.size() == list.cells().size()
        && switch (key) {
          case STATES -> names.containsAll(edges.states) || isCount(list, edges.states);
          case ALPHABET ->
              edges.symbols.stream()
                      .allMatch(symbol -> names.contains(symbol) || mayBeEpsilon(symbol))
                  && !Collections.disjoint(names, edges.symbols);
          case START -> !names.isEmpty() && names.stream().allMatch(isState);
          case ACCEPT ->
              names.stream().allMatch(isState.or(name -> names.size() == 1 && isNothing(name)));
          default -> true;
        };
  }

  private static boolean isCount(GridRow list, Set<String> counted) {
    return list.cells().equals(List.of(String.valueOf(counted.size())));
  }

  private static boolean isNothing(String name) {
    return name.equals("-") || Signs.isEmptySet(name);
  }

  private static boolean mayBeEpsilon(String symbol) {
    return Signs.looksLikeEpsilon(symbol) || Vocabulary.EPSILON.isAbbreviatedBy(symbol);
  }

  private void translate(Reading reading, Rewriting result) {
    IntStream.range(0, file.lines().lineCount()).forEach(line -> result.replace(line, List.of()));
    // Unless it is one of the lines below, the first is a title.
    if (!CodeLine.of(file.lines().line(0)).code().isEmpty()) {
      result.commentOut(0);
    }
    Edges edges = reading.edges;
    GridRow alphabet = reading.parts.get(Key.ALPHABET);
    for (GridRow row : edges.rows) {
      String symbol = row.cell(1);
      if (alphabet != null
          && !alphabet.cells().contains(symbol)
          && !Signs.looksLikeEpsilon(symbol)) {
        result.labels.warn(row.line(), symbol + " is not in the alphabet, and is read as ε");
        symbol = Signs.EPSILON;
      }
      List<String> targets =
          edges.states.contains(row.cell(2)) ? List.of(Quoting.name(row.cell(2))) : List.of();
      String label = result.labels.written(symbol, row.line());
      result.replace(
          row.line(), List.of(Transition.line(Quoting.name(row.cell(0)), label, targets)));
    }
    reading.parts.forEach(
        (key, list) -> result.replace(list.line(), declaration(key, list, edges)));
  }

  private static List<String> declaration(Key key, GridRow list, Edges edges) {
    if (key == Key.TRANSITIONS || (key == Key.STATES && !list.cells().containsAll(edges.states))) {
      return List.of();
    }
    Stream<String> items =
        key == Key.ALPHABET
            ? list.cells().stream()
                .filter(symbol -> !Signs.looksLikeEpsilon(symbol))
                .map(Quoting::symbol)
            : list.cells().stream().filter(state -> !isNothing(state)).map(Quoting::name);
    return List.of(key.line(items.toList()));
  }
}
