package hoare.verifier;

import hoare.syntax.IntRange;
import hoare.verifier.kernel.smt.Backend;
import java.time.Duration;
import java.util.Optional;

/** How to verify. Immutable: each {@code with} method gives a changed copy. */
public final class Options {
  public static final Options DEFAULT =
      new Options(Duration.ofSeconds(10), Optional.empty(), true, false, SolverName.Z3);

  private static final Duration LONGEST = Duration.ofDays(365);
  private static final int MAX_INT_BITS = 4096;

  private final Duration timeout;
  private final Optional<IntRange> range;
  private final boolean inference;
  private final boolean exact;
  private final SolverName solver;

  private Options(
      Duration timeout,
      Optional<IntRange> range,
      boolean inference,
      boolean exact,
      SolverName solver) {
    this.solver = solver;
    this.timeout = timeout;
    this.range = range;
    this.inference = inference;
    this.exact = exact;
  }

  /** The time for each item. */
  public Options withTimeout(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new IllegalArgumentException("the timeout must be more than 0 seconds");
    }
    return new Options(
        limit.compareTo(LONGEST) < 0 ? limit : LONGEST, range, inference, exact, solver);
  }

  /**
   * Program values are two's-complement integers of this size, and leaving their range is a fault.
   */
  public Options withIntBits(int bits) {
    if (bits < 1 || bits > MAX_INT_BITS) {
      throw new IllegalArgumentException(
          "an integer must have from 1 to " + MAX_INT_BITS + " bits");
    }
    return new Options(timeout, Optional.of(new IntRange(bits)), inference, exact, solver);
  }

  /** Whether missing invariants and variants are looked for, and repairs for weak ones. */
  public Options withInference(boolean allowed) {
    return new Options(timeout, range, allowed, exact, solver);
  }

  /** Whether every step of a checked outline must be an instance of its rule. */
  public Options withExactSteps(boolean required) {
    return new Options(timeout, range, inference, required, solver);
  }

  public Options withSolver(SolverName chosen) {
    return new Options(timeout, range, inference, exact, chosen);
  }

  Backend backend() {
    return solver.backend();
  }

  boolean exact() {
    return exact;
  }

  Duration timeout() {
    return timeout;
  }

  Optional<IntRange> range() {
    return range;
  }

  boolean inference() {
    return inference;
  }
}
