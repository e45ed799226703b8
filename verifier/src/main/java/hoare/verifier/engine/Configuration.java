package hoare.verifier.engine;

import hoare.syntax.IntRange;
import hoare.syntax.Item;
import hoare.verifier.kernel.budget.Backstop;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.smt.Backend;
import hoare.verifier.report.ReasonFindings;
import hoare.verifier.report.Reporter;
import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * What {@link hoare.verifier.Options} holds.
 *
 * @param clock in nanoseconds, for the backstop
 */
public record Configuration(
    double effort,
    Duration timeout,
    LongSupplier clock,
    Optional<IntRange> range,
    boolean inference,
    boolean exact,
    Backend backend) {
  private static final int COMMANDS_FOR_A_BUDGET = 5_000;

  /** Starts the item's time, for the thread that calls this. */
  Backstop backstop() {
    return new Backstop(timeout, clock);
  }

  /** A long item gets more, since merely to go through it is work. */
  Budget budget(Item item, Backstop backstop) {
    int extra = item.content().orElseThrow().commands().size() / COMMANDS_FOR_A_BUDGET;
    return Budget.of(effort * (1 + extra), backstop);
  }

  ReasonFindings reasons(Item item, Reporter reporter) {
    return new ReasonFindings(reporter, item.span(), effort, timeout);
  }
}
