package nerode.text;

/** Replaces the text between two positions. */
public record Edit(Position from, Position to, String text) {
  public static Edit replace(Span span, String text) {
    return new Edit(span.from(), span.to(), text);
  }

  public static Edit insert(Position at, String text) {
    return new Edit(at, at, text);
  }

  public int compareByPlace(Edit other) {
    int order = from.compareTo(other.from);
    return order != 0 ? order : to.compareTo(other.to);
  }
}
