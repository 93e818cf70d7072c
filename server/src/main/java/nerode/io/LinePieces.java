package nerode.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;

/** Reads a stream of any size as lines, and a very long line in pieces. */
public final class LinePieces {
  private static final int LONGEST_PIECE = 1 << 16;

  private final Reader reader;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder line = new StringBuilder();
  private boolean isCut;

  /** Is given the pieces. */
  public interface Receiver {
    /** A line has one last piece, without its line end. */
    void accept(String piece, boolean isFirst, boolean isLast);
  }

  /** It is UTF-8, unless a byte-order mark says UTF-16. */
  public LinePieces(InputStream stream) throws IOException {
    InputStream input = new BufferedInputStream(stream);
    input.mark(3);
    String mark = new String(input.readNBytes(3), StandardCharsets.ISO_8859_1);
    if (!mark.equals("\u00EF\u00BB\u00BF")) {
      input.reset();
    }
    boolean isUtf16 = mark.startsWith("\u00FF\u00FE") || mark.startsWith("\u00FE\u00FF");
    reader =
        new InputStreamReader(input, isUtf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
  }

  public void forEach(Receiver receiver) throws IOException {
    char previous = 0;
    for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
      for (int at = 0; at < count; previous = buffer[at++]) {
        if (buffer[at] != '\n' || previous != '\r') {
          add(buffer[at], receiver);
        }
      }
    }
    if (isCut || !line.isEmpty()) {
      add('\n', receiver);
    }
  }

  private void add(char next, Receiver receiver) {
    boolean endsLine = next == '\n' || next == '\r';
    if (endsLine || (line.length() >= LONGEST_PIECE && mayCutBefore(next))) {
      receiver.accept(line.toString(), !isCut, endsLine);
      line.setLength(0);
      isCut = !endsLine;
    }
    if (!endsLine) {
      line.append(next);
    }
  }

  /** Between two words if there are any, and else between two characters. */
  private boolean mayCutBefore(char next) {
    int length = line.length();
    if (length >= 2 * LONGEST_PIECE) {
      return !Character.isLowSurrogate(next)
          && (Character.getType(next) != Character.NON_SPACING_MARK || length >= 3 * LONGEST_PIECE);
    }
    return line.charAt(length - 1) == ' ' && line.charAt(length - 2) != '/' && next != '/';
  }
}
