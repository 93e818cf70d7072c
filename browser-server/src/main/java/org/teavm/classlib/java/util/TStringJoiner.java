package org.teavm.classlib.java.util;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.NullMarked;

/** Stands in for {@code java.util.StringJoiner}. */
@NullMarked
public final class TStringJoiner {
  private final List<CharSequence> parts = new ArrayList<>();
  private final CharSequence delimiter;
  private final CharSequence prefix;
  private final CharSequence suffix;
  private String emptyValue;

  public TStringJoiner(CharSequence delimiter) {
    this(delimiter, "", "");
  }

  public TStringJoiner(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
    this.delimiter = delimiter;
    this.prefix = prefix;
    this.suffix = suffix;
    emptyValue = prefix.toString() + suffix;
  }

  public TStringJoiner add(CharSequence part) {
    parts.add(part.toString());
    return this;
  }

  public TStringJoiner setEmptyValue(CharSequence value) {
    emptyValue = value.toString();
    return this;
  }

  public int length() {
    return toString().length();
  }

  @Override
  public String toString() {
    return parts.isEmpty() ? emptyValue : prefix + String.join(delimiter, parts) + suffix;
  }
}
