package nerode.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import nerode.analysis.Snapshot;

/**
 * Small files of the tables that people leave behind: shared columns, ranges, else, short rows,
 * states with no row, borders, and lines and another automaton around them.
 */
public final class RandomTables {
  private static final List<String> STATES = List.of("p", "q", "r", "q1");
  private static final List<List<String>> HEADERS =
      List.of(
          List.of("a, b"),
          List.of("a"),
          List.of("a", "b"),
          List.of("b", "a, c"),
          List.of("a..c"),
          List.of("a", "else"),
          List.of("else"),
          List.of("0", "1"),
          List.of("a, else", "b"));

  public final List<String> comments = new ArrayList<>();
  public final String text;
  private final Random random;
  private final boolean isNfa;
  private final List<String> lines = new ArrayList<>();
  private final List<Integer> headerLines = new ArrayList<>();

  private RandomTables(Random random, boolean isNfa) {
    this.random = random;
    this.isNfa = isNfa;
    if (isNfa || random.nextBoolean()) {
      line(isNfa ? "nfa M" : "dfa M");
    }
    List<Runnable> blocks = new ArrayList<>(List.of(this::table, () -> line("start: p")));
    List<Runnable> optional =
        List.of(
            this::table,
            () -> line("accept: " + state()),
            () -> line("alphabet: a, b, c, 0, 1"),
            () -> line("states: p, q, r, q1"),
            () -> line(state() + " " + any("a", "c", "else", "b, c") + " -> " + state()),
            () -> line("p, q " + any("b", "c") + " -> " + state()),
            () -> line("expect " + state() + " != " + state()),
            () -> line("layout: p (0, 1)"));
    optional.stream().filter(block -> random.nextInt(3) == 0).forEach(blocks::add);
    Collections.shuffle(blocks, random);
    blocks.forEach(Runnable::run);
    if (random.nextInt(4) == 0) {
      List.of("dfa N", "| | x |", "| -> * n | n |", "dfa D = star(M)").forEach(this::line);
    }
    text = String.join("\n", lines) + any("\n", "");
  }

  /** A file with no error and no doubt, whose tables are read as they were written. */
  public static RandomTables valid(long seed, boolean isNfa) {
    Random random = new Random(seed);
    while (true) {
      RandomTables file = new RandomTables(random, isNfa);
      Snapshot snapshot = Snapshot.of(file.text, "M.dfa");
      if (snapshot.diagnostics(code -> code.isMistakeInText() || code.isDoubt()).count() == 0
          && file.areHeadersReadAsSuch(snapshot)) {
        return file;
      }
    }
  }

  private boolean areHeadersReadAsSuch(Snapshot snapshot) {
    return snapshot.automata().get(0).section().tables().all().stream()
        .map(table -> table.headerLine())
        .toList()
        .equals(headerLines);
  }

  private void table() {
    List<String> header = HEADERS.get(random.nextInt(HEADERS.size()));
    boolean hasOuterBars = random.nextInt(4) > 0;
    row(any("", "δ"), header, hasOuterBars);
    headerLines.add(lines.size() - 1);
    if (random.nextBoolean()) {
      line("|---|---|");
    }
    for (String state : STATES) {
      if (random.nextBoolean()) {
        int cells = random.nextInt(6) == 0 ? random.nextInt(header.size() + 1) : header.size();
        row(
            any("", "", "* ") + state,
            Stream.generate(this::cell).limit(cells).toList(),
            hasOuterBars);
      }
    }
    if (random.nextInt(4) == 0) {
      line("|---|---|");
    }
  }

  private void row(String head, List<String> cells, boolean hasOuterBars) {
    String row = head + " | " + String.join(" | ", cells);
    String lastBar = cells.isEmpty() ? "" : " |";
    line(hasOuterBars ? "| " + row + lastBar : row);
  }

  private String cell() {
    return any("-", "", state(), state(), isNfa ? "{p, r}" : state());
  }

  private void line(String line) {
    if (random.nextInt(10) == 0) {
      lines.add(random.nextBoolean() ? "" : comment());
    }
    lines.add(random.nextInt(6) == 0 ? line + " " + comment() : line);
  }

  private String comment() {
    comments.add("# note " + comments.size() + ".");
    return comments.get(comments.size() - 1);
  }

  private String state() {
    return STATES.get(random.nextInt(STATES.size()));
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
