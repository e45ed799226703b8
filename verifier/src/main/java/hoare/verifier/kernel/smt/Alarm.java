package hoare.verifier.kernel.smt;

import hoare.verifier.kernel.budget.Backstop;
import hoare.verifier.kernel.logic.TermFactory;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/**
 * Stops a question when the backstop has struck, or at the limit on memory. It never touches a
 * solver after being closed.
 */
final class Alarm implements AutoCloseable {
  /**
   * By how much all of Z3 in this process may grow during one question. Its total is no measure:
   * that drifts upward with each thread that ends, and would in time stop every question.
   */
  private static final long MAX_GROWTH =
      Math.max(8, Runtime.getRuntime().availableProcessors()) * (256L << 20);

  private final Backstop backstop;
  private volatile boolean overgrown;

  Alarm(Backstop backstop, BooleanSupplier isLate, Runnable stop) {
    this(backstop, isLate, stop, NativeLibraries::bytesInUse);
  }

  Alarm(Backstop backstop, BooleanSupplier isLate, Runnable stop, LongSupplier bytesInUse) {
    this.backstop = backstop;
    long ceiling = bytesInUse.getAsLong() + MAX_GROWTH;
    backstop.setAlarm(
        () -> {
          if (bytesInUse.getAsLong() > ceiling) {
            overgrown = true;
          }
          if (overgrown || isLate.getAsBoolean()) {
            stop.run();
          }
        });
  }

  /**
   * Ends the whole item if memory ran short, since to go on would hide that its result depends on
   * the machine.
   */
  @Override
  public void close() {
    backstop.setAlarm(null);
    if (overgrown) {
      throw new TermFactory.TooLarge();
    }
  }
}
