package hoare.verifier.kernel.proving;

import hoare.parser.tree.Sort;
import hoare.semantics.Value;
import hoare.semantics.evaluation.StartStates;
import hoare.syntax.IntRange;
import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.encoding.Lemmas;
import hoare.verifier.kernel.encoding.Theory;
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
import hoare.verifier.kernel.smt.Model;
import hoare.verifier.kernel.smt.Solver;
import hoare.verifier.kernel.smt.Solver.Mode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Puts one query to the solver in several forms, each with a slice of the budget, until one is
 * decided. No single form suits all goals: more lemmas prove more, and slow the solver down.
 */
final class Portfolio<T> {
  private static final int POINTS = 12;
  private static final int SMALL_BITS = 7;
  private static final int MANY_LAWS = 300;
  private static final int PATIENCE = 6;
  private static final int SMALL_FACTOR = 5;
  private static final int REFINEMENTS = 10;
  private static final int MAX_QUOTIENTS = 6;

  /** Of a slice. The steady arithmetic succeeds soon or not at all. */
  private static final double STEADY_PART = 0.15;

  private static final int[] SMALL_BOUNDS = {2, 5, 12};
  private static final int[][] READABLE_RANGES = {{0, 4}, {-4, 4}, {-50, 50}};

  /** How many lemmas a form gets; see {@link Lemmas#add}. */
  private enum Dose {
    VALUES(0, false),
    PLAIN(1, false),
    WIDE(1, true),
    RICH(2, true),
    DEEP(4, false);

    private final int depth;
    private final boolean extra;

    Dose(int depth, boolean extra) {
      this.depth = depth;
      this.extra = extra;
    }
  }

  private record Reading(Optional<Map<String, Value>> values, Term corrections) {}

  private final Theory theory;
  private final TermFactory terms;
  private final Solver solver;
  private final Query<T> query;
  private final Allowance slice;
  private final Budget budget;

  /** Each formula with its mode. */
  private final Set<List<Object>> tried = new HashSet<>();

  Portfolio(Theory theory, Solver solver, Query<T> query, Allowance slice, Budget budget) {
    this.theory = theory;
    this.solver = solver;
    this.query = query;
    this.slice = slice;
    this.budget = budget;
    terms = theory.terms();
  }

  Answer<T> solve() {
    if (Abstraction.nearTheTop(query.formula()).filter(this::isPlainlyImpossible).isPresent()) {
      return Answer.unsatisfiable();
    }
    Term named = Abstraction.nameChoices(Quantifiers.nameWitnesses(query.formula()));
    List<Supplier<Answer<T>>> forms =
        List.of(
            () -> holdsWithoutProducts(named) ? Answer.unsatisfiable() : Answer.undecided(),
            () -> holdsByLinearisation(named) ? Answer.unsatisfiable() : Answer.undecided(),
            () -> holdsAcrossPermutations(named) ? Answer.unsatisfiable() : Answer.undecided(),
            () -> steadily(named, Dose.PLAIN),
            () -> holdsWithExactQuotients(named) ? Answer.unsatisfiable() : Answer.undecided(),
            () -> steadily(withInstances(named), Dose.RICH),
            () -> attempt(named, Dose.PLAIN, Mode.INCREMENTAL),
            () -> attempt(withInstances(named), Dose.RICH, Mode.INCREMENTAL),
            () ->
                named.hasQuantifier()
                    ? Answer.undecided()
                    : attempt(named, Dose.PLAIN, Mode.ONE_SHOT),
            () -> smallModel(named),
            () -> attempt(named, Dose.PLAIN, Mode.ONE_SHOT),
            () -> attempt(named, Dose.VALUES, Mode.ONE_SHOT),
            () -> attempt(withInstances(named), Dose.WIDE, Mode.ONE_SHOT),
            () -> attempt(named, Dose.DEEP, Mode.INCREMENTAL),
            () -> attempt(withInstances(named), Dose.RICH, Mode.STEADY),
            () -> refine(named, withLemmas(named, Dose.PLAIN)));
    for (Supplier<Answer<T>> form : forms) {
      Answer<T> answer = budget.isSpent() ? Answer.undecided() : form.get();
      if (answer.isDecided()) {
        return answer;
      }
    }
    return Answer.undecided();
  }

