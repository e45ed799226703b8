package hoare.verifier.smt;

import java.time.Duration;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.sosy_lab.common.ShutdownManager;

/** Stops a question at its time limit, and never touches a session after being cancelled. */
final class Alarm {
  private static final ScheduledThreadPoolExecutor CLOCK = clock();

  private final ShutdownManager shutdown;
  private final ScheduledFuture<?> ringing;
  private boolean cancelled;

  Alarm(ShutdownManager shutdown, Duration limit) {
    this.shutdown = shutdown;
    ringing = CLOCK.schedule(this::ring, limit.toNanos(), TimeUnit.NANOSECONDS);
  }

  private static ScheduledThreadPoolExecutor clock() {
    ScheduledThreadPoolExecutor clock =
        new ScheduledThreadPoolExecutor(
            1,
            work -> {
              Thread thread = new Thread(work, "hoare-alarms");
              thread.setDaemon(true);
              return thread;
            });
    clock.setRemoveOnCancelPolicy(true);
    return clock;
  }

  private synchronized void ring() {
    if (!cancelled) {
      shutdown.requestShutdown("out of time");
    }
  }

  synchronized void cancel() {
    cancelled = true;
    ringing.cancel(false);
  }
}
