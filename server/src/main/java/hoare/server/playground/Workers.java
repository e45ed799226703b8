package hoare.server.playground;

import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.http.HttpStatus;

/** Limits how many requests are worked on at once, and for how long. */
final class Workers implements AutoCloseable {
  private final ThreadPoolExecutor threads;
  private final Duration limit;

  Workers(int working, int waiting, Duration limit) {
    this.limit = limit;
    threads =
        new ThreadPoolExecutor(
            working, working, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(waiting));
  }

  /** Waits for the task's answer. A task that is late or cancelled is interrupted. */
  <T> T finish(FutureTask<T> task) throws ExecutionException {
    try {
      // What was cancelled while it waited must not take up a place.
      threads.purge();
      threads.execute(task);
      return task.get(TimeUnit.NANOSECONDS.convert(limit), TimeUnit.NANOSECONDS);
    } catch (RejectedExecutionException full) {
      throw new Refusal(
          HttpStatus.TOO_MANY_REQUESTS_429, "hoare is busy with other requests. Try again soon.");
    } catch (TimeoutException late) {
      throw new Refusal(
          HttpStatus.SERVICE_UNAVAILABLE_503,
          "This was stopped after %d s. `hoare serve --timeout` allows more time."
              .formatted(limit.toSeconds()));
    } catch (CancellationException cancelled) {
      throw Refusal.superseded();
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw new Refusal(HttpStatus.SERVICE_UNAVAILABLE_503, "The playground is closing.");
    } finally {
      task.cancel(true);
    }
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