  /**
   * The first forms only, and any model as it comes. {@code glimpse} sees each model, confirmed or
   * not.
   */
  Answer<T> probe(Daring daring, Consumer<Model> glimpse) {
    Term named = Quantifiers.nameWitnesses(query.formula());
    if (holdsWithoutProducts(named)) {
      return Answer.unsatisfiable();
    }
    Term basic = withLemmas(named, Dose.PLAIN);
    boolean nonLinear = Difficulty.of(basic).nonLinear();
    // Such a formula gets many models, and a power of large numbers is slow to confirm.
    boolean onlySmall = nonLinear && !Lemmas.arguments(named).isEmpty();
    Function<Model, Optional<T>> confirm =
        model -> {
          glimpse.accept(model);
          return ModelReader.read(model, basic, query.unknowns().get())
              .filter(values -> !onlySmall || !hasLargeNumber(values))
              .flatMap(query.confirm());
        };
    if (nonLinear) {
      Answer<T> answer = probeLinearly(named, daring == Daring.BRIEF, confirm);
      return answer.isDecided() || daring != Daring.BOLD
          ? answer
          : flat(warily(basic, 0.125, confirm));
    }
    // Linear arithmetic is decided sooner or later, and a group of candidates depends on it.
    boolean easy = basic.equals(named) && !named.hasQuantifier();
    boolean stalls = mayStall(basic);
    Answer<Optional<T>> first =
        stalls
            ? warily(basic, easy ? 0.5 : 0.125, confirm)
            : ask(basic, Mode.INCREMENTAL, slice.times(easy ? 4 : 1), confirm);
    if (!easy && !stalls && !first.isDecided()) {
      first = ask(basic, Mode.ONE_SHOT, slice, confirm);
    }
    if (flat(first).isDecided() || easy) {
      return flat(first);
    }
    Term more = withLemmas(withInstances(named), Dose.RICH);
    if (more.equals(basic)) {
      return Answer.undecided();
    }
    return flat(
        stalls ? warily(more, 0.125, confirm) : ask(more, Mode.INCREMENTAL, slice, confirm));
  }

  private static <T> Answer<T> flat(Answer<Optional<T>> answer) {
    return new Answer<>(answer.impossible(), answer.witness().flatMap(found -> found));
  }

  private Answer<T> probeLinearly(Term named, boolean brief, Function<Model, Optional<T>> confirm) {
    Term plain = withLemmas(withInstances(named), Dose.PLAIN);
    // Laws are mostly about other candidates than the one in question.
    if (plain.subterms().size() > MANY_LAWS + named.subterms().size()
        && linearly(named, 1, model -> Optional.empty()).impossible()) {
      return Answer.unsatisfiable();
    }
    Answer<T> answer = linearly(plain, brief ? 2 : PATIENCE, confirm);
    if (answer.isDecided() || brief) {
      return answer;
    }
    Optional<T> small =
        Abstraction.withSmallFactors(plain, -2, SMALL_FACTOR)
            .flatMap(
                formula ->
                    flat(ask(formula, Mode.INCREMENTAL, slice.times(0.1), confirm)).witness());
    Term rich = withLemmas(withInstances(named), Dose.RICH);
    return small.isPresent() || rich.equals(plain)
        ? new Answer<>(false, small)
        : linearly(rich, 1, confirm);
  }

  private Answer<T> linearly(Term formula, int patience, Function<Model, Optional<T>> confirm) {
    return Linearisation.solve(formula, patience, solver, confirm, budget.within(slice.times(0.5)));
  }

  private boolean holdsByLinearisation(Term named) {
    return Stream.of(Dose.PLAIN, Dose.RICH)
        .map(dose -> withLemmas(withInstances(named), dose))
        .distinct()
        .takeWhile(formula -> Difficulty.of(formula).nonLinear())
        .anyMatch(formula -> linearly(formula, PATIENCE, model -> Optional.empty()).impossible());
  }

  private boolean mayStall(Term formula) {
    return solver.isZ3() && Difficulty.of(formula).mayStall();
  }

  /** The steady arithmetic with a part of the slice, and then the usual one with half. */
  private <R> Answer<R> warily(Term formula, double part, Function<Model, R> reader) {
    Answer<R> steady = ask(formula, Mode.STEADY, slice.times(part), reader);
    return steady.isDecided() ? steady : ask(formula, Mode.INCREMENTAL, slice.times(0.5), reader);
  }

  private <R> Answer<R> ask(Term formula, Mode mode, Allowance amount, Function<Model, R> reader) {
    return solver.check(formula, mode, budget.within(amount), reader);
  }

  private Answer<Reading> ask(Term formula, Mode mode, Allowance amount) {
    return ask(terms.truth(true), formula, mode, budget.within(amount));
  }

  /** Under a quantifier, products are at their worst. Without one, the solver usually copes. */
  private boolean holdsWithoutProducts(Term named) {
    return named.hasQuantifier()
        && Abstraction.withoutProducts(named).isPresent()
        && Abstraction.withoutProducts(withLemmas(named, Dose.PLAIN))
            .filter(formula -> solver.rulesOut(formula, budget.within(slice.times(0.5))))
            .isPresent();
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
        && solver.rulesOut(
            withLemmas(withInstances(named), Dose.RICH), budget.within(slice.times(0.25)));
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
        && ask(
                Rewriting.substitute(terms.and(equations), names),
                Mode.STEADY,
                slice.times(STEADY_PART))
            .impossible();
  }

  private boolean leavesNoRemainder(Term quotient) {
    Term inexact =
        Arithmetic.mod(quotient.argument(0), quotient.argument(1)).equalTo(terms.number(0)).not();
    Term formula = withLemmas(inexact, Dose.RICH);
    return solver.rulesOut(formula, budget.within(slice.times(STEADY_PART)));
  }

