package hoare.verifier;

import hoare.syntax.IntRange;
import hoare.verifier.engine.Configuration;
import hoare.verifier.kernel.budget.Backstop;
import hoare.verifier.kernel.smt.Backend;
import java.time.Duration;
import java.util.Optional;

/** How to verify. Immutable: each {@code with} method gives a changed copy. */
public final class Options {

  private static final Duration USUAL_TIMEOUT = Duration.ofSeconds(60);
  private static final Duration LONGEST = Duration.ofDays(365);
  private static final double NANOS_FOR_EFFORT_1 = 1e10;
  private static final int MAX_INT_BITS = 4096;

  public static final Options DEFAULT =
      new Options(Optional.empty(), Optional.empty(), Optional.empty(), true, false, Backend.Z3);

  final Configuration held;
  private final Optional<Double> effort;
  private final Optional<Duration> timeout;

  private Options(
      Optional<Double> effort,
      Optional<Duration> timeout,
      Optional<IntRange> range,
      boolean inference,
      boolean exact,
      Backend backend) {
    this.effort = effort;
    this.timeout = timeout;
    double factor =
        effort.orElse(timeout.isEmpty() ? 1 : timeout.get().toNanos() / NANOS_FOR_EFFORT_1);
    held =
        new Configuration(
            factor,
            timeout.orElse(USUAL_TIMEOUT),
            Backstop.REAL_CLOCK,
            range,
            inference,
            exact,
            backend);
  }

  /** Multiplies the work that each item may take, which is counted, not timed. The default is 1. */
  public Options withEffort(double factor) {
    if (!Double.isFinite(factor) || factor <= 0) {
      throw new IllegalArgumentException("the effort must be a number greater than 0");
    }
    return new Options(
        Optional.of(factor), timeout, held.range(), held.inference(), held.exact(), held.backend());
  }

  /**
   * The most time for each item; 60 s by default. Unless an effort is given, before or after, it
   * also sets that to a tenth of the seconds.
   */
  public Options withTimeout(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new IllegalArgumentException("the timeout must be more than 0 seconds");
    }
    return new Options(
        effort,
        Optional.of(limit.compareTo(LONGEST) < 0 ? limit : LONGEST),
        held.range(),
        held.inference(),
        held.exact(),
        held.backend());
  }

  /** The most time for each item. */
  public Duration timeout() {
    return held.timeout();
  }

  /**
   * Program values are two's-complement integers of this size, and leaving their range is a fault.
   */
  public Options withIntBits(int bits) {
    if (bits < 1 || bits > MAX_INT_BITS) {
      throw new IllegalArgumentException(
          "an integer must have from 1 to " + MAX_INT_BITS + " bits");
    }
    return new Options(
        effort,
        timeout,
        Optional.of(new IntRange(bits)),
        held.inference(),
        held.exact(),
        held.backend());
  }

  /** Whether missing invariants and variants are looked for, and repairs for weak ones. */
  public Options withInference(boolean allowed) {
    return new Options(effort, timeout, held.range(), allowed, held.exact(), held.backend());
  }

  /** Whether every step of a checked outline must be an instance of its rule. */
  public Options withExactSteps(boolean required) {
    return new Options(effort, timeout, held.range(), held.inference(), required, held.backend());
  }

  public Options withSolver(SolverName chosen) {
    return new Options(
        effort,
        timeout,
        held.range(),
        held.inference(),
        held.exact(),
        Backend.valueOf(chosen.name()));
  }
}
