package hoare.tests.commandline;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.tests.support.Invocation;
import hoare.verifier.Hoare;
import hoare.verifier.Options;
import hoare.verifier.Reason;
import hoare.verifier.Result;
import hoare.verifier.SolverName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The pure-Java solvers may know less than Z3, but never something else. */
class SolversTest {
  @ParameterizedTest
  @ValueSource(strings = {"smtinterpol", "princess"})
  void decidesPlainTriples(String solver) {
    assertThat(
            Invocation.of(
                    "verify",
                    "--solver",
                    solver,
                    "--timeout",
                    "30",
                    "--format",
                    "json",
                    "../specs/division.while",
                    "../specs/division-wrong-guard.while",
                    "../specs/basics/invariant-too-weak.while")
                .verdicts())
        .containsExactly("verified", "refuted", "unproved");
  }

  @ParameterizedTest
  @ValueSource(strings = {"smtinterpol", "princess"})
  void whatItCannotDoIsUnknown(String solver) {
    String specs =
        """
        { x > 1 } y := x * x * x { y > x * x }

        { ∀i. 0 ≤ i < n ⇒ a[i] > 0 } a[n] := 1 { ∀i. 0 ≤ i ≤ n ⇒ a[i] > 0 }

        { y > 0 } r := x mod y { r < y }
        """;
    assertThat(
            Invocation.withInput(
                    specs, "verify", "--solver", solver, "--timeout", "1", "--format", "json", "-")
                .verdicts())
        .hasSize(3)
        .isSubsetOf("verified", "unknown");
  }

  @Test
  void princessIsStoppedLongBeforeTheTimeoutAndSaysThatItIsTimed() {
    String cubes = "{ a > 0 ∧ b > 0 ∧ c > 0 } skip { a^3 + b^3 != c^3 }";
    Result result =
        Hoare.verify(cubes, Options.DEFAULT.withSolver(SolverName.PRINCESS).withEffort(0.05))
            .get(0);
    assertThat(result.reason()).contains(Reason.CLOCK);
    assertThat(result.findings().get(0).notes()).last().asString().contains("work is timed");
  }
}
