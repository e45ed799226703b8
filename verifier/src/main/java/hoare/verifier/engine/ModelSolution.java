package hoare.verifier.engine;

import hoare.parser.text.Span;
import hoare.syntax.Expr;
import hoare.syntax.Program;
import hoare.vcgen.proof.Calculus;
import hoare.vcgen.proof.Derivation;
import hoare.vcgen.proof.OutlinePrinter;
import hoare.vcgen.proof.OutlineSteps;
import hoare.vcgen.suggest.Deriver;
import hoare.verifier.kernel.Judge;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.proving.Prover;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds a derivation of a verified triple that passes the exact check, with no needless fact in it.
 */
final class ModelSolution {
  private static final int MAX_LEVEL = 3;

  private final Calculus calculus;
  private final Program program;
  private final Deriver deriver;
  private final Judge judge;
  private final Budget budget;

  /** {@code annotated} has the invariants and variants with which it was verified. */
  ModelSolution(
      Calculus calculus, Program annotated, boolean keepsVariants, Prover prover, Budget budget) {
    this.calculus = calculus;
    this.budget = budget;
    program = calculus.named(annotated);
    deriver = new Deriver(calculus, program, plainlyValid(prover, budget), keepsVariants);
    judge = new Judge(prover, budget);
  }

  /** For guesses, many of which are false. */
  static Predicate<Program> plainlyValid(Prover prover, Budget budget) {
    return triple -> new ProofAttempt(triple, prover).proveAll(budget.part(0.1));
  }

  Optional<Derivation> find() {
    List<Calculus.Faults> ways =
        program.total()
            ? List.of(Calculus.Faults.EXCLUDED)
            : List.of(Calculus.Faults.IGNORED, Calculus.Faults.EXCUSED);
    List<Deriver.Kept> all = deriver.frames();
    List<Deriver.Kept> plain =
        all.stream()
            .filter(
                kept ->
                    !(kept.fact() instanceof Expr.Binding binding
                        && binding.binder() == Expr.Binder.EXISTS))
            .toList();
    for (int level = 0; level <= MAX_LEVEL && !budget.isSpent(); level++) {
      for (Calculus.Faults faults : ways) {
        for (List<Deriver.Kept> kept :
            Stream.of(plain, all, List.<Deriver.Kept>of()).distinct().toList()) {
          if (works(kept, faults, level)) {
            return Optional.of(deriver.derive(fewest(kept, faults, level), faults));
          }
        }
      }
    }
    return Optional.empty();
  }

  private boolean works(List<Deriver.Kept> kept, Calculus.Faults faults, int level) {
    Program outline = OutlinePrinter.outline(deriver.derive(kept, faults));
    return judge.accepts(
        new OutlineSteps(calculus, outline, Span.NONE, true, Set.of()).steps(), level);
  }

  /** Inner and later loops first, since what they need, the earlier ones must keep. */
  private List<Deriver.Kept> fewest(List<Deriver.Kept> enough, Calculus.Faults faults, int level) {
    List<Deriver.Kept> kept = enough;
    for (int i = enough.size() - 1; i >= 0 && !budget.isSpent(); i--) {
      List<Deriver.Kept> fewer = new ArrayList<>(kept);
      fewer.remove(i);
      kept = works(fewer, faults, level) ? fewer : kept;
    }
    return kept;
  }
}
