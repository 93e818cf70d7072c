package nerode.analysis;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import nerode.syntax.Setting;
import nerode.syntax.Setting.Requirement;
import nerode.text.Ids;
import org.jspecify.annotations.Nullable;

/**
 * How a problem is graded. Shares are in percent.
 *
 * @param credit for an answer that is 1, 2, … edits from right
 * @param required holds at least one of the three kinds of answer
 */
public record Rubric(
    double points,
    List<Double> credit,
    Set<Requirement> required,
    int mostStates,
    double penalty,
    boolean showsRepair) {
  private static final double USUAL_PENALTY = 25;

  /** Null for an automaton without points. */
  public static @Nullable Rubric of(Section section) {
    Function<Setting.Kind, Stream<Setting.Value>> values =
        kind ->
            section.settings().values().stream()
                .filter(setting -> setting.kind() == kind)
                .flatMap(setting -> setting.values().stream());
    Set<Requirement> required = EnumSet.noneOf(Requirement.class);
    values
        .apply(Setting.Kind.REQUIRE)
        .forEach(
            value -> required.add(requireNonNull(Ids.find(value.word(), Requirement.values()))));
    if (!required.contains(Requirement.NFA) && !required.contains(Requirement.REGEX)) {
      required.add(Requirement.DFA);
    }
    return values
        .apply(Setting.Kind.POINTS)
        .findFirst()
        .map(
            points ->
                new Rubric(
                    points.number(),
                    values.apply(Setting.Kind.CREDIT).map(Setting.Value::number).toList(),
                    required,
                    values
                        .apply(Setting.Kind.REQUIRE)
                        .mapToInt(value -> (int) value.number())
                        .filter(most -> most > 0)
                        .min()
                        .orElse(Integer.MAX_VALUE),
                    values
                        .apply(Setting.Kind.PENALTY)
                        .mapToDouble(Setting.Value::number)
                        .findFirst()
                        .orElse(USUAL_PENALTY),
                    values
                        .apply(Setting.Kind.FEEDBACK)
                        .anyMatch(value -> value.word().equals("repair"))))
        .orElse(null);
  }

  public boolean requires(Requirement requirement) {
    return required.contains(requirement);
  }
}
