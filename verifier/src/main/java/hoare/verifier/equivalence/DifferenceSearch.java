package hoare.verifier.equivalence;

import hoare.semantics.Value;
import hoare.semantics.evaluation.Run;
import hoare.semantics.evaluation.StartStates;
import hoare.semantics.evaluation.World;
import hoare.syntax.Annotations;
import hoare.syntax.Bare;
import hoare.syntax.Command;
import hoare.syntax.Equivalence;
import hoare.syntax.Expr;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.verifier.inference.SideAnnotator;
import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.proving.Prover;
import hoare.verifier.kernel.relations.Inclusion;
import hoare.verifier.kernel.relations.Regular;
import hoare.verifier.search.Candidate;
import hoare.verifier.search.Shrinker;
import hoare.verifier.search.Target;
import hoare.verifier.search.TestStates;
import hoare.verifier.search.Unrolling;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for a run of one side whose final state the other side lacks. That it lacks it is shown by
 * following all its runs, or else by a proof. Each call goes on where the last one stopped.
 */
public final class DifferenceSearch {
  private static final int TESTS = 400;
  private static final int SHORT_RUN = 3_000;
  private static final int LONG_RUN = 2_000_000;
  private static final int MAX_UNROLLED = 1_500;
  private static final int MAX_SUSPECTS = 12;

  /**
   * {@code run} is of the left side or the right, and {@code other} is what the other side does.
   */
  public record Found(Map<String, Value> start, boolean onLeft, Run run, FinalStates other) {}

  private final Program both;
  private final Equivalence sides;
  private final Prover prover;

  /** Those in which the other side's runs could not all be followed. */
  private final Deque<Found> suspects = new ArrayDeque<>();

  private int agreements;
  private int turns = 1;

  public DifferenceSearch(Equivalence sides, Prover prover) {
    both = sides.either();
    this.sides = sides;
    this.prover = prover;
  }

  /** From how many start states both sides were followed to the end, and agreed. */
  public int agreements() {
    return agreements;
  }

  private Program side(boolean left) {
    return left ? sides.left() : sides.right();
  }

  private Optional<Found> compare(Candidate candidate, long maxSteps, Budget budget) {
    if (!StartStates.admits(prover.world(both, budget), candidate.start())) {
      return Optional.empty();
    }
    FinalStates left = FinalStates.of(prover.world(sides.left(), budget), candidate, maxSteps);
    FinalStates right = FinalStates.of(prover.world(sides.right(), budget), candidate, maxSteps);
    List<Found> apart =
        Stream.concat(
                left
                    .beyond(right)
                    .map(run -> new Found(candidate.start(), true, run, right))
                    .stream(),
                right
                    .beyond(left)
                    .map(run -> new Found(candidate.start(), false, run, left))
                    .stream())
            .toList();
    agreements += apart.isEmpty() && left.complete() && right.complete() ? 1 : 0;
    apart.stream()
        .filter(found -> !found.other().complete() && suspects.size() < MAX_SUSPECTS)
        .forEach(suspects::add);
    return apart.stream().filter(found -> found.other().complete()).findFirst();
  }

  private Found shrunk(Found found, Budget item) {
    Budget budget = item.reserve(Allowance.SEARCH);
    return Shrinker.shrink(
        new Candidate(found.start(), found.run().choices()),
        found,
        simpler -> compare(simpler, SHORT_RUN, budget),
        budget);
  }

  public Optional<Found> byTesting(Budget budget) {
    TestStates starts = new TestStates(both, prover.range());
    World world = prover.world(both, budget);
    return IntStream.range(0, TESTS)
        .takeWhile(count -> !budget.isSpent())
        .mapToObj(count -> new Candidate(starts.next(count, world), List.of()))
        .distinct()
        .flatMap(candidate -> compare(candidate, SHORT_RUN, budget).stream())
        .findFirst()
        .map(one -> shrunk(one, budget));
  }

