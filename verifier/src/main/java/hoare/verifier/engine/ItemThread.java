package hoare.verifier.engine;

import hoare.parser.text.DeepStack;
import hoare.verifier.kernel.budget.Backstop;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.FutureTask;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/** Does an item's work on another thread, so that nothing about it can hold up the next item. */
final class ItemThread {
  private static final ExecutorService THREADS =
      new ThreadPoolExecutor(
          0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), DeepStack::thread);

  private ItemThread() {}

  /** Nothing if the work did not stop at its backstop, or this thread was interrupted. */
  static <T> Optional<T> run(Configuration options, Function<Backstop, T> work) {
    Backstop backstop = options.backstop();
    FutureTask<T> task = new FutureTask<>(() -> work.apply(backstop));
    THREADS.execute(
        () -> {
          try (backstop) {
            task.run();
          }
        });
    try {
      while (!backstop.isOverdue()) {
        try {
          return Optional.of(task.get(Backstop.LOOK_MILLIS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException working) {
          // The backstop is asked again.
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException failure) {
      throw failure.getCause() instanceof RuntimeException defect
          ? defect
          : new IllegalStateException(failure.getCause());
    }
    backstop.strike();
    task.cancel(true);
    return Optional.empty();
  }
}
