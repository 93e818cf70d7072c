package nerode.text;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A text as an array of lines. An edit shares every line that it does not touch, so that a later
 * stage can tell by identity what it has seen before.
 */
public final class SourceText {
  private static final String[] ENDINGS = {"", "\n", "\r\n", "\r"};

  private static final int FEW_EDITS = 16;

  private final String[] lines;
  private final byte[] endings;

  private SourceText(String[] lines, byte[] endings) {
    this.lines = lines;
    this.endings = endings;
  }

  public static SourceText of(String text) {
    List<String> lines = new ArrayList<>();
    ByteArrayOutputStream endings = new ByteArrayOutputStream();
    int start = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\n' || c == '\r') {
        int ending = c == '\n' ? 1 : text.startsWith("\n", at + 1) ? 2 : 3;
        lines.add(text.substring(start, at));
        endings.write(ending);
        start = at + ENDINGS[ending].length();
        at = start - 1;
      }
    }
    lines.add(text.substring(start));
    endings.write(0);
    return new SourceText(lines.toArray(String[]::new), endings.toByteArray());
  }

  /** At least 1: a text that ends with a line end has an empty last line. */
  public int lineCount() {
    return lines.length;
  }

  /** A line without its line end. */
  public String line(int index) {
    return lines[index];
  }

  /** The line end after a line; empty after the last. */
  public String ending(int index) {
    return ENDINGS[endings[index]];
  }

  /** The line end for new lines: the first one in the text. */
  public String newline() {
    return lines.length == 1 ? "\n" : ending(0);
  }

  public String slice(Span span) {
    return lines[span.line()].substring(span.start(), span.end());
  }

  /** A line without its indentation and trailing spaces. */
  public Span trimmed(int line) {
    int end = lines[line].stripTrailing().length();
    return new Span(
        line, Math.min(end, lines[line].length() - lines[line].stripLeading().length()), end);
  }

  public Position endOfLine(int line) {
    return new Position(line, lines[line].length());
  }

  public Position end() {
    return endOfLine(lines.length - 1);
  }

  /** The nearest position that exists. */
  public Position clamp(Position position) {
    if (position.line() >= lines.length) {
      return end();
    }
    int line = Math.max(0, position.line());
    return new Position(line, Math.max(0, Math.min(position.column(), lines[line].length())));
  }

  public SourceText apply(Edit edit) {
    Position from = clamp(edit.from());
    Position to = clamp(edit.to());
    if (from.compareTo(to) > 0) {
      return apply(new Edit(to, from, edit.text()));
    }
    // A lone CR before the edit may meet an LF in it and become one line end.
    int first =
        from.line() > 0 && ending(from.line() - 1).equals("\r") ? from.line() - 1 : from.line();
    SourceText middle =
        of(
            between(new Position(first, 0), from)
                + edit.text()
                + lines[to.line()].substring(to.column())
                + ending(to.line()));
    int tail = lines.length - to.line() - 1;
    int count = middle.lines.length - (tail > 0 ? 1 : 0);
    String[] newLines = Arrays.copyOf(lines, first + count + tail);
    byte[] newEndings = Arrays.copyOf(endings, newLines.length);
    System.arraycopy(middle.lines, 0, newLines, first, count);
    System.arraycopy(middle.endings, 0, newEndings, first, count);
    System.arraycopy(lines, to.line() + 1, newLines, first + count, tail);
    System.arraycopy(endings, to.line() + 1, newEndings, first + count, tail);
    return new SourceText(newLines, newEndings);
  }

  /** Applies edits that each refer to the text as the one before left it. */
  public SourceText applyInTurn(List<Edit> edits) {
    // "Replace all" sends thousands from the bottom up, and each alone would copy every line.
    boolean bottomUp = edits.size() > FEW_EDITS;
    Position limit = end();
    for (int index = 0; bottomUp && index < edits.size(); index++) {
      Edit edit = edits.get(index);
      bottomUp =
          edit.to().compareTo(limit) <= 0
              && edit.from().compareTo(edit.to()) <= 0
              && clamp(edit.from()).equals(edit.from())
              && clamp(edit.to()).equals(edit.to());
      limit = edit.from();
    }
    if (bottomUp) {
      List<Edit> topDown = new ArrayList<>(edits);
      Collections.reverse(topDown);
      return apply(topDown);
    }
    SourceText text = this;
    for (Edit edit : edits) {
      text = text.apply(edit);
    }
    return text;
  }

  /** Applies edits that all refer to this text and do not overlap. */
  public SourceText apply(List<Edit> edits) {
    StringBuilder result = new StringBuilder();
    Position at = new Position(0, 0);
    for (Edit edit :
        edits.stream().sorted(Comparator.comparing(Edit::from).thenComparing(Edit::to)).toList()) {
      if (edit.from().compareTo(at) < 0) {
        throw new IllegalArgumentException("Edits overlap at " + edit.from());
      }
      result.append(between(at, edit.from())).append(edit.text());
      at = edit.to();
    }
    return of(result.append(between(at, end())).toString());
  }

  /**
   * At most one edit that turns this text into another, leaving the lines they share at each end.
   */
  public List<Edit> editsTo(SourceText other) {
    int shared = Math.min(lines.length, other.lines.length);
    int head = 0;
    while (head < shared - 1 && sameLine(head, other, head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shared
        && sameLine(lines.length - 1 - tail, other, other.lines.length - 1 - tail)) {
      tail++;
    }
    Position from = new Position(head, 0);
    Position to = clamp(new Position(lines.length - tail, 0));
    String text = other.between(from, other.clamp(new Position(other.lines.length - tail, 0)));
    return from.equals(to) && text.isEmpty() ? List.of() : List.of(new Edit(from, to, text));
  }

  private boolean sameLine(int line, SourceText other, int otherLine) {
    return endings[line] == other.endings[otherLine] && lines[line].equals(other.lines[otherLine]);
  }

  public String between(Position from, Position to) {
    StringBuilder result = new StringBuilder();
    for (int line = from.line(); line <= to.line(); line++) {
      int start = line == from.line() ? from.column() : 0;
      if (line == to.line()) {
        result.append(lines[line], start, to.column());
      } else {
        result.append(lines[line], start, lines[line].length()).append(ending(line));
      }
    }
    return result.toString();
  }

  /** The number of UTF-16 units, line ends included. */
  public long length() {
    long length = 0;
    for (int line = 0; line < lines.length; line++) {
      length += lines[line].length() + ending(line).length();
    }
    return length;
  }

  @Override
  public String toString() {
    return between(new Position(0, 0), end());
  }
}
