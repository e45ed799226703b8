package hoare.verifier.kernel.proving;

import hoare.verifier.kernel.logic.Abstraction;
import hoare.verifier.kernel.logic.Arithmetic;
import hoare.verifier.kernel.logic.Kind;
import hoare.verifier.kernel.logic.Quantifiers;
import hoare.verifier.kernel.logic.Rewriting;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.kernel.logic.Type;
import hoare.verifier.kernel.smt.Answer;
import hoare.verifier.kernel.smt.Difficulty;
import hoare.verifier.kernel.smt.Solver.Mode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Puts one query to the solver in several forms, each with a slice of the budget, until one is
 * decided. No single form suits all goals: more lemmas prove more, and slow the solver down.
 */
final class Portfolio<T> {
  private static final int MAX_QUOTIENTS = 6;

  private final PosedQuery<T> asked;
  private final TermFactory terms;
  private final ConfirmedModels<T> models;

  Portfolio(PosedQuery<T> asked) {
    this.asked = asked;
    terms = asked.theory().terms();
    models = new ConfirmedModels<>(asked);
  }

  Answer<T> solve() {
    if (Abstraction.nearTheTop(asked.query().formula())
        .filter(this::isPlainlyImpossible)
        .isPresent()) {
      return Answer.unsatisfiable();
    }
    Term named = Abstraction.nameChoices(Quantifiers.nameWitnesses(asked.query().formula()));
    List<Supplier<Answer<T>>> forms =
        List.of(
            () -> asked.holdsWithoutProducts(named) ? Answer.unsatisfiable() : Answer.undecided(),
            () -> holdsByLinearisation(named) ? Answer.unsatisfiable() : Answer.undecided(),
            () -> holdsAcrossPermutations(named) ? Answer.unsatisfiable() : Answer.undecided(),
            () -> steadily(named, Dose.PLAIN),
            () -> holdsWithExactQuotients(named) ? Answer.unsatisfiable() : Answer.undecided(),
            () -> steadily(PosedQuery.withInstances(named), Dose.RICH),
            () -> models.attempt(named, Dose.PLAIN, Mode.INCREMENTAL),
            () -> models.attempt(PosedQuery.withInstances(named), Dose.RICH, Mode.INCREMENTAL),
            () ->
                named.hasQuantifier()
                    ? Answer.undecided()
                    : models.attempt(named, Dose.PLAIN, Mode.ONE_SHOT),
            () -> models.smallModel(named),
            () -> models.attempt(named, Dose.PLAIN, Mode.ONE_SHOT),
            () -> models.attempt(named, Dose.VALUES, Mode.ONE_SHOT),
            () -> models.attempt(PosedQuery.withInstances(named), Dose.WIDE, Mode.ONE_SHOT),
            () -> models.attempt(named, Dose.DEEP, Mode.INCREMENTAL),
            () -> models.attempt(PosedQuery.withInstances(named), Dose.RICH, Mode.STEADY),
            () -> models.refine(named, asked.withLemmas(named, Dose.PLAIN)));
    for (Supplier<Answer<T>> form : forms) {
      Answer<T> answer = asked.budget().isSpent() ? Answer.undecided() : form.get();
      if (answer.isDecided()) {
        return answer;
      }
    }
    return Answer.undecided();
  }

  private boolean holdsByLinearisation(Term named) {
    return Stream.of(Dose.PLAIN, Dose.RICH)
        .map(dose -> asked.withLemmas(PosedQuery.withInstances(named), dose))
        .distinct()
        .takeWhile(formula -> Difficulty.of(formula).nonLinear())
        .anyMatch(
            formula ->
                asked
                    .linearly(formula, PosedQuery.PATIENCE, model -> Optional.empty())
                    .impossible());
  }

  /**
   * A turn of a loop has two permutations. Through more, as calls make them, facts get only by the
   * extra laws, and the plain form would use up its slice to find that out.
   */
  private boolean holdsAcrossPermutations(Term named) {
    return named.subterms().stream()
                .filter(term -> term.is(Kind.APPLY) && term.name().equals("permutation"))
                .count()
            > 2
        && asked
            .solver()
            .rulesOut(
                asked.withLemmas(PosedQuery.withInstances(named), Dose.RICH),
                asked.budget().within(asked.slice().times(0.25)));
  }

  /**
   * A quotient such as {@code n(n + 1) / 2} leaves no remainder. Once that is proved, the rest is
   * algebra.
   */
  private boolean holdsWithExactQuotients(Term named) {
    Map<Term, Term> names = new HashMap<>();
    List<Term> equations = new ArrayList<>(List.of(named));
    for (Term quotient : named.subterms()) {
      if (quotient.is(Kind.DIVIDE)
          && quotient.isClosed()
          && quotient.argument(1).is(Kind.NUMERAL)
          && quotient.argument(1).number().signum() > 0
          && quotient.argument(0).degree() > 1
          && names.size() < MAX_QUOTIENTS) {
        if (!leavesNoRemainder(quotient)) {
          return false;
        }
        Term name = terms.constant("quotient#" + quotient.id(), Type.INTEGER);
        names.put(quotient, name);
        equations.add(name.times(quotient.argument(1)).equalTo(quotient.argument(0)));
      }
    }
    return !names.isEmpty()
        && asked
            .ask(
                Rewriting.substitute(terms.and(equations), names),
                Mode.STEADY,
                asked.slice().times(PosedQuery.STEADY_PART),
                model -> true)
            .impossible();
  }

  private boolean leavesNoRemainder(Term quotient) {
    Term inexact =
        Arithmetic.mod(quotient.argument(0), quotient.argument(1)).equalTo(terms.number(0)).not();
    Term formula = asked.withLemmas(inexact, Dose.RICH);
    return asked
        .solver()
        .rulesOut(formula, asked.budget().within(asked.slice().times(PosedQuery.STEADY_PART)));
  }

  /** The first of the forms that has no model, or else the plainest. */
  Term withEnoughLemmas() {
    Term named = Quantifiers.nameWitnesses(asked.query().formula());
    Term plain = asked.withLemmas(named, Dose.PLAIN);
    Predicate<Term> hasModel =
        form ->
            asked
                .solver()
                .check(form, Mode.INCREMENTAL, asked.budget().within(asked.slice()), model -> true)
                .witness()
                .isPresent();
    if (plain.equals(named) || !hasModel.test(plain)) {
      return plain;
    }
    return Stream.of(
            asked.withLemmas(PosedQuery.withInstances(named), Dose.RICH),
            asked.withLemmas(named, Dose.DEEP))
        .filter(hasModel.negate())
        .findFirst()
        .orElse(plain);
  }

  /** Where the usual arithmetic may stall, it is asked only what the steady one leaves open. */
  private Answer<T> steadily(Term subject, Dose dose) {
    return asked.mayStall(subject)
        ? models.attempt(subject, dose, Mode.STEADY)
        : Answer.undecided();
  }

  /** One try, with no use for a model. */
  boolean isPlainlyImpossible(Term formula) {
    Term prepared = asked.withLemmas(Quantifiers.nameWitnesses(formula), Dose.PLAIN);
    return asked.solver().rulesOut(prepared, asked.budget().within(asked.slice()));
  }
}
