package nerode.syntax;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/**
 * Feeds a line to ANTLR as code points, but counts in UTF-16 units, so that token indexes are
 * columns with no conversion. Characters pasted from slides are read as their plain forms.
 */
final class LineStream implements CharStream {
  private final String line;
  private final int end;
  private int index;

  LineStream(String line, int start, int end) {
    this.line = line;
    this.end = end;
    index = start;
  }

  static int plain(int c) {
    if (c < 0xA0) {
      return c;
    }
    return switch (c) {
      case 0xA0, 0x2007, 0x202F, 0xFEFF -> ' ';
      case 0x201C, 0x201D, 0x201E -> '"';
      case 0x2018, 0x2019, 0x201A -> '\'';
      default -> c;
    };
  }

  @Override
  public String getText(Interval interval) {
    String text = line.substring(interval.a, Math.min(end, interval.b + 1));
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (plain(c) != c) {
        text = text.replace(c, (char) plain(c));
      }
    }
    return text;
  }

  @Override
  public void consume() {
    index += Character.charCount(line.codePointAt(index));
  }

  /** The lexers look one character ahead, no further. */
  @Override
  public int LA(int offset) {
    return index < end ? plain(line.codePointAt(index)) : EOF;
  }

  @Override
  public int mark() {
    return -1;
  }

  @Override
  public void release(int marker) {}

  @Override
  public int index() {
    return index;
  }

  @Override
  public void seek(int position) {
    index = position;
  }

  @Override
  public int size() {
    return end;
  }

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }
}
