package hoare.verifier.kernel.proving;

import hoare.parser.tree.Sort;
import hoare.semantics.Value;
import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.encoding.Lemmas;
import hoare.verifier.kernel.logic.Kind;
import hoare.verifier.kernel.logic.Quantifiers;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.kernel.smt.Answer;
import hoare.verifier.kernel.smt.Solver.Mode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Asks for models of a query's forms, and gives only those that are confirmed: small ones first.
 */
final class ConfirmedModels<T> {
  private static final int REFINEMENTS = 10;
  private static final int[] SMALL_BOUNDS = {2, 5, 12};
  private static final int[][] READABLE_RANGES = {{0, 4}, {-4, 4}, {-50, 50}};

  private final PosedQuery<T> asked;
  private final TermFactory terms;

  /** Each formula with its mode. */
  private final Set<List<Object>> tried = new HashSet<>();

  ConfirmedModels(PosedQuery<T> asked) {
    this.asked = asked;
    terms = asked.theory().terms();
  }

  private record Reading(Optional<Map<String, Value>> values, Term corrections) {}

  Answer<T> attempt(Term subject, Dose dose, Mode mode) {
    Term formula = asked.withLemmas(subject, dose);
    if (!tried.add(List.of(formula, mode))) {
      return Answer.undecided();
    }
    Answer<Reading> answer =
        ask(
            terms.truth(true),
            formula,
            mode,
            asked
                .budget()
                .within(
                    mode == Mode.STEADY
                        ? asked.slice().times(PosedQuery.STEADY_PART)
                        : asked.slice()));
    return answer.impossible() ? Answer.unsatisfiable() : confirmed(answer, formula, mode);
  }

  private Answer<Reading> ask(Term toCorrect, Term formula, Mode mode, Budget until) {
    return asked
        .solver()
        .check(
            formula,
            mode,
            until,
            model ->
                new Reading(
                    ModelReader.read(model, formula, asked.query().unknowns().get()),
                    Lemmas.valuesAt(toCorrect, model::number)));
  }

  private Optional<T> confirm(Answer<Reading> answer) {
    return answer.witness().flatMap(Reading::values).flatMap(asked.query().confirm());
  }

  /** The solver's first model often has large numbers where small ones would do. */
  private Answer<T> confirmed(Answer<Reading> answer, Term formula, Mode mode) {
    // A quantifier over a large range is slow to confirm, so such a model is the last resort.
    boolean large =
        answer.witness().flatMap(Reading::values).filter(PosedQuery::hasLargeNumber).isPresent();
    Optional<T> found =
        large
            ? smaller(formula, mode).or(() -> confirm(answer))
            : confirm(answer).map(first -> smaller(formula, mode).orElse(first));
    return new Answer<>(false, found);
  }

  private Optional<T> smaller(Term formula, Mode mode) {
    List<Term> sizes = sizes(true);
    Budget until = asked.budget().within(Allowance.GLANCE);
    return Arrays.stream(READABLE_RANGES)
        .filter(range -> !sizes.isEmpty())
        .map(range -> formula.and(within(sizes, range[0], range[1])))
        .flatMap(small -> confirm(ask(terms.truth(true), small, mode, until)).stream())
        .findFirst();
  }

  /** The lengths among the unknowns, and perhaps the numbers. */
  private List<Term> sizes(boolean numbers) {
    return asked.query().unknowns().get().values().stream()
        .filter(unknown -> unknown.hasLength() || (numbers && unknown.sort() == Sort.NUMBER))
        .map(unknown -> unknown.hasLength() ? unknown.length() : unknown.term())
        .toList();
  }

  private Term within(List<Term> numbers, int least, int most) {
    return terms.and(
        numbers.stream()
            .filter(number -> !number.is(Kind.NUMERAL))
            .map(number -> number.between(terms.number(least), terms.number(most)))
            .toList());
  }

  /** Where quantifiers and recursions are short, they can be written out in full. */
  Answer<T> smallModel(Term named) {
    List<Term> extents = new ArrayList<>(Quantifiers.limits(asked.query().formula()));
    extents.addAll(Lemmas.arguments(named));
    extents.addAll(sizes(extents.isEmpty()));
    Budget until = asked.budget().within(asked.slice().times(2));
    for (int i = 0; i < SMALL_BOUNDS.length && !until.isSpent(); i++) {
      int bound = SMALL_BOUNDS[i];
      List<Term> window =
          new ArrayList<>(Quantifiers.pointsOfInterest(named, PosedQuery.POINTS / 2));
      IntStream.rangeClosed(-1, bound + 1).mapToObj(terms::number).forEach(window::add);
      Term finite = Quantifiers.onlyInstances(named, window);
      Term formula = Quantifiers.onlyInstances(asked.withLemmas(finite, Dose.PLAIN), window);
      Answer<T> answer = refine(finite, formula.and(within(extents, -bound, bound)));
      if (answer.witness().isPresent()) {
        return answer;
      }
    }
    return Answer.undecided();
  }

  /** While the model is wrong about a function, tells the solver its true value there. */
  Answer<T> refine(Term subject, Term start) {
    Budget until = asked.budget().within(asked.slice());
    Set<Term> corrections = new HashSet<>(List.of(terms.truth(true)));
    Term formula = start;
    for (int round = 0;
        round < REFINEMENTS && tried.add(List.of(formula.and(subject), Mode.INCREMENTAL));
        round++) {
      Answer<Reading> answer = ask(subject, formula, Mode.INCREMENTAL, until);
      Answer<T> result =
          answer.impossible()
              ? Answer.unsatisfiable()
              : confirmed(answer, formula, Mode.INCREMENTAL);
      Optional<Term> correction =
          answer.witness().map(Reading::corrections).filter(corrections::add);
      if (result.isDecided() || correction.isEmpty()) {
        return result;
      }
      formula = formula.and(asked.withLemmas(correction.get(), Dose.VALUES));
    }
    return Answer.undecided();
  }
}
