package hoare.semantics;

import hoare.parser.tree.Command;
import java.util.function.BooleanSupplier;

/** Counts the commands and conditions of a run, and stops it at its limit or when time is up. */
final class StepCount {
  private static final int BETWEEN_LOOKS_AT_THE_CLOCK = 63;

  private final long limit;
  private final BooleanSupplier outOfTime;
  private long steps;

  StepCount(long limit, BooleanSupplier outOfTime) {
    this.limit = limit;
    this.outOfTime = outOfTime;
  }

  long steps() {
    return steps;
  }

  void add(Command command) {
    if (steps == limit
        || ((~steps & BETWEEN_LOOKS_AT_THE_CLOCK) == 0 && outOfTime.getAsBoolean())) {
      throw stop(command);
    }
    steps++;
  }

  long left() {
    return limit - steps;
  }

  /** No more than are left. */
  void addAll(long count, Command command) {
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
