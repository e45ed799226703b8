package hoare.verifier.kernel.budget;

import hoare.parser.text.DeepStack;
import java.time.Duration;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Ends the work of the thread that made it, at the timeout or when that thread is interrupted. It
 * is needed because some of Z3's units are far slower than others. Nothing else reads the clock.
 */
public final class Backstop implements AutoCloseable {
  /** Nanoseconds since some moment. */
  public static final LongSupplier REAL_CLOCK = System::nanoTime;

  /** Z3 does not notice an interrupt, so another thread looks for one. */
  public static final long LOOK_MILLIS = 20;

  /** How long after the timeout work is abandoned if it has not stopped. */
  private static final Duration GRACE = Duration.ofSeconds(3);

  private static final ScheduledThreadPoolExecutor WATCH = watch();

  private final Duration timeout;
  private final LongSupplier clock;
  private final Thread worker = Thread.currentThread();
  private final ScheduledFuture<?> looking;
  private volatile long start;
  private volatile boolean struck;
  private @Nullable Runnable alarm;

  public Backstop(Duration timeout, LongSupplier clock) {
    this.timeout = timeout;
    this.clock = clock;
    start = clock.getAsLong();
    looking =
        WATCH.scheduleWithFixedDelay(this::look, LOOK_MILLIS, LOOK_MILLIS, TimeUnit.MILLISECONDS);
  }

  private static ScheduledThreadPoolExecutor watch() {
    ScheduledThreadPoolExecutor watch =
        new ScheduledThreadPoolExecutor(
            1, work -> DeepStack.daemon(new Thread(work, "hoare-backstop")));
    watch.setRemoveOnCancelPolicy(true);
    return watch;
  }

  public Duration elapsed() {
    return Duration.ofNanos(clock.getAsLong() - start);
  }

  private synchronized void look() {
    struck = struck || worker.isInterrupted() || elapsed().compareTo(timeout) >= 0;
    if (alarm != null) {
      alarm.run();
    }
  }

  public boolean hasStruck() {
    return struck;
  }

  /** Whether the work should long since have stopped. */
  public boolean isOverdue() {
    return elapsed().compareTo(timeout.plus(GRACE)) >= 0;
  }

  /** Runs this at each look, on the watching thread. Once it is replaced, it is not run again. */
  public synchronized void setAlarm(@Nullable Runnable check) {
    alarm = check;
  }

  /** Starts the time anew. */
  public synchronized void rewind() {
    start = clock.getAsLong();
    struck = false;
  }

  @Override
  public void close() {
    looking.cancel(false);
  }

  /** Ends the work now. */
  public synchronized void strike() {
    struck = true;
  }
}
