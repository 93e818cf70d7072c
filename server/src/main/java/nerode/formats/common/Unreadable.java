package nerode.formats.common;

import java.io.IOException;
import nerode.syntax.Quoting;
import nerode.text.Prose;

/** Why a file of another tool cannot be read. The message follows "Cannot read FILE: ". */
public final class Unreadable extends IOException {
  private static final long serialVersionUID = 1;

  /** Counted from 0; negative if the cause has no one place. */
  public final int line;

  public Unreadable(String reason) {
    super(reason);
    line = -1;
  }

  public Unreadable(int line, String reason) {
    super("line " + (line + 1) + ": " + reason);
    this.line = line;
  }

  /**
   * @param what such as "a Turing machine"
   */
  public static Unreadable otherKind(String what) {
    return new Unreadable("it contains " + what + ", not a finite automaton");
  }

  /** A piece of the file, fit to stand in a message. */
  public static String quote(String text) {
    return Quoting.quoted(Prose.shorten(text, 40));
  }
}
