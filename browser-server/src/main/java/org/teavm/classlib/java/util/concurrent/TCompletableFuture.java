package org.teavm.classlib.java.util.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Stands in for as much of {@code CompletableFuture} as the server uses, on one thread. */
@NullMarked
public final class TCompletableFuture<T> {
  private final List<Runnable> listeners = new ArrayList<>();
  private @Nullable T value;
  private @Nullable Throwable failure;
  private boolean isDone;

  public static <T> TCompletableFuture<T> completedFuture(T value) {
    TCompletableFuture<T> future = new TCompletableFuture<>();
    future.complete(value);
    return future;
  }

  public static <T> TCompletableFuture<T> failedFuture(Throwable failure) {
    TCompletableFuture<T> future = new TCompletableFuture<>();
    future.completeExceptionally(failure);
    return future;
  }

  public static <T> TCompletableFuture<T> supplyAsync(Supplier<T> supplier, Executor executor) {
    TCompletableFuture<T> future = new TCompletableFuture<>();
    executor.execute(
        () -> {
          try {
            future.complete(supplier.get());
          } catch (RuntimeException e) {
            future.completeExceptionally(e);
          }
        });
    return future;
  }

  public boolean complete(T result) {
    return settle(result, null);
  }

  public boolean completeExceptionally(Throwable cause) {
    return settle(null, cause);
  }

  public boolean cancel(boolean unused) {
    return settle(null, new CancellationException());
  }

  public boolean isDone() {
    return isDone;
  }

  /** Work is done in the order in which it came, so whatever is joined has been done. */
  public @Nullable T join() {
    if (!isDone || failure != null) {
      throw new TCompletionException(
          failure != null ? failure : new IllegalStateException("Nothing can be waited for"));
    }
    return value;
  }

  public TCompletableFuture<T> whenComplete(BiConsumer<@Nullable T, @Nullable Throwable> action) {
    return whenCompleteAsync(action, Runnable::run);
  }

  public TCompletableFuture<T> whenCompleteAsync(
      BiConsumer<@Nullable T, @Nullable Throwable> action, Executor executor) {
    Runnable listener = () -> executor.execute(() -> action.accept(value, failure));
    if (isDone) {
      listener.run();
    } else {
      listeners.add(listener);
    }
    return this;
  }

  private boolean settle(@Nullable T result, @Nullable Throwable cause) {
    if (isDone) {
      return false;
    }
    value = result;
    failure = cause;
    isDone = true;
    listeners.forEach(Runnable::run);
    listeners.clear();
    return true;
  }
}
