package hoare.parser.text;

import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs work on a stack that holds any tree within the {@link Limits}. */
public final class DeepStack {
  private static final long STACK_BYTES = 512L << 20;

  private static final class DeepThread extends Thread {
    DeepThread(Runnable work) {
      super(null, work, "hoare", STACK_BYTES);
    }
  }

  private DeepStack() {}

  /** Untouched stack costs no memory. */
  public static Thread thread(Runnable work) {
    return daemon(new DeepThread(work));
  }

  /** The thread, which now does not keep the process alive. */
  public static Thread daemon(Thread thread) {
    thread.setDaemon(true);
    return thread;
  }

  /**
   * Does the work on a {@link #thread}, which may be this one, and waits for it. An interrupt is
   * passed on to the work.
   */
  public static <T> T run(Supplier<T> work) {
    if (Thread.currentThread() instanceof DeepThread) {
      return work.get();
    }
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread worker = thread(task);
    worker.start();
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException stop) {
          interrupted = true;
          worker.interrupt();
        }
      }
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException defect
          ? defect
          : new CompletionException(failure.getCause());
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
