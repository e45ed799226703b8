package hoare.verifier.inference;

import hoare.syntax.Annotations;
import hoare.syntax.Expr;
import hoare.syntax.LoopId;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.Claim;
import hoare.vcgen.Condition;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.proving.Prover;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** Cuts candidates down to those that are invariants together (Flanagan and Leino, FME 2001). */
public interface Houdini {
  /** The program with the candidates that are left. */
  Program annotated();

  /** Asks about one condition on an invariant, and says whether a candidate had to give way. */
  boolean weaken(ProofAttempt attempt, Condition condition);

  /** Whether a round passed, within the budget, in which no candidate gave way. */
  default boolean stabilise(Prover prover, Budget budget) {
    boolean changed = true;
    while (changed && !budget.isSpent()) {
      changed = false;
      ProofAttempt attempt = new ProofAttempt(annotated(), prover);
      for (Condition condition : attempt.all()) {
        boolean aboutInvariant =
            condition.claim() == Claim.Spec.INVARIANT_ENTRY
                || condition.claim() == Claim.Spec.INVARIANT_PRESERVED;
        changed |= aboutInvariant && weaken(attempt, condition);
      }
    }
    return !budget.isSpent();
  }

  /** The candidates of which no conjunct was shown to fail. */
  static Annotations survivors(
      Program program, Annotations candidates, Prover prover, Budget budget) {
    Map<LoopId, List<Expr>> left = new HashMap<>();
    candidates.all().forEach(own -> left.put(own.loop(), new ArrayList<>(own.invariants())));
    Function<LoopId, List<Expr>> of = loop -> left.computeIfAbsent(loop, none -> new ArrayList<>());
    Supplier<Annotations> kept =
        () -> Annotations.invariants(program, loop -> List.copyOf(of.apply(loop.id())));
    new Houdini() {
      @Override
      public Program annotated() {
        return kept.get().addTo(program);
      }

      @Override
      public boolean weaken(ProofAttempt attempt, Condition condition) {
        return attempt.decide(condition, 0, budget).witness().isPresent()
            && of.apply(condition.loop().id())
                .removeIf(one -> Trees.conjuncts(one).contains(condition.subject()));
      }
    }.stabilise(prover, budget);
    return kept.get();
  }
}
