package hoare.verifier.kernel.smt;

import hoare.parser.text.Limits;
import java.time.Duration;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * Stops a question at its time limit, at the limit on memory, or when its thread is interrupted. It
 * never touches a solver after being cancelled.
 */
final class Alarm {
  private static final ScheduledThreadPoolExecutor CLOCK = clock();

  /** Z3 does not notice an interrupt, so the clock looks for one. */
  private static final long WATCH_MILLIS = 20;

  /**
   * By how much all of Z3 in this process may grow during one question. Its total is no measure:
   * that drifts upward with each thread that ends, and would in time stop every question.
   */
  private static final long MAX_GROWTH =
      Math.max(8, Runtime.getRuntime().availableProcessors()) * (256L << 20);

  private final Runnable stop;
  private final ScheduledFuture<?> ringing;
  private final ScheduledFuture<?> watching;
  private boolean cancelled;

  Alarm(Runnable stop, Duration limit) {
    this(stop, limit, NativeLibraries::bytesInUse);
  }

  Alarm(Runnable stop, Duration limit, LongSupplier bytesInUse) {
    this.stop = stop;
    Thread asker = Thread.currentThread();
    long ceiling = bytesInUse.getAsLong() + MAX_GROWTH;
    watching =
        CLOCK.scheduleWithFixedDelay(
            () -> {
              if (asker.isInterrupted() || bytesInUse.getAsLong() > ceiling) {
                ring();
              }
            },
            WATCH_MILLIS,
            WATCH_MILLIS,
            TimeUnit.MILLISECONDS);
    ringing = CLOCK.schedule(this::ring, limit.toNanos(), TimeUnit.NANOSECONDS);
  }

  private static ScheduledThreadPoolExecutor clock() {
    ScheduledThreadPoolExecutor clock =
        new ScheduledThreadPoolExecutor(1, work -> Limits.daemon(new Thread(work, "hoare-alarms")));
    clock.setRemoveOnCancelPolicy(true);
    return clock;
  }

  private synchronized void ring() {
    if (!cancelled) {
      stop.run();
    }
  }

  synchronized void cancel() {
    cancelled = true;
    ringing.cancel(false);
    watching.cancel(false);
  }
}
