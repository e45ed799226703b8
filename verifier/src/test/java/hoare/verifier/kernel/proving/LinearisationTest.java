package hoare.verifier.kernel.proving;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.semantics.evaluation.Meter;
import hoare.verifier.kernel.budget.Backstop;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.logic.Arithmetic;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.kernel.logic.Type;
import hoare.verifier.kernel.smt.Backend;
import hoare.verifier.kernel.smt.Solver;
import java.time.Duration;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The lemmas about products are trusted, so they are tried on formulas that have a known model. */
class LinearisationTest {
  private static final int VARIABLES = 3;
  private static final int PATIENCE = 6;

  private final TermFactory terms = new TermFactory(Meter.UNLIMITED);
  private final Random random = new Random(1);

  /** A term, and its value in the model, which is computed without the kernel. */
  private record Valued(Term term, long value) {}

  private Valued term(long[] model, int depth) {
    if (depth == 0) {
      int leaf = random.nextInt(VARIABLES + 1);
      int number = random.nextInt(-3, 4);
      return leaf == VARIABLES
          ? new Valued(terms.number(number), number)
          : new Valued(terms.constant("x" + leaf, Type.INTEGER), model[leaf]);
    }
    Valued a = term(model, depth - 1);
    Valued b = term(model, random.nextInt(depth));
    long remainder = b.value == 0 ? 0 : Math.floorMod(a.value, Math.abs(b.value));
    return switch (random.nextInt(b.value == 0 ? 5 : 7)) {
      case 0 -> new Valued(a.term.minus(b.term), a.value - b.value);
      case 1 ->
          new Valued(
              a.term.atMost(b.term).choose(b.term, a.term.plus(b.term)),
              a.value <= b.value ? b.value : a.value + b.value);
      case 5 -> new Valued(Arithmetic.mod(a.term, b.term), remainder);
      case 6 -> new Valued(Arithmetic.divide(a.term, b.term), (a.value - remainder) / b.value);
      default -> new Valued(a.term.times(b.term), a.value * b.value);
    };
  }

  /** True in the model, and only just. */
  private Term fact(long[] model) {
    Valued a = term(model, 2);
    Valued b = term(model, 1);
    Term same = b.term.plus(a.value - b.value);
    return switch (random.nextInt(4)) {
      case 0 -> a.term.atMost(same);
      case 1 -> a.term.equalTo(same.plus(1)).not();
      default -> a.term.equalTo(same);
    };
  }

  private static boolean isImpossible(Term formula, Solver solver) {
    Budget budget = Budget.of(1, new Backstop(Duration.ofDays(1), () -> 0));
    return Linearisation.solve(formula, PATIENCE, solver, model -> Optional.empty(), budget)
        .impossible();
  }

  @Test
  void neverRulesOutAFormulaThatHasAModel() {
    try (Solver solver = new Solver(Backend.Z3)) {
      for (int round = 0; round < 150; round++) {
        long[] model = random.longs(VARIABLES, -3, 4).toArray();
        Term formula = terms.and(Stream.generate(() -> fact(model)).limit(5).toList());
        assertThat(isImpossible(formula, solver)).as("round %d", round).isFalse();
      }
    }
  }

  @Test
  void provesWhatFollowsByMultiplyingEquations() {
    Term x = terms.constant("x", Type.INTEGER);
    Term y = terms.constant("y", Type.INTEGER);
    Term z = terms.constant("z", Type.INTEGER);
    Term premises = x.times(y).equalTo(z).and(x.times(x).equalTo(y.plus(1)));
    try (Solver solver = new Solver(Backend.Z3)) {
      assertThat(isImpossible(premises.and(x.times(z).equalTo(y.times(y).plus(y)).not()), solver))
          .isTrue();
    }
  }
}
