package nerode.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import nerode.text.Ids;
import org.jspecify.annotations.Nullable;

/**
 * A line that says how a problem is graded, such as {@code points: 10}. It means nothing to the
 * language, so even with a problem it is not broken.
 */
public record Setting(
    Setting.Kind kind, Located keyword, List<Setting.Value> values, @Nullable Problem problem)
    implements Statement {
  /** What is set, with an example of its values. */
  public enum Kind {
    POINTS("10"),
    CREDIT("70%, 40%"),
    REQUIRE("complete, minimal, at most 5 states"),
    MUST("dfa"),
    PENALTY("25%"),
    FEEDBACK("repair up to 3 edits"),
    VISIBILITY("after_due_date"),
    PROMPT("\"Build a DFA for the strings that end in ab.\""),
    HINTS("states");

    private final String values;

    Kind(String values) {
      this.values = values;
    }

    public static @Nullable Kind of(String word) {
      return Ids.find(word.toLowerCase(Locale.ROOT), values());
    }

    public String example() {
      return Ids.of(this) + ": " + values;
    }

    /** The values that are words. */
    public List<String> words() {
      return switch (this) {
        case REQUIRE, MUST ->
            Arrays.stream(Requirement.values())
                .filter(each -> each != Requirement.STATES)
                .map(Ids::of)
                .toList();
        case FEEDBACK -> List.of("repair", "counterexamples");
        case VISIBILITY -> Arrays.stream(Visibility.values()).map(Visibility::word).toList();
        case HINTS -> Arrays.stream(Hint.values()).map(Ids::of).toList();
        default -> List.of();
      };
    }

    public boolean mayBeRepeated() {
      return listsRequirements() || this == PROMPT;
    }

    public boolean listsRequirements() {
      return this == REQUIRE || this == MUST;
    }
  }

  /** The ids are a stable interface. */
  public enum Requirement {
    DFA,
    NFA,
    REGEX,
    COMPLETE,
    MINIMAL,
    STATES
  }

  /** The help that a practice sheet gives on request. Each includes those before it. */
  public enum Hint {
    NONE,
    DISTANCE,
    STATES
  }

  /** When Gradescope shows a result to its student. */
  public enum Visibility {
    VISIBLE,
    AFTER_DUE_DATE,
    AFTER_PUBLISHED,
    HIDDEN;

    /** As Gradescope spells it. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * @param number 0 where none is written
   * @param word one of its kind's words, "states" for a greatest number of those, a prompt's text,
   *     or else empty
   */
  public record Value(String word, double number, int start, int end) implements Located {}
}
