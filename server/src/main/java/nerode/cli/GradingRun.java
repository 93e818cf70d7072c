package nerode.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import nerode.automata.LimitExceeded;
import nerode.grading.Grade;
import nerode.grading.Grader;
import nerode.text.Prose;
import nerode.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Grades files on all cores. Whatever goes wrong with one of them is its verdict alone. */
final class GradingRun {
  private static final int PROGRESS_MILLIS = 100;

  private final Grader grader;
  private final List<Input> inputs;
  private final Terminal terminal;
  private final @Nullable Grade[] grades;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger done = new AtomicInteger();

  GradingRun(Grader grader, List<Input> inputs, Terminal terminal) {
    this.grader = grader;
    this.inputs = inputs;
    this.terminal = terminal;
    grades = new Grade[inputs.size()];
  }

  /** In the order of the inputs. */
  List<Grade> run() {
    List<Thread> workers = new ArrayList<>();
    while (workers.size() < Math.min(inputs.size(), Runtime.getRuntime().availableProcessors())) {
      Thread worker = new Thread(this::work, "nerode-grader");
      workers.add(worker);
      worker.start();
    }
    await(workers);
    List<Grade> all = new ArrayList<>();
    for (int index = 0; index < grades.length; index++) {
      // The memory may have gone to another file, so such a file is tried again by itself.
      Input input = inputs.get(index);
      Grade grade = grades[index] != null || input.path() == null ? grades[index] : grade(input);
      all.add(grade != null ? grade : tooLarge(LimitExceeded.ofMemory()));
    }
    return all;
  }

  private void work() {
    for (int index = next.getAndIncrement();
        index < grades.length;
        index = next.getAndIncrement()) {
      grades[index] = grade(inputs.get(index));
      done.incrementAndGet();
    }
  }

  /** Null if the memory ran out. */
  private @Nullable Grade grade(Input input) {
    try {
      return grader.grade(input.open(terminal), input.pick());
    } catch (IOException e) {
      return Grade.invalid("The file cannot be read: " + e.getMessage() + ".");
    } catch (Refusal refusal) {
      return Grade.invalid(refusal.reason() + ".");
    } catch (LimitExceeded limit) {
      return limit.isOfMemory() ? null : tooLarge(limit);
    } catch (OutOfMemoryError e) {
      return null;
    } catch (RuntimeException | StackOverflowError e) {
      return Grade.invalid(Nerode.describe(e));
    }
  }

  private static Grade tooLarge(LimitExceeded limit) {
    return Grade.invalid("It is too large to grade: " + limit.reason() + ".");
  }

  private void await(List<Thread> workers) {
    boolean shows = errorsGoToATerminal();
    String shown = "";
    try {
      for (Thread worker : workers) {
        for (worker.join(PROGRESS_MILLIS); worker.isAlive(); worker.join(PROGRESS_MILLIS)) {
          if (shows) {
            shown = "Graded " + Prose.number(done.get()) + " of " + Prose.number(grades.length);
            terminal.err().append('\r').append(shown).flush();
          }
        }
      }
    } catch (InterruptedException e) {
      next.set(grades.length);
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
