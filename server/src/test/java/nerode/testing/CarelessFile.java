package nerode.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.model.Alphabet;
import nerode.model.Machine;
import nerode.model.Names;

/** An automaton as a person might type it: in some notation of a course, and with some slip. */
public final class CarelessFile {
  private static final List<String> MOVES =
      List.of(
          "%s %s -> %s",
          "%s on %s -> %s",
          "%s -%s-> %s",
          "%s --(%s)--> %s",
          "%1$s -> %3$s on %2$s",
          "%1$s -> %3$s [%2$s]",
          "%s, %s = %s",
          "d(%s, %s) = %s",
          "- δ(%s, %s) = %s,",
          "$\\delta(%s, %s) = %s$",
          "from %s on %s go to %s",
          "%s %s ⟶ %s",
          "<%s, %s> -> %s",
          "%s + %s => %s");
  private static final List<String> STARTS =
      List.of(
          "start: %s",
          "The start state is %s.",
          "**Start state:** %s",
          "startState = %s",
          "%s is the initial state");
  private static final List<String> ENDS =
      List.of(
          "accept: %s",
          "F = {%s}.", "Accepting states are {%s}", "finalStates = [%s]", "$F = \\{%s\\}$");

  public final Plain model;
  public final List<String> symbols;
  public final String text;
  private final Random random;
  private final String prefix;

  public CarelessFile(long seed) {
    random = new Random(seed);
    Plain made;
    do {
      made = random.nextBoolean() ? Plain.randomDfa(random, 5, 2) : Plain.randomNfa(random, 4, 2);
    } while (made.symbols < 2
        || made.starts.size() > 1
        || made.accepting.isEmpty()
        || made.reachable(made.starts).size() < Math.max(2, made.size));
    model = made;
    symbols = any(List.of(List.of("0", "1"), List.of("a", "b")));
    prefix = any(List.of("q", "s"));
    text = String.join("\n", random.nextBoolean() ? lines() : table()) + "\n";
  }

  public Machine machine() {
    return new Machine(
        "M",
        true,
        new Alphabet(symbols),
        new Names(IntStream.range(0, model.size).mapToObj(this::name).toList()),
        model.toNfa());
  }

  private List<String> lines() {
    String form = any(MOVES);
    String epsilon = any(List.of("ε", "e", "є", "eps", "Λ", "∈"));
    String joiner = any(List.of(", ", ",", "/", " or "));
    List<String> lines =
        new ArrayList<>(
            List.of(
                String.format(any(STARTS), names(model.starts, ", ")),
                String.format(any(ENDS), slipped(names(model.accepting, ", ")))));
    for (int state = 0; state < model.size; state++) {
      for (int target = 0; target < model.size; target++) {
        List<String> label = new ArrayList<>();
        for (int symbol = Plain.EPSILON; symbol < model.symbols; symbol++) {
          if (model.targets(state, symbol).contains(target)) {
            label.add(symbol == Plain.EPSILON ? epsilon : symbols.get(symbol));
          }
        }
        for (String each :
            form.equals(MOVES.get(0)) && !label.isEmpty() && !label.contains(epsilon)
                ? List.of(String.join(joiner, label))
                : label) {
          lines.add(
              String.format(form, name(state), each, name(target))
                  + (random.nextInt(6) == 0 ? " # note" : ""));
        }
      }
    }
    return lines;
  }

  private List<String> table() {
    boolean hasEpsilon =
        IntStream.range(0, model.size)
            .anyMatch(state -> !model.targets(state, Plain.EPSILON).isEmpty());
    List<Integer> columns = hasEpsilon ? List.of(0, 1, Plain.EPSILON) : List.of(0, 1);
    String syntax = any(List.of("| %s |", "%s\t", "%s;"));
    String separator = syntax.startsWith("|") ? " | " : syntax.substring(2);
    String none = any(List.of("-", "Φ", "∅", "phi", "{}"));
    String joiner = any(List.of(", ", ",", ""));
    boolean hasFlags = random.nextInt(3) == 0;
    List<List<String>> rows =
        new ArrayList<>(List.of(new ArrayList<>(List.of(any(List.of("", "State", "δ"))))));
    columns.forEach(
        symbol ->
            rows.get(0)
                .add(symbol == Plain.EPSILON ? any(List.of("ε", "є", "λ")) : symbols.get(symbol)));
    rows.get(0).addAll(hasFlags ? List.of("Accepting") : List.of());
    for (int state = 0; state < model.size; state++) {
      boolean accepts = model.accepting.contains(state);
      List<String> row =
          new ArrayList<>(
              List.of(
                  (model.starts.contains(state) ? "→" : "")
                      + (accepts && !hasFlags ? "*" : "")
                      + name(state)));
      for (int symbol : columns) {
        row.add(cell(model.targets(state, symbol), none, joiner));
      }
      if (hasFlags) {
        row.add(accepts ? "yes" : "no");
      }
      rows.add(row);
    }
    return rows.stream()
        .map(row -> String.join(separator, row))
        .map(row -> syntax.startsWith("|") ? "| " + row + " |" : row)
        .toList();
  }

  private String cell(Set<Integer> targets, String none, String joiner) {
    if (targets.isEmpty()) {
      return none;
    }
    return targets.size() == 1 || joiner.isEmpty()
        ? names(targets, joiner)
        : "{" + names(targets, joiner) + "}";
  }

  private String slipped(String names) {
    return random.nextInt(5) == 0 ? names.toUpperCase(Locale.ROOT) : names;
  }

  private String names(Set<Integer> states, String joiner) {
    return states.stream().map(this::name).collect(Collectors.joining(joiner));
  }

  private String name(int state) {
    return prefix + state;
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
