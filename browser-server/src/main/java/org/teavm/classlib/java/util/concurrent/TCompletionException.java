package org.teavm.classlib.java.util.concurrent;

import org.jspecify.annotations.NullMarked;

/** Stands in for {@code java.util.concurrent.CompletionException}. */
@NullMarked
public final class TCompletionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public TCompletionException(Throwable cause) {
    super(cause);
  }
}
