package hoare.semantics.evaluation;

import hoare.syntax.Command;
import java.util.function.BooleanSupplier;

/** Counts the commands and conditions of a run, and stops it at its limit or when time is up. */
public final class StepCount {
  private static final int BETWEEN_LOOKS_AT_THE_CLOCK = 63;

  private final long limit;
  private final BooleanSupplier outOfTime;
  private long steps;

  public StepCount(long limit, BooleanSupplier outOfTime) {
    this.limit = limit;
    this.outOfTime = outOfTime;
  }

  public long steps() {
    return steps;
  }

  public void add(Command command) {
    if (steps == limit
        || ((~steps & BETWEEN_LOOKS_AT_THE_CLOCK) == 0 && outOfTime.getAsBoolean())) {
      throw stop(command);
    }
    steps++;
  }

  public long left() {
    return limit - steps;
  }

  /** No more than are left. */
  public void addAll(long count, Command command) {
    steps += count;
    if (count > BETWEEN_LOOKS_AT_THE_CLOCK && outOfTime.getAsBoolean()) {
      throw stop(command);
    }
  }

  private Stop stop(Command command) {
    return new Stop(
        new Ending.Unfinished(command.span(), "still running after " + steps + " steps", true));
  }
}
