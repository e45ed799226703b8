package hoare.vcgen;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.parser.Parser;
import hoare.parser.text.Source;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Which conditions a program gives, and how large they are. */
class ConditionsTest {
  private static List<Condition> conditions(Source source) {
    return ConditionList.of(Parser.parse(source).get(0).program().orElseThrow(), Optional.empty())
        .all();
  }

  @Test
  void eachConditionHasItsRuleAndConjunct() {
    Source source =
        new Source(
            "[ n >= 0 ] while n > 0 invariant n >= 0 ∧ true variant n do n := 6 / n od; assert n < 1 [ 0 <= n < 2 ]");
    assertThat(conditions(source))
        .extracting(one -> one.rule().label() + " " + one.claim() + " " + source.text(one.span()))
        .containsExactly(
            "A.7 INVARIANT_ENTRY n >= 0",
            "A.7 INVARIANT_ENTRY true",
            "A.2 Safety[fault=DIVISION] 6 / n",
            "A.7 INVARIANT_PRESERVED n >= 0",
            "A.7 INVARIANT_PRESERVED true",
            "A.7 VARIANT_BOUNDED n",
            "A.7 VARIANT_DECREASES n",
            "assert ASSERT n < 1",
            "A.8 POSTCONDITION 0 <= n",
            "A.8 POSTCONDITION n < 2");
  }

  @Test
  void sizeIsLinearInTheNumberOfBranches() {
    IntFunction<Integer> size =
        count -> {
          Source source =
              new Source(
                  "{ true }"
                      + "if x < y then x := x + x else y := x / y fi; assert x > 0;\n".repeat(count)
                      + "{ x > y }");
          return ConditionPrinter.list(conditions(source), source).length();
        };
    assertThat(size.apply(400)).isLessThan(size.apply(100) * 5);
  }
}
