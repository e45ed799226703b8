package hoare.verifier.kernel.proving;

import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.logic.Abstraction;
import hoare.verifier.kernel.logic.Arithmetic;
import hoare.verifier.kernel.logic.Kind;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.smt.Answer;
import hoare.verifier.kernel.smt.Difficulty;
import hoare.verifier.kernel.smt.Model;
import hoare.verifier.kernel.smt.Solver;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Proves non-linear goals with linear arithmetic alone: products are opaque, and the solver is told
 * what each of its models gets wrong about them (Cimatti et al., TOCL 2018). Unlike Z3's own
 * non-linear arithmetic it never stalls, and it proves what follows by ideal membership.
 */
final class Linearisation {
  private static final int MAX_ROUNDS = 40;

  /** {@code conflicts} if the lemma rules a whole case out. Other lemmas may never run out. */
  private record Round<T>(Optional<T> witness, List<Term> lemmas, boolean conflicts) {}

  /** Answers for a term of the formula with the value of its linear form. */
  private record Opaque(Model model) implements Model {
    @Override
    public BigInteger number(Term term) {
      return model.number(opaque(term));
    }

    @Override
    public boolean truth(Term term) {
      return model.truth(opaque(term));
    }
  }

  private Linearisation() {}

  private static Term opaque(Term term) {
    return Abstraction.withoutDivision(Abstraction.linearised(term));
  }

  /**
   * {@code confirm} may make a witness of a model, which need not be right about any product.
   * {@code patience} is the number of rounds that may pass without a conflict.
   */
  static <T> Answer<T> solve(
      Term formula,
      int patience,
      Solver solver,
      Function<Model, Optional<T>> confirm,
      Budget budget) {
    Term linear = opaque(withDivision(Abstraction.withoutQuantifiers(formula)));
    Term refined = linear;
    for (int round = 0, idle = 0; round < MAX_ROUNDS; round++) {
      Set<Term> known = new HashSet<>(refined.subterms());
      boolean patient = idle < patience;
      Answer<Round<T>> answer =
          solver.check(
              refined,
              Difficulty.of(refined).mayStall() ? Solver.Mode.STEADY : Solver.Mode.INCREMENTAL,
              budget,
              model -> {
                Optional<T> witness = confirm.apply(new Opaque(model));
                if (witness.isPresent()) {
                  return new Round<>(witness, List.of(), false);
                }
                ProductLemmas wrong = new ProductLemmas(linear, model, budget);
                Optional<Term> conflict = wrong.conflict();
                return new Round<>(
                    witness,
                    conflict
                        .map(List::of)
                        .orElseGet(() -> patient ? wrong.others(known) : List.of()),
                    conflict.isPresent());
              });
      List<Term> lemmas = answer.witness().map(Round::lemmas).orElse(List.of());
      if (lemmas.isEmpty()) {
        return new Answer<>(answer.impossible(), answer.witness().flatMap(Round::witness));
      }
      idle += answer.witness().orElseThrow().conflicts() ? 0 : 1;
      refined = refined.and(formula.terms().and(lemmas));
    }
    return Answer.undecided();
  }

  /** With what defines its quotients and remainders. */
  private static Term withDivision(Term formula) {
    Term zero = formula.terms().number(0);
    List<Term> conjuncts = new ArrayList<>(List.of(formula));
    for (Term term : formula.subterms()) {
      if ((term.is(Kind.DIVIDE) || term.is(Kind.MOD)) && term.isClosed()) {
        Term dividend = term.argument(0);
        Term divisor = term.argument(1);
        Term remainder = Arithmetic.mod(dividend, divisor);
        conjuncts.add(
            divisor
                .equalTo(zero)
                .or(
                    dividend
                        .equalTo(
                            Arithmetic.divide(dividend, divisor).times(divisor).plus(remainder))
                        .and(zero.atMost(remainder))
                        .and(
                            remainder
                                .lessThan(divisor)
                                .or(remainder.lessThan(divisor.negated())))));
      }
    }
    return formula.terms().and(conjuncts);
  }
}
