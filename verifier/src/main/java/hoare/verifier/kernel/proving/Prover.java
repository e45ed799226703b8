package hoare.verifier.kernel.proving;

import hoare.semantics.evaluation.Meter;
import hoare.semantics.evaluation.World;
import hoare.syntax.Content;
import hoare.syntax.IntRange;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.ConditionList;
import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.budget.Work;
import hoare.verifier.kernel.encoding.Lemmas;
import hoare.verifier.kernel.encoding.Theory;
import hoare.verifier.kernel.logic.Abstraction;
import hoare.verifier.kernel.logic.Kind;
import hoare.verifier.kernel.logic.Quantifiers;
import hoare.verifier.kernel.logic.Rewriting;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.smt.Answer;
import hoare.verifier.kernel.smt.Backend;
import hoare.verifier.kernel.smt.Model;
import hoare.verifier.kernel.smt.Solver;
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

/** The solver, set up for one item. For one thread. */
public final class Prover implements AutoCloseable {
  public static final int MAX_LEVEL = 12;

  private static final int INSTANCES = 12;

  private final Meter meter;
  private final Theory theory;
  private final Optional<IntRange> range;
  private final Solver solver;
  private final Induction.Guesses inductions;
  private final Set<Term> impossible = new HashSet<>();
  private final Map<Term, Boolean> decided = new HashMap<>();

  public Prover(
      Content item,
      Optional<IntRange> range,
      Backend backend,
      Induction.Guesses inductions,
      Meter meter) {
    this.meter = meter;
    this.inductions = inductions;
    solver = new Solver(backend);
    theory = new Theory(item, meter);
    this.range = range;
  }

  /** Only Z3 has one. */
  public boolean hasHornSolver() {
    return solver.isZ3();
  }

  public Theory theory() {
    return theory;
  }

  public Optional<IntRange> range() {
    return range;
  }

  /** For the interpreter, with this prover to decide the quantifiers that it cannot. */
  public World world(Program program, Budget budget) {
    return new World(
        program,
        range,
        (formula, values) -> decide(theory.closed(formula, values), budget),
        budget);
  }

  /** The work for one form of a question. Each level, from 0, makes it three times as much. */
  static Allowance slice(int level) {
    return Allowance.TRY.times(Math.pow(3, level));
  }

  /** The conditions of a program, for the price of making them. */
  public ConditionList conditions(Program program, boolean complete) {
    meter.count(Work.SYMBOL.steps() * Trees.expressions(program.expressions()).size());
    return complete ? ConditionList.complete(program, range) : ConditionList.of(program, range);
  }

  /** The solver's own answer, without laws or confirmation: for proposers. */
  public <T> Answer<T> model(Term formula, Budget budget, Function<Model, T> reader) {
    return solver.check(formula, Solver.Mode.INCREMENTAL, budget, reader);
  }

  public <T> Answer<T> solve(Query<T> query, int level, Budget budget) {
    return remembering(query, new Portfolio<>(posed(query, slice(level), budget))::solve);
  }

  /** Only the likeliest forms, for one of many questions. */
  public <T> Answer<T> probe(Query<T> query, Allowance slice, boolean bold, Budget budget) {
    return probe(query, slice, bold ? Daring.BOLD : Daring.CAREFUL, model -> {}, budget);
  }

  <T> Answer<T> probe(
      Query<T> query, Allowance slice, Daring daring, Consumer<Model> glimpse, Budget budget) {
    return remembering(
        query, () -> new Probe<>(posed(query, slice, budget)).answer(daring, glimpse));
  }

  private <T> PosedQuery<T> posed(Query<T> query, Allowance slice, Budget budget) {
    return new PosedQuery<>(theory, solver, query, slice, budget);
  }

  private <T> Answer<T> remembering(Query<T> query, Supplier<Answer<T>> solving) {
    if (query.formula().is(false) || impossible.contains(query.formula())) {
      return Answer.unsatisfiable();
    }
    Answer<T> answer = solving.get();
    if (answer.impossible()) {
      impossible.add(query.formula());
    }
    return answer;
  }

  /** Whether the formula is shown to have no model. It gives up at the first model, true or not. */
  boolean rulesOut(Term formula, Budget budget) {
    return solve(Query.of(formula), 0, budget).impossible();
  }

