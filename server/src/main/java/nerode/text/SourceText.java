package nerode.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A text cut into lines. Each is a stretch of some larger string, so a line costs no object, and an
 * edit shares all that it does not touch.
 */
public final class SourceText {
  private static final String[] ENDINGS = {"", "\n", "\r\n", "\r"};

  private static final int FEW_EDITS = 16;

  /** A longer line gets a string of its own, so that asking for it often copies nothing. */
  private static final int LONGEST_SHARING = 1_000;

  private final String[] holders;
  private final int[] starts;
  private final int[] ends;
  private final byte[] endings;

  /** The text in one string, if it was made from one. */
  private final @Nullable String whole;

  private SourceText(int lineCount, @Nullable String whole) {
    holders = new String[lineCount];
    starts = new int[lineCount];
    ends = new int[lineCount];
    endings = new byte[lineCount];
    this.whole = whole;
  }

  public static SourceText of(String text) {
    boolean hasReturns = text.indexOf('\r') >= 0;
    int count = 1;
    for (int end = endOfLine(text, 0, hasReturns); end < text.length(); count++) {
      end = endOfLine(text, end + ENDINGS[endingAt(text, end)].length(), hasReturns);
    }
    SourceText cut = new SourceText(count, text);
    for (int line = 0, start = 0; line < count; line++) {
      start = cut.setLine(line, text, start, endOfLine(text, start, hasReturns));
    }
    return cut;
  }

  /** Returns where the next line starts. */
  private int setLine(int line, String text, int start, int end) {
    boolean isShared = end - start <= LONGEST_SHARING;
    holders[line] = isShared ? text : text.substring(start, end);
    starts[line] = isShared ? start : 0;
    ends[line] = starts[line] + end - start;
    endings[line] = endingAt(text, end);
    return end + ending(line).length();
  }

  private static int endOfLine(String text, int start, boolean hasReturns) {
    int end = hasReturns ? start : text.indexOf('\n', start);
    while (hasReturns
        && end < text.length()
        && text.charAt(end) != '\n'
        && text.charAt(end) != '\r') {
      end++;
    }
    return end < 0 ? text.length() : end;
  }

  /** Its place in {@link #ENDINGS}. */
  private static byte endingAt(String text, int end) {
    if (end == text.length()) {
      return 0;
    } else if (text.charAt(end) == '\n') {
      return 1;
    }
    return (byte) (text.startsWith("\n", end + 1) ? 2 : 3);
  }

  /** At least 1: a text that ends with a line end has an empty last line. */
  public int lineCount() {
    return holders.length;
  }

  /** A line without its line end. */
  public String line(int index) {
    return holders[index].substring(starts[index], ends[index]);
  }

  public int lineLength(int line) {
    return ends[line] - starts[line];
  }

  /** A string that has the line at its {@link #offset}, for reading it without a copy. */
  public String holder(int line) {
    return holders[line];
  }

  public int offset(int line) {
    return starts[line];
  }

  /** Line ends aside. At once, for a line that an edit has left. */
  @SuppressWarnings("ReferenceEquality") // Only a shortcut.
  public boolean hasSameLine(int line, SourceText other, int otherLine) {
    return lineLength(line) == other.lineLength(otherLine)
        && ((holders[line] == other.holders[otherLine] && starts[line] == other.starts[otherLine])
            || holders[line].regionMatches(
                starts[line], other.holders[otherLine], other.starts[otherLine], lineLength(line)));
  }

  /** The line end after a line; empty after the last. */
  public String ending(int index) {
    return ENDINGS[endings[index]];
  }

  /** The line end for new lines: the first one in the text. */
  public String newline() {
    return lineCount() == 1 ? "\n" : ending(0);
  }

  public String slice(Span span) {
    Objects.checkFromToIndex(span.start(), span.end(), lineLength(span.line()));
    return holders[span.line()].substring(
        starts[span.line()] + span.start(), starts[span.line()] + span.end());
  }

  /** A line without its indentation and trailing spaces. */
  public Span trimmed(int line) {
    String source = line(line);
    int end = source.stripTrailing().length();
    return new Span(line, Math.min(end, source.length() - source.stripLeading().length()), end);
  }

  public Position endOfLine(int line) {
    return new Position(line, lineLength(line));
  }

  public Position end() {
    return endOfLine(lineCount() - 1);
  }

