package hoare.verifier.engine;

import hoare.syntax.IntRange;
import hoare.verifier.kernel.smt.Backend;
import java.time.Duration;
import java.util.Optional;

/** What {@link hoare.verifier.Options} holds. */
public record Configuration(
    Duration timeout, Optional<IntRange> range, boolean inference, boolean exact, Backend backend) {
  public Configuration withTimeout(Duration limit) {
    return new Configuration(limit, range, inference, exact, backend);
  }
}
