package hoare.server.lsp;

import hoare.parser.text.DeepStack;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs work away from the thread that reads messages. Cancelling a future interrupts its work. */
final class Scheduler implements AutoCloseable {
  /** How long typing must pause before the text is verified. */
  private static final long DEBOUNCE_MILLIS = 150;

  /** Verdicts that come faster than this are shown together, so that the marks do not flicker. */
  private static final long BATCH_MILLIS = 500;

  private static final ThreadFactory DAEMONS =
      work -> DeepStack.daemon(new Thread(work, "hoare-lsp"));

  private final ExecutorService threads = Executors.newCachedThreadPool(DAEMONS);
  private final ScheduledExecutorService verifiers =
      Executors.newScheduledThreadPool(
          Math.max(2, Runtime.getRuntime().availableProcessors()), DAEMONS);

  /** Its own thread, since all the verifiers may be busy. */
  private final ScheduledExecutorService clock =
      Executors.newSingleThreadScheduledExecutor(DAEMONS);

  ExecutorService threads() {
    return threads;
  }

  Future<?> afterPause(Runnable work) {
    return verifiers.schedule(work, DEBOUNCE_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Repeats the work, which must be brief, until it is cancelled. */
  Future<?> regularly(Runnable work) {
    return clock.scheduleWithFixedDelay(
        work, DEBOUNCE_MILLIS + BATCH_MILLIS, BATCH_MILLIS, TimeUnit.MILLISECONDS);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Cancelling cannot fail.
  <T extends @Nullable Object> CompletableFuture<T> answer(Callable<T> work) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    Future<?> running =
        threads.submit(
            () -> {
              try {
                answer.complete(work.call());
              } catch (Exception | VirtualMachineError failure) {
                answer.completeExceptionally(failure);
              }
            });
    answer.whenComplete((value, failure) -> running.cancel(answer.isCancelled()));
    return answer;
  }

  @Override
  public void close() {
    clock.shutdownNow();
    verifiers.shutdownNow();
    threads.shutdownNow();
  }
}
