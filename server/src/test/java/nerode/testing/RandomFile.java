package nerode.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An automaton written in a random mix of every notation, by code that shares none with Nerode's.
 */
public final class RandomFile {
  /** Each is a name and one way to write it. */
  private static final String[][] STATES = {
    {"q0", "q0"},
    {"A", "A"},
    {"1", "1"},
    {"s₁", "s₁"},
    {"q'", "q’"},
    {"wait-ack", "wait-ack"},
    {"start", "start"},
    {"else", "else"},
    {"{A, B}", "\"{A, B}\""},
    {"a|b#", "'a|b#'"},
    {"é", "e\u0301"},
    {"😀", "“😀”"},
    {"Q", "Q"},
    {"trap", "trap"},
    {"ε", "ε"},
    {"x\"`", "\"x\\\"`\""},
    {"dfa", "dfa"},
    {"expect", "expect"},
    {"", "\"\""},
  };

  /** In code point order, which is that of an alphabet that is not declared. */
  private static final String[][] SYMBOLS = {
    {" ", "\" \""},
    {"#", "\"#\""},
    {"0", "0"},
    {"a", "a"},
    {"b", "'b'"},
    {"c", "c"},
    {"coin", "coin"},
    {"else", "\"else\""},
    {"ε", "\"ε\""},
  };

  public final Plain model;
  public final List<String> states;
  public final List<String> symbols;
  public final List<String> comments = new ArrayList<>();
  public final String text;

  private final Random random;
  private final List<String[]> stateNames;
  private final List<String[]> symbolNames;
  private final List<List<String>> blocks = new ArrayList<>();
  private final Set<String> plainLines = new HashSet<>();

  public RandomFile(Plain model, boolean nfa, Random random) {
    this.model = model;
    this.random = random;
    stateNames = pick(STATES, model.size);
    symbolNames = pick(SYMBOLS, model.symbols);
    boolean declared = random.nextBoolean();
    if (!declared) {
      symbolNames.sort(Comparator.comparing(symbol -> symbol[0]));
    }
    states = stateNames.stream().map(state -> state[0]).toList();
    symbols = symbolNames.stream().map(symbol -> symbol[0]).toList();
    writeStates(declared);
    shareSources();
    Collections.shuffle(blocks, random);
    String heading = nfa ? "nfa M" : "DFA M";
    text = join(nfa || random.nextBoolean() ? List.of(heading) : List.of());
  }

  public static RandomFile dfa(long seed) {
    Random random = new Random(seed);
    return new RandomFile(Plain.randomDfa(random, 8, 3), false, random);
  }

  public static RandomFile nfa(long seed) {
    Random random = new Random(seed);
    return new RandomFile(Plain.randomNfa(random, 6, 3), true, random);
  }

  public String written(int state) {
    return stateNames.get(state)[1];
  }

  private List<String[]> pick(String[][] pool, int count) {
    List<String[]> all = new ArrayList<>(List.of(pool));
    Collections.shuffle(all, random);
    return new ArrayList<>(all.subList(0, count));
  }

  /** Joins some lines that differ only in their source. */
  private void shareSources() {
    Map<String, List<String>> byRest = new HashMap<>();
    for (List<String> block : List.copyOf(blocks)) {
      for (int state = 0; state < model.size; state++) {
        String source = written(state) + " ";
        String line = block.get(0);
        if (plainLines.contains(line)
            && line.startsWith(source)
            && source.matches("(q0|A|1|s₁|Q|wait-ack) ")) {
          String rest = line.substring(source.length());
          List<String> earlier = byRest.putIfAbsent(rest, block);
          if (earlier != null && blocks.remove(earlier)) {
            blocks.set(blocks.indexOf(block), List.of(written(state) + ", " + earlier.get(0)));
          }
        }
      }
    }
  }

  private void writeStates(boolean declared) {
    List<Integer> all = IntStream.range(0, model.size).boxed().toList();
    Set<Integer> starts = new TreeSet<>(model.starts);
    Set<Integer> accepting = new TreeSet<>(model.accepting);
    Set<Integer> symbolsWritten = new HashSet<>();
    List<List<Integer>> columns = List.of(someSymbols(), someSymbols());
    List<List<String>> tables = List.of(new ArrayList<>(), new ArrayList<>());
    boolean anyTables = random.nextBoolean();
    for (int state : all) {
      List<Integer> left =
          new ArrayList<>(IntStream.range(Plain.EPSILON, model.symbols).boxed().toList());
      int table = anyTables ? random.nextInt(3) : 2;
      if (table < 2) {
        String marks =
            (random.nextBoolean() && starts.remove(state) ? any("-> ", "→") : "")
                + (random.nextBoolean() && accepting.remove(state) ? "* " : "");
        tables
            .get(table)
            .add(
                "| "
                    + marks
                    + written(state)
                    + " |"
                    + columns.get(table).stream()
                        .map(symbol -> " " + targets(state, symbol, any("", "-", "∅")) + " |")
                        .collect(Collectors.joining()));
        left.removeAll(columns.get(table));
        symbolsWritten.addAll(columns.get(table));
      }
      writeTransitions(
          state, left, symbolsWritten, !declared && state == model.size - 1, table == 2);
    }
    for (int table = 0; table < 2; table++) {
      if (!tables.get(table).isEmpty()) {
        tables
            .get(table)
            .add(
                0,
                "| "
                    + any("", "δ", "state/input")
                    + " |"
                    + columns.get(table).stream()
                        .map(symbol -> " " + symbol(symbol) + " |")
                        .collect(Collectors.joining()));
        blocks.add(tables.get(table));
      }
    }
    if (declared) {
      declare(
          any("alphabet:", "Σ =", "symbols"),
          IntStream.range(0, model.symbols).mapToObj(this::symbol).toList());
    }
    if (random.nextInt(3) == 0) {
      declare(any("states:", "Q ="), all.stream().map(this::written).toList());
    }
    if (!starts.isEmpty()) {
      declare(
          any("start:", "initial =", "Start state:"), starts.stream().map(this::written).toList());
    }
    for (boolean odd : List.of(false, true)) {
      declare(
          any("accept:", "F =", "Final states:"),
          accepting.stream().filter(state -> (state % 2 == 1) == odd).map(this::written).toList());
    }
  }

