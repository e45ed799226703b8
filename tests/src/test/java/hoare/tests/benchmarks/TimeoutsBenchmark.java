package hoare.tests.benchmarks;

import hoare.tests.support.Processes;
import hoare.verifier.Hoare;
import hoare.verifier.Options;
import hoare.verifier.Verdict;
import java.io.IOException;
import java.time.Duration;

/**
 * Runs out of time 2,000 times in one process, and reads its threads and resident memory, on Linux.
 */
public final class TimeoutsBenchmark {
  private TimeoutsBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Options brief = Options.DEFAULT.withEffort(1_000).withTimeout(Duration.ofMillis(60));
    System.out.println("timeouts  threads  MB outside the heap");
    for (int count = 1; count <= 2_000; count++) {
      Verdict verdict =
          Hoare.verify(
                  "{ x > %d ∧ y > 0 ∧ z > 0 } skip { x * x * x + y * y * y != z * z * z }"
                      .formatted(count),
                  brief)
              .get(0)
              .verdict();
      if (verdict != Verdict.UNKNOWN) {
        throw new AssertionError(verdict);
      }
      if (count % 250 == 0) {
        ProcessHandle self = ProcessHandle.current();
        System.out.printf(
            "%8d %8d %8d%n",
            count,
            Processes.status(self, "Threads"),
            (Processes.status(self, "VmRSS") >> 10) - (Runtime.getRuntime().totalMemory() >> 20));
      }
    }
  }
}
