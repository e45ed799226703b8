package hoare.tests.verdicts;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.parser.Parser;
import hoare.parser.text.Source;
import hoare.syntax.Definition;
import hoare.vcgen.proof.Sameness;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A submission may respell a function of its task, but not change it. */
class SamenessTest {
  private static Definition definition(String text) {
    return Parser.parse(
            new Source(
                "function "
                    + text
                    + "\n{ true } skip { "
                    + text.substring(0, text.indexOf(" = "))
                    + " = 0 }"))
        .get(0)
        .program()
        .orElseThrow()
        .definitions()
        .get("f");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "f(m, n) = m - n | f(n, m) = n - m | true",
        "f(m, n) = m - n | f(n, m) = m - n | false",
        "f(m) = m | f(m, n) = m | false",
        "f(n) = if n > 0 ∧ n < 9 then 1 else 0 | f(k) = if 9 > k ∧ 0 < k then 1 else 0 | true",
        "f(n) = if 1 / n > 0 then 1 else 0 | f(n) = if ¬(1 / n <= 0) then 1 else 0 | false"
      })
  void ofDefinitions(String first, String second, boolean same) {
    assertThat(Sameness.ofDefinitions(definition(first), definition(second))).isEqualTo(same);
  }
}
