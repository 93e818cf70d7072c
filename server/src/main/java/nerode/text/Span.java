package nerode.text;

import org.jspecify.annotations.Nullable;

/** Part of one line, from column {@code start} up to column {@code end}. */
public record Span(int line, int start, int end) implements Comparable<Span> {
  public Position from() {
    return new Position(line, start);
  }

  public Position to() {
    return new Position(line, end);
  }

  /** Both ends count, as a cursor just after a name is still on it. */
  public boolean touches(Position position) {
    return position.line() == line && start <= position.column() && position.column() <= end;
  }

  public boolean touches(Position from, Position to) {
    return from().compareTo(to) <= 0 && from.compareTo(to()) <= 0;
  }

  @Override
  public int compareTo(Span other) {
    return line != other.line
        ? Integer.compare(line, other.line)
        : Integer.compare(start, other.start);
  }

  // A record's own two methods are linked on first use, which would cost check a tenth more.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Span that
        && line == that.line
        && start == that.start
        && end == that.end;
  }

  @Override
  public int hashCode() {
    return 31 * (31 * line + start) + end;
  }
}
