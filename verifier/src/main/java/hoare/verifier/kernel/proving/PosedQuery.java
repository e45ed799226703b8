package hoare.verifier.kernel.proving;

import hoare.semantics.Value;
import hoare.semantics.evaluation.StartStates;
import hoare.syntax.IntRange;
import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.encoding.Lemmas;
import hoare.verifier.kernel.encoding.Theory;
import hoare.verifier.kernel.logic.Abstraction;
import hoare.verifier.kernel.logic.Quantifiers;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.smt.Answer;
import hoare.verifier.kernel.smt.Difficulty;
import hoare.verifier.kernel.smt.Model;
import hoare.verifier.kernel.smt.Solver;
import hoare.verifier.kernel.smt.Solver.Mode;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A query with all that is needed to put one of its forms to the solver.
 *
 * @param slice the work for one form
 */
record PosedQuery<T>(Theory theory, Solver solver, Query<T> query, Allowance slice, Budget budget) {
  static final int POINTS = 12;
  static final int PATIENCE = 6;

  /** Of a slice. The steady arithmetic succeeds soon or not at all. */
  static final double STEADY_PART = 0.15;

  private static final int SMALL_BITS = 7;

  Answer<T> linearly(Term formula, int patience, Function<Model, Optional<T>> confirm) {
    return Linearisation.solve(formula, patience, solver, confirm, budget.within(slice.times(0.5)));
  }

  boolean mayStall(Term formula) {
    return solver.isZ3() && Difficulty.of(formula).mayStall();
  }

  <R> Answer<R> ask(Term formula, Mode mode, Allowance amount, Function<Model, R> reader) {
    return solver.check(formula, mode, budget.within(amount), reader);
  }

  Term withLemmas(Term formula, Dose dose) {
    return Lemmas.add(theory, formula, dose.depth, dose.extra);
  }

  static Term withInstances(Term named) {
    return Quantifiers.addInstances(named, Quantifiers.pointsOfInterest(named, POINTS));
  }

  static boolean hasLargeNumber(Map<String, Value> values) {
    return values.values().stream()
        .anyMatch(value -> !StartStates.fits(value, new IntRange(SMALL_BITS)));
  }

  /** Under a quantifier, products are at their worst. Without one, the solver usually copes. */
  boolean holdsWithoutProducts(Term named) {
    return named.hasQuantifier()
        && Abstraction.withoutProducts(named).isPresent()
        && Abstraction.withoutProducts(withLemmas(named, Dose.PLAIN))
            .filter(formula -> solver.rulesOut(formula, budget.within(slice.times(0.5))))
            .isPresent();
  }
}