  /** Asks the solver for a run of up to so many turns that the other side lacks, even with more. */
  public Optional<Found> bySolving(int maxTurns, Budget budget) {
    World world = prover.world(both, budget);
    for (;
        turns <= maxTurns && !budget.isSpent() && (turns == 1 || isWorthUnrolling());
        turns *= 2) {
      for (boolean left : List.of(true, false)) {
        Optional<Found> found =
            new Inclusion(unrolled(left, turns), unrolled(!left, 2 * turns + 1), both, prover)
                .refute(
                    prover,
                    world,
                    (start, choices) -> suspected(Candidate.of(both, start, choices), budget),
                    left ? budget.half() : budget)
                .flatMap(Function.identity());
        if (found.isPresent()) {
          return found.map(one -> shrunk(one, budget));
        }
      }
    }
    return Optional.empty();
  }

  /** Any model ends the solver's work, since a suspect is as much as it can give. */
  private Optional<Optional<Found>> suspected(Candidate candidate, Budget budget) {
    List<Found> earlier = List.copyOf(suspects);
    suspects.clear();
    Optional<Found> found = compare(candidate, 10L * SHORT_RUN, budget);
    boolean suspect = !suspects.isEmpty();
    suspects.addAll(earlier);
    return found.isPresent() || suspect ? Optional.of(found) : Optional.empty();
  }

  private boolean isWorthUnrolling() {
    return Regular.hasLoop(both.body())
        && Unrolling.size(both.body(), 2 * turns + 1) < MAX_UNROLLED;
  }

  private Command unrolled(boolean left, int count) {
    Command body = Regular.plain(side(left).body());
    int affordable = Unrolling.size(body, count) < MAX_UNROLLED ? count : 1;
    return Unrolling.of(both.with(body), affordable, Target.violation(both)).body();
  }

  /** Gives the other side longer, and then tries to prove that it never ends, or never ends so. */
  public Optional<Found> byExclusion(boolean infer, Budget budget) {
    for (int left = suspects.size(); left > 0 && !budget.isSpent(); left--) {
      Found suspect = suspects.remove();
      Program other = side(!suspect.onLeft());
      Budget share = budget.half();
      FinalStates longer =
          FinalStates.of(
              prover.world(other, share.half()),
              new Candidate(suspect.start(), List.of()),
              Trees.chooses(other.body()) ? LONG_RUN / 40 : LONG_RUN);
      if (new FinalStates(List.of(suspect.run()), false, Optional.empty())
          .beyond(longer)
          .isEmpty()) {
        continue;
      }
      if (longer.complete()) {
        return Optional.of(new Found(suspect.start(), suspect.onLeft(), suspect.run(), longer));
      }
      if (!Trees.chooses(other.body()) && isExcluded(suspect, Expr.Literal.TRUE, infer, share)) {
        return Optional.of(
            new Found(suspect.start(), suspect.onLeft(), suspect.run(), FinalStates.NEVER_ENDS));
      }
      if (isExcluded(
          suspect,
          StateFormula.describing(suspect.run().state(), both.variables(), both.sizedArrays()),
          infer,
          budget.half())) {
        return Optional.of(suspect);
      }
    }
    return Optional.empty();
  }

  /**
   * Whether no run of the other side from the suspect's start ends normally where the formula
   * holds.
   */
  private boolean isExcluded(Found suspect, Expr formula, boolean infer, Budget budget) {
    Program other = side(!suspect.onLeft());
    Program claim =
        other
            .with(Bare.of(Regular.plain(other.body())))
            .between(
                StateFormula.describing(suspect.start(), both.variables(), both.sizedArrays()),
                formula.not());
    return new SideAnnotator(prover, infer)
        .propose(claim, Annotations.NONE, condition -> true, budget)
        .filter(proposed -> new ProofAttempt(proposed.addTo(claim), prover).proveAll(budget))
        .isPresent();
  }
}
