package hoare.verifier.inference.recurrence;

import static java.util.Objects.requireNonNull;

import hoare.semantics.evaluation.Observation;
import hoare.syntax.Annotations;
import hoare.syntax.Clauses;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.LoopId;
import hoare.syntax.Operator;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.Claim;
import hoare.vcgen.Condition;
import hoare.vcgen.RecurrenceRule;
import hoare.verifier.inference.Houdini;
import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.proving.Daring;
import hoare.verifier.kernel.proving.Failure;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.proving.Prover;
import hoare.verifier.kernel.smt.Answer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Cuts facts down to a few that each turn keeps, and under which no turn can stop. */
final class ClosedSet implements Houdini {
  private final RecurrenceRule rule;
  private final Map<Integer, Expr> strategy;
  private final Prover prover;
  private final Budget budget;
  private final Map<LoopId, List<Expr>> left = new LinkedHashMap<>();
  private boolean stuck;

  private ClosedSet(
      RecurrenceRule rule,
      Map<Integer, Expr> strategy,
      List<Expr> facts,
      Prover prover,
      Budget budget) {
    this.rule = rule;
    this.strategy = strategy;
    this.prover = prover;
    this.budget = budget;
    Trees.loops(rule.loop()).forEach(loop -> left.put(loop.id(), new ArrayList<>(facts)));
  }

  /** The later facts are given up first. */
  static Optional<ClosedSet> among(
      List<Expr> facts,
      RecurrenceRule rule,
      Map<Integer, Expr> strategy,
      Prover prover,
      Budget budget) {
    ClosedSet best = new ClosedSet(rule, strategy, facts, prover, budget);
    if (!best.isClosed()) {
      return Optional.empty();
    }
    Budget tidying = budget.atLeast(Allowance.SEARCH);
    for (int chunk = Integer.highestOneBit(best.facts().size()); chunk > 0; chunk /= 2) {
      List<Expr> all = best.facts();
      for (int end = all.size(); end > 0 && !tidying.isSpent(); end -= chunk) {
        List<Expr> fewer = new ArrayList<>(best.facts());
        if (fewer.removeAll(all.subList(Math.max(0, end - chunk), end))) {
          ClosedSet smaller = new ClosedSet(rule, strategy, fewer, prover, tidying);
          best = smaller.isClosed() ? smaller : best;
        }
      }
    }
    return Optional.of(best);
  }

  private List<Expr> facts() {
    return of(rule.loop());
  }

  /** The facts as one formula, in which `x ≥ 0 ∧ x ≠ 0` has become `x > 0`. */
  Expr formula() {
    List<Expr> plain = new ArrayList<>(facts());
    for (Expr unequal : facts()) {
      for (Operator bound :
          unequal.is(Operator.UNEQUAL)
              ? List.of(Operator.AT_LEAST, Operator.AT_MOST)
              : List.<Operator>of()) {
        int place = plain.indexOf(Expr.Apply.of(bound, unequal.operand(0), unequal.operand(1)));
        if (place >= 0) {
          plain.set(
              place,
              Expr.Apply.of(bound.mirrored().opposite(), unequal.operand(0), unequal.operand(1)));
          plain.remove(unequal);
        }
      }
    }
    return Trees.and(plain);
  }

  private List<Expr> of(Command.Loop loop) {
    return requireNonNull(left.get(loop.id()));
  }

  private Expr asOne(Command.Loop loop) {
    return Trees.asOne(of(loop));
  }

  /** The invariants of the loops inside. */
  Annotations inner() {
    return Annotations.NONE.plus(
        Trees.loops(rule.loop().body()).stream()
            .map(loop -> new Clauses(loop.id(), List.of(asOne(loop)), List.of()))
            .toList());
  }

  private boolean isClosed() {
    return cannotStop() && stabilise(prover, budget) && !stuck && cannotStop();
  }

  private boolean cannotStop() {
    ProofAttempt attempt =
        new ProofAttempt(
            annotated(),
            condition ->
                condition.claim() == Claim.Spec.ASSERT || condition.claim() instanceof Claim.Safety,
            prover);
    return attempt.essential().stream()
        .allMatch(condition -> attempt.isProvedByProbe(condition, Daring.CAREFUL, budget));
  }

  @Override
  public Program annotated() {
    return inner().addTo(rule.premise(asOne(rule.loop()), strategy));
  }

  @Override
  public boolean weaken(ProofAttempt attempt, Condition condition) {
    if (stuck || !condition.subject().equals(asOne(condition.loop()))) {
      return false;
    }
    Answer<Failure> answer = attempt.probe(condition, false, budget);
    if (answer.impossible()) {
      return false;
    }
    Predicate<Expr> blamed =
        answer
            .witness()
            .map(
                failure ->
                    new Observation(
                        prover.world(attempt.program(), budget),
                        failure.state(),
                        failure.unknowns()))
            .<Predicate<Expr>>map(after -> fact -> !after.is(true, fact))
            .orElse(fact -> fact.subterms().anyMatch(part -> part.is(Operator.MOD)));
    stuck = !of(condition.loop()).removeIf(blamed);
    return !stuck;
  }
}