  /** The first of the forms that has no model, or else the plainest. */
  Term withEnoughLemmas() {
    Term named = Quantifiers.nameWitnesses(query.formula());
    Term plain = withLemmas(named, Dose.PLAIN);
    Predicate<Term> hasModel =
        form ->
            solver
                .check(form, Mode.INCREMENTAL, budget.within(slice), model -> true)
                .witness()
                .isPresent();
    if (plain.equals(named) || !hasModel.test(plain)) {
      return plain;
    }
    return Stream.of(withLemmas(withInstances(named), Dose.RICH), withLemmas(named, Dose.DEEP))
        .filter(hasModel.negate())
        .findFirst()
        .orElse(plain);
  }

  /** Where the usual arithmetic may stall, it is asked only what the steady one leaves open. */
  private Answer<T> steadily(Term subject, Dose dose) {
    return mayStall(subject) ? attempt(subject, dose, Mode.STEADY) : Answer.undecided();
  }

  private Term withLemmas(Term formula, Dose dose) {
    return Lemmas.add(theory, formula, dose.depth, dose.extra);
  }

  private static Term withInstances(Term named) {
    return Quantifiers.addInstances(named, Quantifiers.pointsOfInterest(named, POINTS));
  }

  /** One try, with no use for a model. */
  boolean isPlainlyImpossible(Term formula) {
    Term prepared = withLemmas(Quantifiers.nameWitnesses(formula), Dose.PLAIN);
    return solver.rulesOut(prepared, budget.within(slice));
  }

  private Answer<T> attempt(Term subject, Dose dose, Mode mode) {
    Term formula = withLemmas(subject, dose);
    if (!tried.add(List.of(formula, mode))) {
      return Answer.undecided();
    }
    Answer<Reading> answer =
        ask(formula, mode, mode == Mode.STEADY ? slice.times(STEADY_PART) : slice);
    return answer.impossible() ? Answer.unsatisfiable() : confirmed(answer, formula, mode);
  }

  private Answer<Reading> ask(Term toCorrect, Term formula, Mode mode, Budget until) {
    return solver.check(
        formula,
        mode,
        until,
        model ->
            new Reading(
                ModelReader.read(model, formula, query.unknowns().get()),
                Lemmas.valuesAt(toCorrect, model::number)));
  }

  private Optional<T> confirm(Answer<Reading> answer) {
    return answer.witness().flatMap(Reading::values).flatMap(query.confirm());
  }

  /** The solver's first model often has large numbers where small ones would do. */
  private Answer<T> confirmed(Answer<Reading> answer, Term formula, Mode mode) {
    // A quantifier over a large range is slow to confirm, so such a model is the last resort.
    boolean large =
        answer.witness().flatMap(Reading::values).filter(Portfolio::hasLargeNumber).isPresent();
    Optional<T> found =
        large
            ? smaller(formula, mode).or(() -> confirm(answer))
            : confirm(answer).map(first -> smaller(formula, mode).orElse(first));
    return new Answer<>(false, found);
  }

  private static boolean hasLargeNumber(Map<String, Value> values) {
    return values.values().stream()
        .anyMatch(value -> !StartStates.fits(value, new IntRange(SMALL_BITS)));
  }

  private Optional<T> smaller(Term formula, Mode mode) {
    List<Term> sizes = sizes(true);
    Budget until = budget.within(Allowance.GLANCE);
    return Arrays.stream(READABLE_RANGES)
        .filter(range -> !sizes.isEmpty())
        .map(range -> formula.and(within(sizes, range[0], range[1])))
        .flatMap(small -> confirm(ask(terms.truth(true), small, mode, until)).stream())
        .findFirst();
  }

  /** The lengths among the unknowns, and perhaps the numbers. */
  private List<Term> sizes(boolean numbers) {
    return query.unknowns().get().values().stream()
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
  private Answer<T> smallModel(Term named) {
    List<Term> extents = new ArrayList<>(Quantifiers.limits(query.formula()));
    extents.addAll(Lemmas.arguments(named));
    extents.addAll(sizes(extents.isEmpty()));
    Budget until = budget.within(slice.times(2));
    for (int i = 0; i < SMALL_BOUNDS.length && !until.isSpent(); i++) {
      int bound = SMALL_BOUNDS[i];
      List<Term> window = new ArrayList<>(Quantifiers.pointsOfInterest(named, POINTS / 2));
      IntStream.rangeClosed(-1, bound + 1).mapToObj(terms::number).forEach(window::add);
      Term finite = Quantifiers.onlyInstances(named, window);
      Term formula = Quantifiers.onlyInstances(withLemmas(finite, Dose.PLAIN), window);
      Answer<T> answer = refine(finite, formula.and(within(extents, -bound, bound)));
      if (answer.witness().isPresent()) {
        return answer;
      }
    }
    return Answer.undecided();
  }

  /** While the model is wrong about a function, tells the solver its true value there. */
  private Answer<T> refine(Term subject, Term start) {
    Budget until = budget.within(slice);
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
      formula = formula.and(withLemmas(correction.get(), Dose.VALUES));
    }
    return Answer.undecided();
  }
}
