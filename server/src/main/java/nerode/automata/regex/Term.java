package nerode.automata.regex;

import java.util.Arrays;
import java.util.List;
import nerode.automata.LimitExceeded;
import nerode.automata.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression over ints. Made by {@link Terms}, which keeps it simplified and no deeper
 * than {@link Limits#DEPTH_OF_A_WRITTEN_REGEX}, so that recursion over it is safe.
 */
public final class Term {

  /** A union of no parts is ∅, and a concatenation of none is ε. */
  public enum Kind {
    SYMBOLS,
    CONCAT,
    UNION,
    STAR
  }

  static final Term EMPTY = new Term(Kind.UNION, List.of(), new int[0]);
  static final Term EPSILON = new Term(Kind.CONCAT, List.of(), new int[0]);

  private final Kind kind;
  private final List<Term> parts;
  private final int[] symbols;
  private final long size;
  private final int depth;
  private final int hash;
  private final boolean nullable;

  Term(Kind kind, List<Term> parts, int[] symbols) {
    this.kind = kind;
    this.parts = List.copyOf(parts);
    this.symbols = symbols;
    long total = Math.min(symbols.length, 3L) + (kind == Kind.STAR || kind == Kind.UNION ? 1 : 0);
    int deepest = 0;
    int nullableParts = 0;
    for (Term part : parts) {
      total += part.size;
      deepest = Math.max(deepest, part.depth);
      nullableParts += part.nullable ? 1 : 0;
    }
    size = total;
    depth = deepest + 1;
    hash = 31 * (31 * kind.name().hashCode() + parts.hashCode()) + Arrays.hashCode(symbols);
    nullable =
        switch (kind) {
          case SYMBOLS -> false;
          case CONCAT -> nullableParts == parts.size();
          case UNION -> nullableParts > 0;
          case STAR -> true;
        };
    if (depth > Limits.DEPTH_OF_A_WRITTEN_REGEX) {
      throw new LimitExceeded(Limits.DEPTH_OF_A_WRITTEN_REGEX, "levels of nesting in a regex");
    }
  }

  public Kind kind() {
    return kind;
  }

  public List<Term> parts() {
    return parts;
  }

  /** For {@link Kind#SYMBOLS}: any one of these, ascending. */
  public int[] symbols() {
    return symbols.clone();
  }

  public boolean isEpsilon() {
    return kind == Kind.CONCAT && parts.isEmpty();
  }

  /** Roughly how much there is to read. */
  long size() {
    return size;
  }

  boolean isNullable() {
    return nullable;
  }

  /** The parts if this is of the kind, and otherwise itself alone. */
  List<Term> partsAs(Kind wanted) {
    return kind == wanted ? parts : List.of(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Term that
            && hash == that.hash
            && kind == that.kind
            && Arrays.equals(symbols, that.symbols)
            && parts.equals(that.parts));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
