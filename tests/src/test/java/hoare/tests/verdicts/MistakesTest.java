package hoare.tests.verdicts;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.verifier.Hoare;
import hoare.verifier.Options;
import hoare.verifier.Result;
import hoare.verifier.Verdict;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The classic mistakes are named. */
class MistakesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "{ x = 0 } x := x + 1 { x + 1 = 0 } § substitutes forwards",
        "{ (x + 1) * x = 6 } x := x + 1 { x * x = 6 } § only some occurrences",
        "{ x = 5 } x := x + 1 { x = 5 } § nothing is substituted",
        "{ x > 0 } { x > 1 } skip { x > 1 } § wrong direction",
        "{ i <= n } while i < n do { i <= n } { i + 1 <= n } i := i + 1 { i <= n } od { i <= n } § the guard is dropped",
        "{ i <= n } while i < n do i := i + 1 od { i <= n ∧ i < n } § the guard is not negated",
        "{ true } if x > 0 then skip else { true ∧ x > 0 } skip fi { true } § the guard is not negated",
        "{ i < n } while i < n do { i < n ∧ i < n } { i + 1 < n } i := i + 1 { i < n } od { true } § does not restore the invariant",
        "[ true ] while i < n variant i do i := i + 1 od [ true ] § the variant grows",
        "[ true ] while i < n do [ i < n ∧ i = z ] i := i + 1 [ i < z ] od [ true ] § the variant grows",
        "1. { x > 1 } skip { x > 1 } by A.1⏎2. { x > 0 } skip { x > 1 } by A.8 1 § wrong direction",
        "1. { true ∧ b } skip { true } by A.1⏎2. { true } while b do skip { true ∧ b } by A.7 1 § the guard is not negated"
      })
  void isNamed(String proof, String name) {
    Result result = Hoare.check(proof.replace('⏎', '\n'), Options.DEFAULT).get(0);
    assertThat(result.verdict()).as("%s", result).isEqualTo(Verdict.REJECTED);
    assertThat(
            result.findings().stream()
                .map(finding -> finding.message() + finding.notes())
                .collect(Collectors.joining()))
        .contains(name);
  }
}
