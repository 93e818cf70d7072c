package nerode.formats.att;

import nerode.automata.IntList;
import nerode.formats.common.ImportBuilder;
import nerode.text.SourceText;

/**
 * What stands between the spaces and tabs of one line after another. A field is no String until it
 * is asked for, since a file may have millions.
 */
final class AttFields {
  private final SourceText text;
  private final IntList startsAndEnds = new IntList();
  private int line;

  AttFields(SourceText text) {
    this.text = text;
  }

  AttFields of(int wanted) {
    line = wanted;
    startsAndEnds.clear();
    String holder = text.holder(line);
    int at = text.offset(line);
    int end = at + text.lineLength(line);
    while (at < end && Character.isWhitespace(holder.charAt(at))) {
      at++;
    }
    while (end > at && Character.isWhitespace(holder.charAt(end - 1))) {
      end--;
    }
    for (int start = at; at <= end; at++) {
      char c = at < end ? holder.charAt(at) : ' ';
      if (c == ' ' || c == '\t') {
        if (at > start) {
          startsAndEnds.add(start);
          startsAndEnds.add(at);
        }
        start = at + 1;
      }
    }
    return this;
  }

  int count() {
    return startsAndEnds.size() / 2;
  }

  String get(int field) {
    return text.holder(line).substring(start(field), end(field));
  }

  /** The state that a field names. */
  int state(int field, ImportBuilder builder) {
    return builder.stateNamed(text.holder(line), start(field), end(field), line);
  }

  private int start(int field) {
    return startsAndEnds.get(2 * field);
  }

  private int end(int field) {
    return startsAndEnds.get(2 * field + 1);
  }
}
