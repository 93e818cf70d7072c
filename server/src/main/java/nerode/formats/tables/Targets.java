package nerode.formats.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.analysis.doubts.StateDoubts;
import nerode.formats.common.Unreadable;
import nerode.syntax.Quoting;
import nerode.syntax.Signs;
import nerode.syntax.typed.OtherMachine;
import nerode.text.Markup;

/** The states that have rows, and the ones that a cell or a move names. */
final class Targets {
  private static final Pattern GAP = Pattern.compile("[,\\s]++");

  /** What parts the states of {@code p or q} and {@code p/q}. */
  private static final Pattern ANY_GAP = Pattern.compile("\\s++(?:or|and)\\s++|[,;/|+∪&\\s]++");

  /** {@code -}, {@code {}} or nothing. */
  private static final Pattern NONE = Pattern.compile("[-–—]*+|\\{\\s*+[∅Øø]?\\s*+}");

  /** {@code q1/0} or {@code q1, x}. */
  private static final Pattern TARGET_AND_OUTPUT = Pattern.compile("[^{/,]++[/,]\\s*+\\w");

  private final Set<String> rows;
  private final Map<String, String> bySkeleton = new HashMap<>();

  private Targets(Set<String> rows) {
    this.rows = rows;
    // A spelling that two rows share stands for neither.
    rows.forEach(row -> bySkeleton.merge(skeleton(row), row, (one, other) -> ""));
  }

  static Targets of(Stream<RowHead> heads) {
    return new Targets(heads.map(head -> stateName(head.name())).collect(Collectors.toSet()));
  }

  /** A state's name in Nerode's notation. */
  static String written(String name) {
    return Quoting.name(stateName(name));
  }

  /** A set has one spelling, however it is spaced. */
  static String stateName(String written) {
    String name = Quoting.typed(written);
    return isSet(name)
        ? name.charAt(0) + String.join(",", members(name, GAP)) + name.charAt(name.length() - 1)
        : name;
  }

  boolean hasRow(String name) {
    return rows.contains(name);
  }

  /** A set is one state if a row has that name, as after the subset construction. */
  List<String> asWritten(String written) {
    boolean isNone = NONE.matcher(written).matches() || Signs.isEmptySet(written);
    if (rows.contains(stateName(written))) {
      return List.of(stateName(written));
    }
    return isNone ? List.of() : members(written, GAP);
  }

  /** The states in a table's cell. One with no row must be plain or quoted. */
  List<String> inCell(String cell, boolean needsEveryRow, int line) throws Unreadable {
    List<String> states = asMeant(cell);
    refuseOtherMachines(cell, states);
    for (String state : states) {
      // The check also finds a table whose columns have slipped.
      if (!hasRow(state)
          && (needsEveryRow
              || !(Quoting.name(state).equals(state) || cell.contains(Quoting.quoted(state)))
              || (states.size() > 1 && !cell.contains(",")))) {
        throw new Unreadable(line, Unreadable.quote(state) + " has no row in the table");
      }
    }
    return states.stream().distinct().toList();
  }

  /** By a cell such as {@code (q1, X, R)} or {@code q1/0}. */
  private void refuseOtherMachines(String cell, List<String> states) throws Unreadable {
    if (states.stream().allMatch(this::hasRow)) {
      return;
    }
    OtherMachine.Sighting other = cell.startsWith("(") ? OtherMachine.among(List.of(cell)) : null;
    if (other != null && other.machine() == OtherMachine.TURING) {
      throw Unreadable.otherKind(OtherMachine.TURING.title());
    } else if (states.size() == 2
        && hasRow(states.get(0))
        && TARGET_AND_OUTPUT.matcher(cell).matches()) {
      throw Unreadable.otherKind("a Mealy machine, with an output in each cell");
    }
  }

  /** Where a name has no row, also with marks, other spellings and other ways to list several. */
  private List<String> asMeant(String written) {
    List<String> plain = asWritten(written);
    if (rows.containsAll(plain)) {
      return plain;
    }
    String whole = bySkeleton.getOrDefault(skeleton(written), "");
    if (!whole.isEmpty()) {
      return List.of(whole);
    }
    List<String> targets = new ArrayList<>();
    members(written, written.contains("\"") ? GAP : ANY_GAP)
        .forEach(member -> targets.addAll(member(member)));
    return targets;
  }

  private List<String> member(String written) {
    String name = rows.contains(written) ? written : Quoting.typed(RowHead.of(written).name());
    String twin = rows.contains(name) ? name : bySkeleton.getOrDefault(skeleton(name), "");
    if (!twin.isEmpty()) {
      return List.of(twin);
    } else if (Signs.looksLikeEmptySet(name) || name.matches("[_×✗Xx.]")) {
      return List.of();
    }
    List<String> parts = StateDoubts.parts(name, rows::contains, rows.size(), "");
    return parts.isEmpty() ? List.of(name) : parts;
  }

  private static String skeleton(String name) {
    return members(name, GAP).stream()
        .map(Markup::skeleton)
        .sorted()
        .collect(Collectors.joining(","));
  }

  private static List<String> members(String written, Pattern gap) {
    return Arrays.stream(
            gap.split(isSet(written) ? written.substring(1, written.length() - 1) : written, -1))
        .filter(member -> !member.isEmpty())
        .map(Quoting::typed)
        .toList();
  }

  private static boolean isSet(String written) {
    return (written.startsWith("{") && written.endsWith("}"))
        || (written.startsWith("[") && written.endsWith("]") && written.length() > 2);
  }
}
