package hoare.verifier.checking;

import hoare.syntax.Command;
import hoare.syntax.Program;
import hoare.vcgen.proof.Hint;
import hoare.vcgen.proof.Outline;
import hoare.vcgen.proof.Step;
import hoare.verifier.kernel.proving.Deadline;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.proving.Prover;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Decides all the steps of a proof. */
public final class Judge {
  private final Prover prover;
  private final Deadline deadline;

  public Judge(Prover prover, Deadline deadline) {
    this.prover = prover;
    this.deadline = deadline;
  }

  /** Gives every step a first try before any gets a longer one. */
  public List<Judgement> all(List<Step> steps) {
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
  public List<Judgement> outline(Function<Predicate<Command.Loop>, Outline> reading) {
    Set<Command.Loop> fromOpening = Collections.newSetFromMap(new IdentityHashMap<>());
    Outline first = reading.apply(fromOpening::contains);
    List<Judgement> best = firstTry(first.steps());
    for (Command.Loop loop : first.loopsWithTwoReadings()) {
      if (wrong(best) > 0) {
        fromOpening.add(loop);
        List<Judgement> other = firstTry(reading.apply(fromOpening::contains).steps());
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
  boolean accepts(List<Step> steps, int effort) {
    return steps.stream()
        .allMatch(
            step -> {
              Judgement judgement = new Judgement(step, prover);
              judgement.decide(effort, deadline);
              return judgement.isRight();
            });
  }

  /** The names of the mistakes that the step makes. */
  public List<String> mistakes(Step step) {
    return step.hints().stream()
        .filter(hint -> hint.test().map(test -> applies(test, hint.ifTrue())).orElse(true))
        .map(Hint::text)
        .distinct()
        .toList();
  }

  private boolean applies(Program test, boolean ifTrue) {
    ProofAttempt obligations = new ProofAttempt(test, prover);
    boolean proved = obligations.proveAll(deadline);
    return ifTrue ? proved : !obligations.failures().isEmpty();
  }
}
