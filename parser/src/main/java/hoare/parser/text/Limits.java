package hoare.parser.text;

import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Bounds on the input, far above what people write, that keep every later pass within its stack.
 */
public final class Limits {
  public static final int FILE_BYTES = 8 << 20;
  public static final int NESTING = 1_000;
  public static final int PHRASE_TOKENS = 40_000;
  public static final int DIGITS = 10_000;

  /** In characters: the judgements that stand side by side in a proof tree. */
  public static final int TREE_ROW = 5_000;

  private static final long STACK_BYTES = 512L << 20;

  private static final class DeepThread extends Thread {
    DeepThread(Runnable work) {
      super(null, work, "hoare", STACK_BYTES);
    }
  }

  private Limits() {}

  /**
   * How many symbols a file, or terms an item's formulas, may have: one for each kilobyte of the
   * heap.
   */
  public static long pieces() {
    return Runtime.getRuntime().maxMemory() >> 10;
  }

  /** How often one pass may look at a token. It is counted, so it is the same on every machine. */
  public static long looks(int tokens) {
    return 50_000_000L + 1_000L * tokens;
  }

  /** A thread whose stack holds any tree within the limits. Untouched stack costs no memory. */
  public static Thread deepThread(Runnable work) {
    return daemon(new DeepThread(work));
  }

  /** The thread, which now does not keep the process alive. */
  public static Thread daemon(Thread thread) {
    thread.setDaemon(true);
    return thread;
  }

  /**
   * Does the work on a {@link #deepThread}, which may be this one, and waits for it. An interrupt
   * is passed on to the work.
   */
  public static <T> T onDeepStack(Supplier<T> work) {
    if (Thread.currentThread() instanceof DeepThread) {
      return work.get();
    }
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread worker = deepThread(task);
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