  private void writeTransitions(
      int state,
      List<Integer> left,
      Set<Integer> symbolsWritten,
      boolean mustNameAll,
      boolean mustAppear) {
    Map<Set<Integer>, List<Integer>> byTargets = new LinkedHashMap<>();
    left.stream()
        .filter(symbol -> symbol >= 0 || !model.targets(state, symbol).isEmpty())
        .forEach(
            symbol ->
                byTargets
                    .computeIfAbsent(model.targets(state, symbol), key -> new ArrayList<>())
                    .add(symbol));
    boolean usesElse = !mustNameAll && random.nextInt(3) == 0;
    boolean elseWritten = false;
    for (List<Integer> group : byTargets.values()) {
      boolean leadsNowhere = model.targets(state, group.get(0)).isEmpty();
      if (usesElse && !elseWritten && !group.contains(Plain.EPSILON)) {
        transition(state, "else", group.get(0));
        elseWritten = true;
      } else if (!leadsNowhere
          || usesElse
          || mustNameAll
          || (mustAppear && byTargets.size() == 1)
          || random.nextInt(4) == 0) {
        symbolsWritten.addAll(group);
        List<List<Integer>> lines =
            random.nextBoolean() ? List.of(group) : group.stream().map(List::of).toList();
        lines.forEach(
            line ->
                transition(
                    state,
                    line.stream()
                        .map(this::symbol)
                        .collect(Collectors.joining(", "))
                        .replace("a, 'b'", "a..b"),
                    line.get(0)));
      }
    }
  }

  private void transition(int state, String labels, int symbol) {
    String form =
        any(
            "%s %s -> %s",
            "%s, %s → %s",
            "%s: %s->%s",
            "(%s, %s) -> %s",
            "δ(%s, %s) = %s;",
            "%1$s -> %3$s : %2$s");
    blocks.add(
        List.of(
            String.format(form, written(state), labels, targets(state, symbol, any("∅", "{}")))));
    if (form.equals("%s %s -> %s")) {
      plainLines.add(blocks.get(blocks.size() - 1).get(0));
    }
  }

  private String targets(int state, int symbol, String none) {
    String list =
        model.targets(state, symbol).stream().map(this::written).collect(Collectors.joining(", "));
    if (list.isEmpty()) {
      return none;
    }
    return random.nextInt(4) == 0 ? "{" + list + "}" : list;
  }

  private void declare(String key, List<String> items) {
    blocks.add(
        List.of(
            key
                + " "
                + String.format(any("%s", "{%s}", "[%s]"), String.join(any(", ", " "), items))));
  }

  private List<Integer> someSymbols() {
    return IntStream.range(0, model.symbols)
        .filter(symbol -> random.nextInt(4) > 0)
        .boxed()
        .toList();
  }

  private String symbol(int symbol) {
    return symbol == Plain.EPSILON ? any("ε", "λ", "Epsilon") : symbolNames.get(symbol)[1];
  }

  private String join(List<String> heading) {
    List<String> lines = new ArrayList<>(heading);
    boolean afterTable = false;
    for (List<String> block : blocks) {
      boolean isTable = block.get(0).startsWith("|");
      for (int index = 0; index < block.size(); index++) {
        if (random.nextInt(8) == 0) {
          lines.add(random.nextBoolean() ? "" : comment());
        }
        lines.add(
            any("", "", "  ", "\u00a0")
                + block.get(index)
                + (random.nextInt(5) == 0 ? " " + comment() : ""));
        if (isTable && index == 0 && (afterTable || random.nextBoolean())) {
          lines.add("|---|:-:|");
        }
      }
      if (isTable && random.nextInt(4) == 0) {
        lines.addAll(List.of("|---|", "transitions"));
      }
      afterTable = isTable;
    }
    String newline = any("\n", "\n", "\r\n", "\r");
    return String.join(newline, lines) + any(newline, "");
  }

  private String comment() {
    comments.add(any("#", "//") + " note " + comments.size() + " -> |");
    return comments.get(comments.size() - 1);
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
