package hoare.verifier.kernel.relations;

import hoare.syntax.Annotations;
import hoare.syntax.Program;
import hoare.vcgen.Condition;
import hoare.verifier.kernel.budget.Budget;
import java.util.Optional;
import java.util.function.Predicate;

/** Proposes the annotations for a triple that an equivalence comes down to. */
public interface Annotator {
  /**
   * Nothing if it has no hope for the conditions that count.
   *
   * @param candidates invariants that may hold
   */
  Optional<Annotations> propose(
      Program triple, Annotations candidates, Predicate<Condition> counts, Budget budget);
}
