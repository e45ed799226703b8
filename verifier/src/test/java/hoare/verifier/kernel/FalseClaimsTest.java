package hoare.verifier.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.parser.Parser;
import hoare.parser.text.Source;
import hoare.syntax.Annotations;
import hoare.syntax.Conventions;
import hoare.syntax.Item;
import hoare.verifier.inference.InductionVariables;
import hoare.verifier.inference.Measures;
import hoare.verifier.inference.SideAnnotator;
import hoare.verifier.kernel.budget.Backstop;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.encoding.Hypotheses;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.proving.Query;
import hoare.verifier.kernel.smt.Backend;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
    return budget(0.02);
  }

  private static Budget budget(double effort) {
    return Budget.of(effort, new Backstop(Duration.ofDays(1), () -> 0));
  }

  private static Kernel kernel(String text) {
    return kernel(text, Conventions.PLAIN);
  }

  private static Kernel kernel(String text, Conventions conventions) {
    Item item = Parser.parse(new Source(text), conventions, Parser.Purpose.EQUIVALENCES).get(0);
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
        "{ true } skip { 3! = 1 ∨ 3! = 0 ∨ 3! = 3 ∨ 7 / 2 = 4 ∨ 2^3 = 6 }",
        "{ x = 3 } skip { x^2 = 1 ∨ x^2 = 0 ∨ x^0 = 0 ∨ 2^x = 1 ∨ x / 2 = 0 ∨ x mod 2 = 0 ∨ 7 / x = 0 ∨ 1 / 0 = 1 / 0 }",
        "{ ∀k. b[k] = 2 * (k * k) / 2 } skip { b[1] = b[2] }",
        "{ ∀k. 0 <= k < n → a[k] <= a[k + 1] } skip { ∀k. 0 <= k <= n + 1 → a[0] <= a[k] }",
        "{ (∀k. k > 0 → a[k] = 0) ∨ x > 0 } skip { ∀k. a[k] = 0 }",
        "{ ∀i. ∃j. m[i, j] * x > i } skip { ∃j. ∀i. m[i, j] * x > i }",
        "{ ∀i. sum(k = 0 .. 1, k + i) = b[i] } skip { b[1] = b[2] }",
        "{ true } skip { sum(i = 0 .. 1, sum(k = 0 .. 1, k + 2 * i)) != 6 }",
        "{ true } skip { ∀i. sum(k = 0 .. n, k * i) = sum(k = 0 .. n, k * k) }",
        "{ true } if x > 0 then a[0] := 1 else a[0], a[1] := a[1], a[0] fi { permutation(a, old(a), 0, 2) }",
        "function size(c) = c.length\n{ a[0] = 0 } skip { size(a) = 0 }",
        "function f(n) requires n >= 0 = if n = 0 then 0 else f(n - 1)\n{ true } skip { f(x) = f(x) }",
        "function f(n) = if n <= 0 then 1 / n else f(n - 1)\n{ true } skip { f(2) = f(2) }",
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
      assertThat(isRuledOutInSomeForm(kernel)).isFalse();
    }
  }

  /** No model is believed, so the solver is asked in every form. */
  private static boolean isRuledOutInSomeForm(Kernel kernel) {
    Hypotheses hypotheses = new Hypotheses(kernel.prover().theory());
    return kernel.verify(Kernel.Written.ALL, Annotations.NONE).attempt().essential().stream()
        .map(
            condition ->
                new Query<Boolean>(
                    hypotheses.failure(condition), Map::of, values -> Optional.empty()))
        .allMatch(query -> kernel.prover().solve(query, 0, budget()).impossible());
  }

  @Test
  void forgettingTheStartOfALongProgramProvesNothingFalse() {
    noMethodProvesAFalseTriple(
        "{ x = 0 } " + "if y > x then x := x + 1 fi; ".repeat(25) + "{ x < 25 }");
  }

  @Test
  void aFormulaServesOnlyOnceItIsProved() {
    try (Kernel kernel =
        kernel("function f(n) = if n <= 0 then 0 else f(n - 1)\n{ true } skip { f(x) > 0 }")) {
      kernel.admitFunctions(Measures::guesses, budget());
      kernel.useIfProved(kernel.triple(Kernel.Written.ALL).post(), budget());
      assertThat(proved(kernel)).isEmpty();
    }
  }

  private static Optional<Kernel.Theorem> proved(Kernel kernel) {
    Kernel.TripleProof proof = kernel.verify(Kernel.Written.ALL, Annotations.NONE);
    proof.attempt().proveAll(budget());
    return proof.theorem();
  }

  @Test
  void aLemmaAboutNaturalsDoesNotServeAmongIntegers() {
    String claim = "{ true } skip { 2^x > 0 }";
    try (Kernel naturals = kernel(claim, Conventions.PLAIN.withNaturals(true));
        Kernel integers = kernel(claim)) {
      integers.use(proved(naturals).orElseThrow());
      assertThat(proved(integers)).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
          if n = 0 then 0 else f(n - 1)            § n >= 0 § true
          if n = 0 then 0 else f(n - 1)            § n >= 1 § false
          if n = 0 then 0 else f(n - 1)            § n <= 0 § false
          if n = 0 ∨ n = -2 then 0 else f(n - 1)   § n >= 0 § false
          if n < 0 then 0 else f(n - 1) + f(n + 1) § n >= 0 § false
          """)
  void aFunctionLosesOnlyTheValuesThatItNeverHad(String body, String domain, boolean isRight) {
    try (Kernel kernel =
        kernel("function f(n) = %s\n{ %s } skip { f(n) = 0 }".formatted(body, domain))) {
      assertThat(
              kernel
                  .restricting("f", kernel.triple(Kernel.Written.ALL).pre(), budget())
                  .isPresent())
          .isEqualTo(isRight);
    }
  }

  @Test
  void runningOutOfWorkMakesNothingEquivalent() {
    for (double effort = 1e-7; effort < 1e-3; effort *= 2) {
      try (Kernel kernel = kernel("(x++)* ~ " + "(x++)*; ".repeat(3) + "x++")) {
        assertThat(kernel.compare(0, new SideAnnotator(kernel.prover(), false), budget(effort)))
            .isEmpty();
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
        "(x++)*; (y++)* ~ (x++)*; (y := y + 2)*",
        "y := 1; (x++)* ~ (skip)*; x++",
        "(skip)*; x++ ~ y := 1; (x++)*",
        "y := 1; if * then (x++)* else (x++)* fi ~ y := 2; if * then (x++)* else (x++)* fi",
        "let F = 0 / z\nwhile x > 0 do x--; if false then x := x + F fi od ~ while x > 0 do x--; x := x + F od",
        "x := 0; (x++)* ~ x := 0; (x++)*; x := 0",
        "(x > 0)?; (y++)* ~ (x > 0)?; (x > 1)?; (y++)*",
        "(x++; (y++)*)* ~ (skip) + (skip) + (x++; (y++)*)",
        "y := 1; if * then (x++)* fi ~ y := 1; if * then y := 2; (x++)* fi",
        "while x > 0 do x-- od ~ while x > 1 do x-- od",
        "while x > 0 do x-- od ~ while x > 0 do x--; x := x + 0 / z od",
        "while x > 0 do x-- od ~ while x > 0 do (read = read)?; x-- od",
        "repeat y++ until y > 0 ~ repeat y := y + 2 until y > 0",
        "while x > 0 do x--; a[0] := 0 od; y := a.length ~ while x > 0 do x--; a[0] := 0; a[1] := a[1] od; y := a.length",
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
      assertThat(kernel.compare(1, new SideAnnotator(kernel.prover(), false), budget())).isEmpty();
    }
  }
}
