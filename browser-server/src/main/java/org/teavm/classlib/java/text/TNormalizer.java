package org.teavm.classlib.java.text;

import nerode.browser.Browser;
import org.jspecify.annotations.NullMarked;

/** Stands in for {@code java.text.Normalizer}. */
@NullMarked
public final class TNormalizer {
  private TNormalizer() {}

  public enum Form {
    NFC,
    NFD,
    NFKC,
    NFKD
  }

  public static String normalize(CharSequence text, Form form) {
    // A call to the host is slow, and ASCII is the same in every form.
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) > 0x7F) {
        return Browser.normalize(text.toString(), form.name());
      }
    }
    return text.toString();
  }

  public static boolean isNormalized(CharSequence text, Form form) {
    return normalize(text, form).contentEquals(text);
  }
}
