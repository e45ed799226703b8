package hoare.verifier;

import hoare.syntax.IntRange;
import hoare.verifier.engine.Configuration;
import hoare.verifier.kernel.smt.Backend;
import java.time.Duration;
import java.util.Optional;

/** How to verify. Immutable: each {@code with} method gives a changed copy. */
public final class Options {
  public static final Options DEFAULT =
      new Options(Duration.ofSeconds(10), Optional.empty(), true, false, Backend.Z3);

  private static final Duration LONGEST = Duration.ofDays(365);
  private static final int MAX_INT_BITS = 4096;

  final Configuration held;

  private Options(
      Duration timeout,
      Optional<IntRange> range,
      boolean inference,
      boolean exact,
      Backend backend) {
    held = new Configuration(timeout, range, inference, exact, backend);
  }

  /** The time for each item. */
  public Options withTimeout(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new IllegalArgumentException("the timeout must be more than 0 seconds");
    }
    return new Options(
        limit.compareTo(LONGEST) < 0 ? limit : LONGEST,
        held.range(),
        held.inference(),
        held.exact(),
        held.backend());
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
        held.timeout(),
        Optional.of(new IntRange(bits)),
        held.inference(),
        held.exact(),
        held.backend());
  }

  /** Whether missing invariants and variants are looked for, and repairs for weak ones. */
  public Options withInference(boolean allowed) {
    return new Options(held.timeout(), held.range(), allowed, held.exact(), held.backend());
  }

  /** Whether every step of a checked outline must be an instance of its rule. */
  public Options withExactSteps(boolean required) {
    return new Options(held.timeout(), held.range(), held.inference(), required, held.backend());
  }

  public Options withSolver(SolverName chosen) {
    return new Options(
        held.timeout(),
        held.range(),
        held.inference(),
        held.exact(),
        Backend.valueOf(chosen.name()));
  }
}
