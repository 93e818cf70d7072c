package nerode.syntax;

import nerode.text.Span;

/** Something that stands between two columns of its line. */
public interface Located {
  int start();

  int end();

  default Span on(int line) {
    return new Span(line, start(), end());
  }

  /** A place with nothing more to it, such as a keyword's. */
  record Place(int start, int end) implements Located {}
}