  /** The same, with an induction hypothesis. */
  boolean rulesOutByInduction(Term formula, Budget budget) {
    // A witness's own name stands for its quantifier everywhere, so induction may not move it.
    Set<Term> known = new HashSet<>(formula.subterms());
    Term witnessed = Quantifiers.nameWitnesses(formula);
    Map<Term, Term> own = new HashMap<>();
    witnessed.subterms().stream()
        .filter(term -> term.isConstant() && !known.contains(term))
        .forEach(witness -> own.put(witness, theory.terms().fresh("least", witness.type())));
    Term named = Rewriting.substitute(witnessed, own);
    List<Query<Boolean>> queries =
        inductions.of(named).stream()
            .map(
                induction ->
                    new Query<Boolean>(
                        induction.applyTo(named), Map::of, values -> Optional.empty()))
            .toList();
    // A wrong guess takes all that it is given, so each first gets a glance.
    return queries.stream()
            .map(query -> Quantifiers.nameWitnesses(query.formula()))
            .filter(step -> step.hasQuantifier() && Lemmas.arguments(step).isEmpty())
            .map(
                step ->
                    Quantifiers.onlyInstances(step, Quantifiers.pointsOfInterest(step, INSTANCES)))
            .anyMatch(
                step ->
                    !budget.isSpent()
                        && probe(Query.of(step), Allowance.GLANCE, true, budget).impossible())
        || queries.stream()
            .anyMatch(
                query ->
                    !budget.isSpent() && probe(query, Allowance.GLANCE, true, budget).impossible())
        || queries.stream()
            .anyMatch(
                query ->
                    !budget.isSpent()
                        && solve(query, 0, budget.within(Allowance.TRY)).impossible());
  }

  /**
   * The same, from the latest premise or else from the last few. A long row asks the same many
   * times.
   */
  boolean rulesOutNearby(Term formula, Budget budget) {
    Predicate<Term> plainly =
        near ->
            impossible.contains(near) || (rulesOutAtAGlance(near, budget) && impossible.add(near));
    return plainly.test(Abstraction.anonymous(Abstraction.nearTheTop(formula, 2).orElse(formula)))
        || Abstraction.nearTheTop(formula).map(Abstraction::anonymous).filter(plainly).isPresent();
  }

  /** Whether none of the formulas has a model, by linear arithmetic alone. */
  boolean rulesOutIfEasy(List<Term> formulas, Budget budget) {
    return solver.rulesOutIfEasy(theory.terms().or(formulas), budget);
  }

  /** Like {@link #rulesOut}, in one short try: for questions whose answer only adds a warning. */
  boolean rulesOutAtAGlance(Term formula, Budget budget) {
    Portfolio<?> glance = new Portfolio<>(posed(Query.of(formula), Allowance.GLANCE, budget));
    return Abstraction.withSmallFactors(formula, 0, 1).map(glance::isPlainlyImpossible).orElse(true)
        && glance.isPlainlyImpossible(formula);
  }

  /**
   * The formula as another solver should get it: with enough lemmas that it has no false model, if
   * so many can be found.
   */
  public Term withLemmas(Term formula, Budget budget) {
    return new Portfolio<>(posed(Query.of(formula), Allowance.TRY, budget)).withEnoughLemmas();
  }

  private Optional<Boolean> decide(Term closed, Budget budget) {
    if (!decided.containsKey(closed)) {
      // With no symbol to interpret, any model shows the formula true.
      boolean exact =
          solver.isZ3() && closed.subterms().stream().noneMatch(term -> term.is(Kind.APPLY));
      boolean easier = !Quantifiers.nameWitnesses(closed).hasQuantifier();
      for (boolean guess : List.of(easier, !easier)) {
        Term formula = guess ? closed : closed.not();
        Answer<Boolean> answer =
            exact
                ? solver.check(
                    formula, Solver.Mode.ONE_SHOT, budget.within(Allowance.TRY), model -> true)
                : solve(new Query<>(formula, Map::of, values -> Optional.empty()), 0, budget);
        if (answer.isDecided()) {
          decided.put(closed, guess != answer.impossible());
          break;
        }
      }
    }
    return Optional.ofNullable(decided.get(closed));
  }

  @Override
  public void close() {
    solver.close();
  }
}
