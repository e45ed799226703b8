package hoare.verifier.kernel;

import hoare.syntax.LoopId;
import hoare.vcgen.proof.OutlineSteps;
import hoare.vcgen.proof.Step;
import hoare.verifier.kernel.proving.Deadline;
import hoare.verifier.kernel.proving.Prover;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Decides all the steps of a proof. */
public record Judge(Prover prover, Deadline deadline) {

  /** Gives every step a first try before any gets a longer one. */
  List<Judgement> all(List<Step> steps) {
    return persist(firstTry(steps));
  }

  private List<Judgement> firstTry(List<Step> steps) {
    List<Judgement> all = steps.stream().map(step -> new Judgement(step, prover)).toList();
    all.forEach(one -> one.decide(0, deadline));
    return all;
  }

  private List<Judgement> persist(List<Judgement> all) {
    for (int effort = 1; effort <= Prover.MAX_EFFORT && !deadline.isOver(); effort++) {
      for (Judgement one : all) {
        if (!one.isRight() && !one.isWrong()) {
          one.decide(effort, deadline);
        }
      }
    }
    return all;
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
        if (wrong(other) < wrong(best) && !deadline.isOver()) {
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
  public boolean accepts(List<Step> steps, int effort) {
    return steps.stream()
        .allMatch(
            step -> {
              Judgement judgement = new Judgement(step, prover);
              judgement.decide(effort, deadline);
              return judgement.isRight();
            });
  }
}
