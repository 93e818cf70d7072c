package nerode.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A language: an automaton's name, a regex, or an operation on languages. */
public sealed interface Expression extends Located
    permits Expression.Reference, Expression.Call, Regex {

  /** Visits this expression and all inside it, outermost first. */
  default void forEach(Consumer<Expression> visitor) {
    visitor.accept(this);
    if (this instanceof Call call) {
      for (Expression operand : call.operands()) {
        operand.forEach(visitor);
      }
    }
  }

  /** The names of the automata in it. */
  default List<Name> references() {
    List<Name> names = new ArrayList<>();
    forEach(
        expression -> {
          if (expression instanceof Reference reference) {
            names.add(reference.name());
          }
        });
    return names;
  }

  /** An operation, with the way to call it. */
  enum Operator {
    UNION("X, Y, …"),
    INTERSECT("X, Y, …"),
    MINUS("X, Y"),
    COMPLEMENT("X"),
    CONCAT("X, Y, …"),
    STAR("X"),
    REVERSE("X"),
    DERIVATIVE("X, \"ab\""),
    MAP("X, a = \"01\", b = \"\""),
    UNMAP("X, a = \"01\", b = \"\"");

    private final String parameters;

    Operator(String parameters) {
      this.parameters = parameters;
    }

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    public String usage() {
      return word() + "(" + parameters + ")";
    }
  }

  /** An automaton of this file. */
  record Reference(Name name) implements Expression {
    @Override
    public int start() {
      return name.start();
    }

    @Override
    public int end() {
      return name.end();
    }
  }

  /** Only {@code derivative} has a prefix, and only {@code map} and {@code unmap} have mappings. */
  record Call(
      Operator operator,
      List<Expression> operands,
      @Nullable StringLiteral prefix,
      List<Mapping> mappings,
      int start,
      int end)
      implements Expression {
    /** The prefix, or the images. */
    public List<StringLiteral> strings() {
      return prefix != null ? List.of(prefix) : mappings.stream().map(Mapping::image).toList();
    }

    public Located keyword() {
      return new Place(start, start + operator.word().length());
    }
  }

  /** {@code a = "01"}. */
  record Mapping(Name symbol, StringLiteral image) {}
}
