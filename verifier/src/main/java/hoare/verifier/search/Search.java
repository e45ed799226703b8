package hoare.verifier.search;

import hoare.semantics.evaluation.World;
import hoare.syntax.Annotations;
import hoare.syntax.Clauses;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.ConditionList;
import hoare.verifier.kernel.Kernel;
import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.encoding.Hypotheses;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.proving.Failure;
import hoare.verifier.kernel.proving.Prover;
import hoare.verifier.kernel.proving.Query;
import hoare.verifier.kernel.proving.Walk;
import hoare.verifier.kernel.smt.Answer;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Looks for one kind of run of one program, with the solver's help. */
public final class Search {
  private static final int FIRST_TESTS = 300;
  private static final int MORE_TESTS = 1_500;
  private static final int FEW_TURNS = 8;
  private static final int MAX_UNROLLED = 3_000;

  private final Program program;
  private final Prover prover;
  private final Target target;
  private final Replayer replayer;
  private final Testing testing;
  private final Set<Candidate> tried = new HashSet<>();
  private int turns = 1;
  private long lastPrice;

  public Search(Program program, Prover prover, Target target) {
    this.program = program;
    this.prover = prover;
    this.target = target;
    replayer = new Replayer(budget -> prover.world(program, budget), target);
    testing = new Testing(replayer);
  }

  /** For a run that stops at the head of the set's loop, in a state of the set. */
  public static Search into(Kernel.RecurrentSet set, Program bare, Prover prover) {
    Expr outside = Expr.Apply.of(Operator.NOT, set.formula());
    Clauses watched = new Clauses(set.loop().id(), List.of(outside), List.of());
    return new Search(
        Annotations.NONE.plus(List.of(watched)).addTo(bare),
        prover,
        Target.entering(set.loop(), outside));
  }

  /** Tries the runs that the failures suggest, and the first tests. */
  public Optional<Breach> briefly(List<Failure> failures, Budget budget) {
    World world = replayer.world(budget.within(Allowance.SEARCH));
    return failures.stream()
        .flatMap(failure -> Candidate.suggestedBy(program, failure))
        .filter(tried::add)
        .flatMap(candidate -> replayer.replay(world, candidate, Replayer.SHORT_RUN).stream())
        .findFirst()
        .or(() -> testing.upTo(FIRST_TESTS, budget.within(Allowance.TRY)))
        .map(found -> replayer.presentable(found, budget));
  }

  /**
   * Also tests more, asks the solver for a run of up to so many turns, and lets long runs go on.
   */
  public Optional<Breach> thoroughly(List<Failure> failures, int maxTurns, Budget budget) {
    return briefly(failures, budget)
        .or(
            () ->
                testing
                    .upTo(MORE_TESTS, budget.part(0.25))
                    .or(() -> byUnrolling(maxTurns, budget.part(2 / 3.0)))
                    .or(() -> replayer.patiently(budget))
                    .map(found -> replayer.presentable(found, budget)));
  }

  /** Tries this run first. */
  public Optional<Breach> from(Candidate candidate, int maxTurns, Budget budget) {
    return replayer
        .replay(replayer.world(budget), candidate, 10L * Replayer.SHORT_RUN)
        .map(found -> replayer.presentable(found, budget))
        .or(() -> thoroughly(List.of(), maxTurns, budget));
  }

  /** All the tests that need no solver. */
  public Optional<Breach> byTesting(Budget budget) {
    return testing.upTo(Testing.TRIES, budget).map(found -> replayer.presentable(found, budget));
  }

  /** Also lets the runs go on that were cut short. */
  public Optional<Breach> patiently(List<Failure> failures, Budget budget) {
    return briefly(failures, budget)
        .or(() -> replayer.patiently(budget).map(found -> replayer.presentable(found, budget)));
  }

  private Optional<Breach> byUnrolling(int maxTurns, Budget budget) {
    World world = replayer.world(budget);
    boolean loops = !Trees.loops(program.body()).isEmpty();
    while (!budget.isSpent()
        && (turns == 1
            || (loops
                && turns <= maxTurns
                && Unrolling.size(program.body(), turns) < MAX_UNROLLED))) {
      long before = budget.spent();
      Query<Breach> query = runOfSoManyTurns(world);
      long price = Math.max(1, budget.spent() - before);
      // Where a long formula resists its first forms, the others only stall on its large numbers.
      boolean isLong = turns > FEW_TURNS;
      Answer<Breach> answer =
          isLong
              ? prover.probe(query, Allowance.TRY, false, budget)
              : prover.solve(query, 0, budget);
      if (answer.witness().isPresent() || (!answer.isDecided() && (isLong || budget.isSpent()))) {
        return answer.witness();
      }
      // A formula cannot be given up half made, and twice the turns may square its growth.
      double growth = lastPrice == 0 ? 1 : (double) price / lastPrice;
      budget.demand(price * growth * growth);
      lastPrice = price;
      turns += turns < 4 ? 1 : turns;
    }
    return Optional.empty();
  }

  private Query<Breach> runOfSoManyTurns(World world) {
    ConditionList conditions = prover.conditions(Unrolling.of(program, turns, target), false);
    Hypotheses hypotheses = new Hypotheses(prover.theory());
    List<Term> failures =
        conditions.all().stream().filter(target.conditions()).map(hypotheses::failure).toList();
    return new Query<>(
        prover.theory().terms().or(failures),
        () -> hypotheses.unknowns(conditions.atEnd()),
        values ->
            replayer.replay(
                world,
                Candidate.of(
                    program, values, new Walk(world, conditions.atEnd(), values).choices()),
                Replayer.LONG_RUN));
  }
}
