package hoare.verifier.kernel;

import hoare.syntax.LoopId;
import hoare.vcgen.proof.OutlineSteps;
import hoare.vcgen.proof.Step;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.proving.Prover;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Decides all the steps of a proof. */
public record Judge(Prover prover, Budget budget) {

  /** Gives every step a first try before any gets a longer one. */
  List<Judgement> all(List<Step> steps) {
    return persist(firstTry(steps));
  }

  private List<Judgement> firstTry(List<Step> steps) {
    List<Judgement> all = steps.stream().map(step -> new Judgement(step, prover)).toList();
    decide(all, 0);
    return all;
  }

  private List<Judgement> persist(List<Judgement> all) {
    for (int level = 1; level <= Prover.MAX_LEVEL; level++) {
      decide(all.stream().filter(one -> !one.isWrong()).toList(), level);
    }
    return all;
  }

  /** A hard step gets more than its part only when the others have had theirs. */
  private void decide(List<Judgement> steps, int level) {
    budget.shareOut(
        steps.stream().filter(one -> !one.isTrue()).toList(),
        (step, part) -> step.decide(level, part));
    steps.forEach(step -> step.decide(level, budget));
  }

  /**
   * A loop with assertions both before it and opening its body may mean either as its invariant.
   */
  List<Judgement> outline(Function<Set<LoopId>, OutlineSteps> reading) {
    Set<LoopId> fromOpening = new HashSet<>();
    OutlineSteps first = reading.apply(fromOpening);
    List<Judgement> best = firstTry(first.steps());
    for (LoopId loop : first.loopsWithTwoReadings()) {
      if (wrong(best) > 0) {
        fromOpening.add(loop);
        List<Judgement> other = firstTry(reading.apply(fromOpening).steps());
        if (wrong(other) < wrong(best)) {
          best = other;
        } else {
          fromOpening.remove(loop);
        }
      }
    }
    return persist(best);
  }

  private static long wrong(List<Judgement> all) {
    return all.stream().filter(Judgement::isWrong).count();
  }

  /** Whether all steps are right; it stops at the first that is not. */
  public boolean accepts(List<Step> steps, int level) {
    return steps.stream()
        .allMatch(
            step -> {
              Judgement judgement = new Judgement(step, prover);
              judgement.decide(level, budget);
              return judgement.isRight();
            });
  }
}
