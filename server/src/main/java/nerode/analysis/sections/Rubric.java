package nerode.analysis.sections;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import nerode.syntax.Setting;
import nerode.syntax.Setting.Hint;
import nerode.syntax.Setting.Kind;
import nerode.syntax.Setting.Requirement;
import nerode.syntax.Setting.Visibility;
import nerode.text.Ids;
import org.jspecify.annotations.Nullable;

/**
 * How a problem is graded. Shares are in percent.
 *
 * @param credit for an answer that is 1, 2, … edits from right
 * @param required has at least one of the three kinds of answer
 * @param absolute those of the required without which an answer earns nothing
 * @param mostStates the lowest limit that is set
 * @param absoluteMostStates the limit past which an answer earns nothing
 * @param mostEditsShown the longest repair that a student is shown
 * @param prompt what a practice sheet asks, with a line to each prompt line; may be empty
 */
public record Rubric(
    double points,
    List<Double> credit,
    Set<Requirement> required,
    Set<Requirement> absolute,
    int mostStates,
    int absoluteMostStates,
    double penalty,
    int mostEditsShown,
    @Nullable Visibility visibility,
    String prompt,
    Hint hints) {
  private static final double USUAL_PENALTY = 25;
  private static final int NEAR_MISS = 3;

  /** Null for an automaton without points. */
  public static @Nullable Rubric of(Section section) {
    List<Double> points = numbers(section, Kind.POINTS).toList();
    if (points.isEmpty()) {
      return null;
    }
    Set<Requirement> absolute = requirements(section, Kind.MUST);
    Set<Requirement> required = requirements(section, Kind.REQUIRE);
    required.addAll(absolute);
    if (!required.contains(Requirement.NFA) && !required.contains(Requirement.REGEX)) {
      required.add(Requirement.DFA);
    }
    int absoluteMostStates = mostStates(section, Kind.MUST);
    return new Rubric(
        points.get(0),
        numbers(section, Kind.CREDIT).toList(),
        required,
        absolute,
        Math.min(mostStates(section, Kind.REQUIRE), absoluteMostStates),
        absoluteMostStates,
        numbers(section, Kind.PENALTY).findFirst().orElse(USUAL_PENALTY),
        values(section, Kind.FEEDBACK)
            .filter(value -> value.word().equals("repair"))
            .mapToInt(value -> value.number() > 0 ? (int) value.number() : NEAR_MISS)
            .findFirst()
            .orElse(0),
        values(section, Kind.VISIBILITY)
            .map(value -> Visibility.valueOf(value.word().toUpperCase(Locale.ROOT)))
            .findFirst()
            .orElse(null),
        String.join("\n", values(section, Kind.PROMPT).map(Setting.Value::word).toList()),
        values(section, Kind.HINTS)
            .map(value -> requireNonNull(Ids.find(value.word(), Hint.values())))
            .findFirst()
            .orElse(Hint.NONE));
  }

  public boolean requires(Requirement requirement) {
    return required.contains(requirement);
  }

  /**
   * The least that a right language earns, unless it misses an absolute requirement. No wrong
   * answer earns more.
   */
  public double leastForRight() {
    return absolute.containsAll(required) && mostStates == absoluteMostStates ? 100 : 100 - penalty;
  }

  private static Stream<Setting.Value> values(Section section, Kind kind) {
    return section.settings().values().stream()
        .filter(setting -> setting.kind() == kind)
        .flatMap(setting -> setting.values().stream());
  }

  private static Stream<Double> numbers(Section section, Kind kind) {
    return values(section, kind).map(Setting.Value::number);
  }

  private static Set<Requirement> requirements(Section section, Kind kind) {
    Set<Requirement> listed = EnumSet.noneOf(Requirement.class);
    values(section, kind)
        .forEach(value -> listed.add(requireNonNull(Ids.find(value.word(), Requirement.values()))));
    return listed;
  }

  private static int mostStates(Section section, Kind kind) {
    return numbers(section, kind)
        .mapToInt(Double::intValue)
        .filter(most -> most > 0)
        .min()
        .orElse(Integer.MAX_VALUE);
  }
}
