package hoare.verifier.kernel.logic;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.semantics.evaluation.Meter;
import java.util.List;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;

/** An index that is off by one would make a formula speak of another variable. */
class BindersTest {
  private final TermFactory terms = new TermFactory(Meter.UNLIMITED);

  private Term holds(Term... arguments) {
    return terms.apply("p", Type.BOOLEAN, List.of(arguments));
  }

  @Test
  void anInstanceUnderOtherBindersKeepsTheirVariables() {
    Term open = terms.forall(z -> terms.forall(x -> terms.forall(y -> holds(x, y, z)))).argument(0);
    assertThat(Rewriting.instantiate(open, terms.bound(0)))
        .isEqualTo(terms.forall(z -> terms.forall(y -> holds(z, y, z))).argument(0));
  }

  private Term tower(Term base) {
    Term top = base;
    for (int i = 0; i < 70; i++) {
      top = holds(top).choose(terms.number(i), base);
    }
    return top;
  }

  @Test
  void noNameStandsForATermWithABoundVariable() {
    Term deep = terms.forall(k -> holds(tower(k)));
    assertThat(Abstraction.nearTheTop(deep).orElse(deep)).isEqualTo(deep);
    assertThat(Abstraction.nameChoices(deep)).isEqualTo(deep);
    Term nested = terms.forall(i -> holds(i).or(terms.forall(j -> holds(i, j))));
    assertThat(Abstraction.withoutQuantifiers(nested).isConstant()).isTrue();
  }

  /** ∀i. ∀j. p(λk. cell(k, i), j), without its lambda. */
  private Term lifted(BinaryOperator<Term> cell) {
    return new Lambdas()
        .removeFrom(
            terms.forall(i -> terms.forall(j -> holds(terms.lambda(k -> cell.apply(k, i)), j))));
  }

  @Test
  void aLambdaStillDependsOnTheQuantifiersAroundIt() {
    Term x = terms.constant("x", Type.INTEGER);
    BinaryOperator<Term> cell = (k, i) -> terms.apply("f", Type.INTEGER, List.of(k, i));
    assertThat(Rewriting.instantiate(lifted(cell), x))
        .isEqualTo(
            new Lambdas()
                .removeFrom(terms.forall(j -> holds(terms.lambda(k -> cell.apply(k, x)), j))));
    assertThat(lifted(cell)).isNotEqualTo(lifted((k, i) -> cell.apply(i, k)));
  }

  @Test
  void aLambdaBecomesAFunctionOfWhatItDoesNotBind() {
    Term nested =
        lifted(
            (k, i) ->
                terms.apply(
                    "f",
                    Type.INTEGER,
                    List.of(
                        k, terms.lambda(l -> terms.apply("g", Type.INTEGER, List.of(l, k, i))))));
    Term x = terms.constant("x", Type.INTEGER);
    assertThat(Rewriting.instantiate(nested, x).argument(0).argument(0).arguments())
        .containsExactly(x);
  }
}
