package hoare.verifier.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.parser.Parser;
import hoare.parser.text.Source;
import hoare.syntax.Annotations;
import hoare.syntax.Conventions;
import hoare.syntax.Item;
import hoare.verifier.inference.InductionVariables;
import hoare.verifier.inference.Measures;
import hoare.verifier.kernel.budget.Backstop;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.smt.Backend;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Claims that are only just false, put to each of the kernel's methods. The engine would refute
 * them by a run before it tried the later methods, and so would hide a fault in those.
 */
class FalseClaimsTest {
  private static final List<BiConsumer<ProofAttempt, Budget>> METHODS =
      List.of(
          ProofAttempt::proveTogether,
          ProofAttempt::proveNearby,
          ProofAttempt::byInduction,
          ProofAttempt::proveAll);

  private static Budget budget() {
    return Budget.of(0.02, new Backstop(Duration.ofDays(1), () -> 0));
  }

  private static Kernel kernel(String text) {
    Item item =
        Parser.parse(new Source(text), Conventions.PLAIN, Parser.Purpose.EQUIVALENCES).get(0);
    return new Kernel(item, Optional.empty(), Backend.Z3, InductionVariables::guesses, budget());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ true } skip { sum(k = 1 .. n, 1) = n }",
        "{ n >= 0 } skip { sum(k = 1 .. n, 2) = 2 * n + 1 }",
        "function f(n) = if n <= 0 then 0 else f(n - 1) + 1\n{ true } skip { f(n) >= n ∧ f(n) <= n }",
        "function f(n) = if n <= 0 then 0 else f(n - 1) + 1\n{ n >= 0 } skip { f(n) != 3 }",
        "function g(s) = if s = ε then 0 else 1 + g(tl s)\n{ true } skip { g(s) < 2 }",
        "function g(s) = if s = ε then 0 else hd s + g(tl s)\n{ true } skip { g(s) >= 0 }",
        "{ n >= 0 } skip { 2^n >= n * n }",
        "{ true } skip { 2 * (n * n / 2) = n * n }",
        "{ true } skip { 2 * (n * (n + 1) / 2) = n * n }",
        "{ x > 0 ∧ y > 0 } skip { x * y > x }",
        "{ ∀k. 0 <= k < n → a[k] * y > 0 } skip { a[n] * y > 0 }",
        "{ permutation(a, b, 0, n) ∧ permutation(b, c, 0, n) ∧ permutation(c, d, 0, n) ∧ n > 0 } skip { a[0] = d[0] }"
      })
  void noMethodProvesAFalseTriple(String triple) {
    try (Kernel kernel = kernel(triple)) {
      assertThat(kernel.admitFunctions(Measures::guesses, budget())).isEmpty();
      for (BiConsumer<ProofAttempt, Budget> method : METHODS) {
        Kernel.TripleProof proof = kernel.verify(Kernel.Written.ALL, Annotations.NONE);
        method.accept(proof.attempt(), budget());
        assertThat(proof.verdict()).isEmpty();
        assertThat(proof.theorem()).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x := 1 ~ (x := 1) + (x := 2)",
        "(x := 1) + (x := 2) ~ x := 1",
        "(x := 1)* ~ x := 1",
        "(x++)* ~ (skip) + (x++)",
        "(x++)* ~ (x := x + 2)*",
        "(x := x + 2)* ~ (x++)*",
        "(x++)* ~ (y++)*",
        "y := 1; (x++)* ~ y := 2; (x++)*",
        "(x++)*; y := 1 ~ (x++)*; y := 2",
        "(x++)*; y := 1; (z++)* ~ (x++)*; (z++)*",
        "y := 1; (x++)*; y := 1 ~ y := 1; (x++)*; (y++)*; y := 1; z := 1",
        "(x++)*; (y++)* ~ (x++)*",
        "while x > 0 do x-- od ~ (assume x > 0; x--)*",
        "while x > 0 do x-- od ~ while x > 0 do x--; y := 0 od",
        "while x > 0 do x-- od ~ repeat x-- until x <= 0",
        "while x > 0 do x-- od ~ if x > 0 then x-- fi",
        "if y > 0 then (x++)* fi ~ (x++)*",
        "(x++)* ~ if y > 0 then skip else (x++)* fi",
        "if y > 0 then (x++)* else (x++)* fi ~ if 1 / y > 0 then (x++)* else (x++)* fi",
        "if read > 0 then (x++)* else (x++)* fi ~ (x++)*",
        "(if y > 0 then y := 0 else x++ fi)* ~ if y > 0 then (y := 0)* else (x++)* fi",
        "((x++)*) + ((y++)*) ~ ((x++)*) + ((y++)*) + (z := 1)",
        "x := 1; (y := x)*; x := old(x) ~ x := 1; (y := x)*"
      })
  void noMethodMakesDifferentProgramsEquivalent(String sides) {
    try (Kernel kernel = kernel(sides)) {
      assertThat(
              kernel.compare(
                  1,
                  (triple, candidates, counts, budget) -> Optional.of(Annotations.NONE),
                  budget()))
          .isEmpty();
    }
  }
}
