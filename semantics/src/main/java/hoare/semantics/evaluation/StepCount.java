package hoare.semantics.evaluation;

import hoare.syntax.Command;

/**
 * Counts the commands and conditions of a run, and stops it at its limit or when the meter says so.
 */
public final class StepCount {
  /** The meter is told of so many steps at a time. */
  private static final int BATCH = 64;

  private static final int COMPILED_PER_STEP = 4;

  private final long limit;
  private final Meter meter;
  private long steps;

  public StepCount(long limit, Meter meter) {
    this.limit = limit;
    this.meter = meter;
  }

  public long steps() {
    return steps;
  }

  public void add(Command command) {
    if (steps == limit || (steps % BATCH == BATCH - 1 && spend(BATCH))) {
      throw stop(command);
    }
    steps++;
  }

  public long left() {
    return limit - steps;
  }

  /** Steps made in compiled code: no more than are left. */
  public void addAll(long count, Command command) {
    steps += count;
    if (spend(count / COMPILED_PER_STEP)) {
      throw stop(command);
    }
  }

  private boolean spend(long work) {
    meter.count(work);
    return meter.isSpent();
  }

  private Stop stop(Command command) {
    return new Stop(
        new Ending.Unfinished(command.span(), "still running after " + steps + " steps", true));
  }
}