  /** The nearest position that exists. */
  public Position clamp(Position position) {
    if (position.line() >= lineCount()) {
      return end();
    }
    int line = Math.max(0, position.line());
    return new Position(line, Math.max(0, Math.min(position.column(), lineLength(line))));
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
                + line(to.line()).substring(to.column())
                + ending(to.line()));
    int tail = lineCount() - to.line() - 1;
    int count = middle.lineCount() - (tail > 0 ? 1 : 0);
    SourceText edited = new SourceText(first + count + tail, null);
    copyLines(0, edited, 0, first);
    middle.copyLines(0, edited, first, count);
    copyLines(to.line() + 1, edited, first + count, tail);
    return edited;
  }

  private void copyLines(int from, SourceText into, int at, int count) {
    System.arraycopy(holders, from, into.holders, at, count);
    System.arraycopy(starts, from, into.starts, at, count);
    System.arraycopy(ends, from, into.ends, at, count);
    System.arraycopy(endings, from, into.endings, at, count);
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
    return of(written(edits));
  }

  /** As {@link #apply(List)}, for a text that is only to be written out. */
  public String written(List<Edit> edits) {

    // Most lists are in order already, and a long one makes each edit only when it is asked for.
    String written = writtenIfInOrder(edits);
    if (written == null) {
      written = writtenIfInOrder(edits.stream().sorted(Edit::compareByPlace).toList());
    }
    if (written == null) {
      throw new IllegalArgumentException("Edits overlap");
    }
    return written;
  }

  /** Null if an edit starts before the end of the one before it. */
  private @Nullable String writtenIfInOrder(List<Edit> edits) {
    Position at = new Position(0, 0);
    StringBuilder result = new StringBuilder();
    for (Edit edit : edits) {
      if (edit.from().compareTo(at) < 0) {
        return null;
      }
      append(at, edit.from(), result).append(edit.text());
      at = edit.to();
    }
    return append(at, end(), result).toString();
  }

  /**
   * At most one edit that turns this text into another, leaving the lines they share at each end.
   */
  public List<Edit> editsTo(SourceText other) {
    int head = Math.min(sameLinesAtStart(other), Math.min(lineCount(), other.lineCount()) - 1);
    int tail = sameLinesAtEnd(other, head);
    Position from = new Position(head, 0);
    Position to = clamp(new Position(lineCount() - tail, 0));
    String text = other.between(from, other.clamp(new Position(other.lineCount() - tail, 0)));
    return from.equals(to) && text.isEmpty() ? List.of() : List.of(new Edit(from, to, text));
  }

  /** How many lines the two begin alike with. */
  public int sameLinesAtStart(SourceText other) {
    int count = 0;
    while (count < Math.min(lineCount(), other.lineCount()) && sameLine(count, other, count)) {
      count++;
    }
    return count;
  }

  /** How many lines the two end alike with, past so many at the start. */
  public int sameLinesAtEnd(SourceText other, int head) {
    int count = 0;
    while (head + count < Math.min(lineCount(), other.lineCount())
        && sameLine(lineCount() - 1 - count, other, other.lineCount() - 1 - count)) {
      count++;
    }
    return count;
  }

  private boolean sameLine(int line, SourceText other, int otherLine) {
    return endings[line] == other.endings[otherLine] && hasSameLine(line, other, otherLine);
  }

  public String between(Position from, Position to) {
    return append(from, to, new StringBuilder()).toString();
  }

  /** Lines that still stand side by side in one string are copied as one. */
  @SuppressWarnings("ReferenceEquality")
  private StringBuilder append(Position from, Position to, StringBuilder result) {
    int start = starts[from.line()] + from.column();
    for (int line = from.line(); line < to.line(); line++) {
      if (holders[line + 1] != holders[line]
          || starts[line + 1] != ends[line] + ending(line).length()) {
        result.append(holders[line].substring(start, ends[line])).append(ending(line));
        start = starts[line + 1];
      }
    }
    return result.append(holders[to.line()].substring(start, starts[to.line()] + to.column()));
  }

  /** The number of UTF-16 units, line ends included. */
  public long length() {
    if (whole != null) {
      return whole.length();
    }
    long length = 0;
    for (int line = 0; line < lineCount(); line++) {
      length += lineLength(line) + ending(line).length();
    }
    return length;
  }

  @Override
  public String toString() {
    return whole != null ? whole : between(new Position(0, 0), end());
  }
}
