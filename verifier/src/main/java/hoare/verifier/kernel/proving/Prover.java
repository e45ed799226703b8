package hoare.verifier.kernel.proving;

import hoare.semantics.evaluation.World;
import hoare.syntax.Content;
import hoare.syntax.IntRange;
import hoare.syntax.Program;
import hoare.verifier.kernel.encoding.Theory;
import hoare.verifier.kernel.logic.Abstraction;
import hoare.verifier.kernel.logic.Kind;
import hoare.verifier.kernel.logic.Quantifiers;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.smt.Answer;
import hoare.verifier.kernel.smt.Backend;
import hoare.verifier.kernel.smt.Solver;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The solver, set up for one item. For one thread. */
public final class Prover implements AutoCloseable {
  public static final int MAX_EFFORT = 12;

  private static final Duration FIRST_SLICE = Duration.ofMillis(250);
  private static final Duration PROBE = Duration.ofMillis(120);
  private static final Duration GLANCE = Duration.ofMillis(100);

  private final Theory theory;
  private final Optional<IntRange> range;
  private final Solver solver;
  private final Set<Term> impossible = new HashSet<>();
  private final Map<Term, Boolean> decided = new HashMap<>();

  public Prover(Content item, Optional<IntRange> range, Backend backend) {
    solver = new Solver(backend);
    theory = new Theory(item);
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
  public World world(Program program, Deadline deadline) {
    return new World(
        program,
        range,
        (formula, values) -> decide(theory.closed(formula, values), deadline),
        deadline::isOver);
  }

  /** The time for one try. Each step of {@code effort}, from 0, makes it three times as long. */
  static Duration slice(int effort) {
    return FIRST_SLICE.multipliedBy((long) Math.pow(3, effort));
  }

  public <T> Answer<T> solve(Query<T> query, int effort, Deadline deadline) {
    return remembering(
        query, new Portfolio<>(theory, solver, query, slice(effort), deadline)::solve);
  }

  /** Only the likeliest forms, briefly: for the many questions of inference. */
  <T> Answer<T> probe(Query<T> query, Deadline deadline) {
    return remembering(query, new Portfolio<>(theory, solver, query, PROBE, deadline)::probe);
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
  boolean rulesOut(Term formula, Deadline deadline) {
    return solve(Query.of(formula), 0, deadline).impossible();
  }

  /** The same, in one short try: for questions whose answer only adds a warning. */
  boolean rulesOutAtAGlance(Term formula, Deadline deadline) {
    Portfolio<?> glance = new Portfolio<>(theory, solver, Query.of(formula), GLANCE, deadline);
    return Abstraction.withTrivialProducts(formula).map(glance::isPlainlyImpossible).orElse(true)
        && glance.isPlainlyImpossible(formula);
  }

  /**
   * The formula as another solver should get it: with enough lemmas that it has no false model, if
   * so many can be found.
   */
  public Term withLemmas(Term formula, Deadline deadline) {
    return new Portfolio<>(theory, solver, Query.of(formula), FIRST_SLICE, deadline)
        .withEnoughLemmas();
  }

  private Optional<Boolean> decide(Term closed, Deadline deadline) {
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
                    formula,
                    Solver.Mode.ONE_SHOT,
                    deadline.within(FIRST_SLICE).remaining(),
                    model -> true)
                : solve(new Query<>(formula, Map::of, values -> Optional.empty()), 0, deadline);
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
