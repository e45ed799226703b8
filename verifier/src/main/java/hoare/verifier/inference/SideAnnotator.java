package hoare.verifier.inference;

import hoare.syntax.Annotations;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.Condition;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.proving.Prover;
import hoare.verifier.kernel.relations.Annotator;
import java.util.Optional;
import java.util.function.Predicate;

/** Keeps the candidates that are invariants, and if they are not enough, may infer more. */
public record SideAnnotator(Prover prover, boolean infer) implements Annotator {
  @Override
  public Optional<Annotations> propose(
      Program triple, Annotations candidates, Predicate<Condition> counts, Budget budget) {
    Annotations kept = Houdini.survivors(triple, candidates, prover, budget);
    Program annotated = kept.addTo(triple);
    if (new ProofAttempt(annotated, counts, prover).proveAll(budget)) {
      return Optional.of(kept);
    }
    if (!infer || budget.isSpent() || Trees.loops(triple.body()).isEmpty()) {
      return Optional.empty();
    }
    return new Inference(annotated, loop -> true, counts, prover, budget)
        .byAllMeans(budget)
        .map(found -> kept.plus(found.all()));
  }
}
