package nerode.cli;

import static nerode.cli.Subcommand.GRADING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import nerode.automata.LimitExceeded;
import nerode.grading.Judgement;
import nerode.text.Prose;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Grades files, or students, on all cores. Whatever goes wrong with one of them is its verdict
 * alone.
 */
final class GradingRun<I, R> {
  private static final int PROGRESS_MILLIS = 100;

  private final List<I> inputs;
  private final Function<I, R> grader;
  private final BiFunction<I, Judgement, R> failure;
  private final Terminal terminal;
  private final Map<Integer, R> grades = new ConcurrentHashMap<>();
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger done = new AtomicInteger();

  GradingRun(
      List<I> inputs,
      Function<I, R> grader,
      BiFunction<I, Judgement, R> failure,
      Terminal terminal) {
    this.inputs = inputs;
    this.grader = grader;
    this.failure = failure;
    this.terminal = terminal;
  }

  /** In the order of the inputs. */
  List<R> run() {
    List<Thread> workers = new ArrayList<>();
    while (workers.size() < Math.min(inputs.size(), Runtime.getRuntime().availableProcessors())) {
      Thread worker = new Thread(this::work, "nerode-grader");
      workers.add(worker);
      worker.start();
    }
    await(workers);
    List<R> all = new ArrayList<>();
    for (int index = 0; index < inputs.size(); index++) {
      // The memory may have gone to another one, so such a one is tried again by itself.
      R grade =
          grades.containsKey(index) || inputs.size() == 1
              ? grades.get(index)
              : grade(inputs.get(index));
      all.add(
          grade != null
              ? grade
              : failure.apply(inputs.get(index), GRADING.failure(LimitExceeded.ofMemory())));
    }
    return all;
  }

  private void work() {
    for (int index = next.getAndIncrement();
        index < inputs.size();
        index = next.getAndIncrement()) {
      R grade = grade(inputs.get(index));
      if (grade != null) {
        grades.put(index, grade);
      }
      done.incrementAndGet();
    }
  }

  /** Null if the memory ran out. */
  private @Nullable R grade(I input) {
    try {
      return grader.apply(input);
    } catch (LimitExceeded limit) {
      return limit.isOfMemory() ? null : failure.apply(input, GRADING.failure(limit));
    } catch (OutOfMemoryError e) {
      return null;
    } catch (RuntimeException | StackOverflowError e) {
      return failure.apply(input, GRADING.invalid(Nerode.describe(e)));
    }
  }

  private void await(List<Thread> workers) {
    boolean shows = errorsGoToATerminal();
    String shown = "";
    try {
      for (Thread worker : workers) {
        for (worker.join(PROGRESS_MILLIS); worker.isAlive(); worker.join(PROGRESS_MILLIS)) {
          if (shows) {
            shown = "Graded " + Prose.number(done.get()) + " of " + Prose.number(inputs.size());
            terminal.err().append('\r').append(shown).flush();
          }
        }
      }
    } catch (InterruptedException e) {
      next.set(inputs.size());
      Thread.currentThread().interrupt();
      throw new Refusal("Grading was interrupted");
    }
    if (!shown.isEmpty()) {
      terminal.err().append('\r').append(" ".repeat(shown.length())).append('\r').flush();
    }
  }

  /** Java has a console only while the results go there too; Linux can tell in any case. */
  @SuppressWarnings("SystemConsoleNull") // At worst, a later Java shows progress in a log.
  private static boolean errorsGoToATerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return System.console() != null;
    }
  }
}
