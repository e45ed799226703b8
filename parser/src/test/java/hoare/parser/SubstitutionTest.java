package hoare.parser;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import hoare.syntax.Origin;
import hoare.syntax.Substitution;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code Q[t/x]}. */
class SubstitutionTest {
  private static Expr formula(String text) {
    return Parsing.program("{ true } skip { " + text + " }").postcondition().orElseThrow();
  }

  private static Expr variable(String name) {
    return new Expr.Variable(name, Sort.NUMBER, Origin.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "x < y § y < x",
        "∀y. y = x § ∀y'. y' = y",
        "∀x. x > 0 § ∀x. x > 0",
        "sum(x = 1 .. x, x) > 0 § sum(x = 1 .. y, x) > 0",
        "old(x) < x § x < y"
      })
  void swapsAtOnceAndAvoidsCapture(String before, String after) {
    assertThat(
            Substitution.apply(
                formula(before), Map.of("x", variable("y"), "y", variable("x")), Map.of()))
        .isEqualTo(formula(after));
  }
}
