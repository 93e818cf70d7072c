package nerode.syntax;

import java.util.List;
import java.util.Locale;

/** An {@code expect} line. */
public sealed interface Expectation extends Statement {
  /** The strings of symbols that it runs. */
  default List<StringLiteral> inputs() {
    if (this instanceof Gives gives) {
      return List.of(gives.input);
    }
    return this instanceof Strings listed ? listed.strings : List.of();
  }

  /** The word after {@code expect}. */
  enum Verb {
    ACCEPTS,
    REJECTS,
    EQUALS,
    WITHIN,
    CONTAINS,
    DISJOINT,
    MINIMAL,
    COMPLETE,
    EMPTY,
    FINITE,
    INFINITE;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** {@code accepts} or {@code rejects}. */
  record Strings(Verb verb, List<StringLiteral> strings) implements Expectation {}

  /** {@code "ab" gives "01"}. */
  record Gives(StringLiteral input, Located keyword, StringLiteral outputs)
      implements Expectation {}

  /** {@code equals}, {@code within}, {@code contains} or {@code disjoint}. */
  record Relation(Verb verb, Expression other) implements Expectation {}

  /** {@code A == C} or {@code A != C}. */
  record States(Name left, boolean equivalent, Name right) implements Expectation {}

  /** {@code minimal}, {@code complete}, {@code empty}, {@code finite} or {@code infinite}. */
  record Quality(Verb verb) implements Expectation {}
}
