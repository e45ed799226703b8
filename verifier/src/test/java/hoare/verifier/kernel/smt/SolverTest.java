package hoare.verifier.kernel.smt;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.semantics.evaluation.Meter;
import hoare.verifier.kernel.budget.Backstop;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.kernel.logic.Type;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class SolverTest {
  private final TermFactory terms = new TermFactory(Meter.UNLIMITED);
  private final Budget budget = Budget.of(1, new Backstop(Duration.ofDays(1), () -> 0));
  private final Term x = terms.constant("x", Type.INTEGER);

  private Answer<BigInteger> valueIfEqualTo(int value, Solver solver) {
    return solver.check(
        x.equalTo(terms.number(value)), Solver.Mode.INCREMENTAL, budget, model -> model.number(x));
  }

  /** The interpreter confirms a model, and may ask about a quantifier as it does. */
  @Test
  void aQuestionAskedWhileAModelIsReadStandsAlone() {
    try (Solver solver = new Solver(Backend.Z3)) {
      Answer<List<BigInteger>> both =
          solver.check(
              x.equalTo(terms.number(1)),
              Solver.Mode.INCREMENTAL,
              budget,
              model -> List.of(valueIfEqualTo(2, solver).witness().orElseThrow(), model.number(x)));
      assertThat(both.witness()).contains(List.of(BigInteger.TWO, BigInteger.ONE));
      assertThat(valueIfEqualTo(3, solver).witness()).contains(BigInteger.valueOf(3));
    }
  }
}
