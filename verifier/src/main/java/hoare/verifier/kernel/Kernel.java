package hoare.verifier.kernel;

import hoare.syntax.Annotations;
import hoare.syntax.Bare;
import hoare.syntax.Equivalence;
import hoare.syntax.Expr;
import hoare.syntax.IntRange;
import hoare.syntax.Item;
import hoare.syntax.NumberedProof;
import hoare.syntax.Program;
import hoare.vcgen.proof.Calculus;
import hoare.vcgen.proof.NumberedLines;
import hoare.vcgen.proof.OutlineSteps;
import hoare.verifier.Verdict;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.proving.Prover;
import hoare.verifier.kernel.proving.Termination;
import hoare.verifier.kernel.relations.Annotator;
import hoare.verifier.kernel.relations.EquivalenceProof;
import hoare.verifier.kernel.smt.Backend;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The only maker of the verdicts {@code verified}, {@code accepted} and {@code equivalent}. It
 * holds one item as the user wrote it. Others hand in annotations, which cannot change what is
 * proved. For one thread.
 */
public final class Kernel implements AutoCloseable {
  /** How much of the user's own proof an attempt keeps. The triple is the same. */
  public enum Written {
    ALL,
    CLAUSES,
    NOTHING
  }

  /** The conditions of the item's triple, for some annotations. */
  public static final class TripleProof {
    private final ProofAttempt attempt;

    private TripleProof(ProofAttempt attempt) {
      this.attempt = attempt;
    }

    /** The caller decides how hard the solver tries. */
    public ProofAttempt attempt() {
      return attempt;
    }

    /** Present once every condition is proved. */
    public Optional<Verdict> verdict() {
      return attempt.isProved() ? Optional.of(Verdict.VERIFIED) : Optional.empty();
    }
  }

  /**
   * The steps of the item's written proof.
   *
   * @param triple present if they show the triple true
   */
  public record CheckedProof(
      Verdict verdict, Optional<Verdict> triple, List<Judgement> steps, Calculus calculus) {}

  private final Item item;
  private final Prover prover;
  private @Nullable EquivalenceProof equivalence;

  public Kernel(Item item, Optional<IntRange> range, Backend backend, Budget budget) {
    this.item = item;
    prover = new Prover(item.content().orElseThrow(), range, backend, budget);
  }

  public static boolean isYes(Verdict verdict) {
    return verdict == Verdict.VERIFIED
        || verdict == Verdict.ACCEPTED
        || verdict == Verdict.EQUIVALENT;
  }

  /** For the proposers' own questions. */
  public Prover prover() {
    return prover;
  }

  /** The item's triple. */
  public Program triple(Written kept) {
    Program triple = item.program().orElseThrow();
    return switch (kept) {
      case ALL -> triple;
      case CLAUSES -> triple.with(Bare.withClauses(triple.body()));
      case NOTHING -> triple.bare();
    };
  }

  public TripleProof verify(Written kept, Annotations proposed) {
    return new TripleProof(new ProofAttempt(proposed.addTo(triple(kept)), prover));
  }

  /**
   * The same, in pieces: each of the {@code cuts} holds after so many commands of the outermost
   * row.
   */
  public TripleProof verify(Written kept, Annotations proposed, Map<Integer, Expr> cuts) {
    return new TripleProof(
        new ProofAttempt(Cuts.addTo(proposed.addTo(triple(kept)), cuts), prover));
  }

  public CheckedProof check(boolean exact, Budget budget) {
    Program triple = triple(Written.ALL);
    Calculus calculus = new Calculus(triple, item.content().orElseThrow(), prover.range());
    Judge judge = new Judge(prover, budget);
    List<Judgement> steps =
        item.as(NumberedProof.class)
            .map(lines -> judge.all(NumberedLines.steps(calculus, lines, exact)))
            .orElseGet(
                () ->
                    judge.outline(
                        fromOpening ->
                            new OutlineSteps(
                                calculus,
                                calculus.named(triple),
                                item.span(),
                                exact,
                                fromOpening)));
    if (steps.stream().allMatch(Judgement::isRight)) {
      return new CheckedProof(Verdict.ACCEPTED, Optional.of(Verdict.VERIFIED), steps, calculus);
    }
    Verdict verdict =
        steps.stream().anyMatch(Judgement::isWrong) ? Verdict.REJECTED : Verdict.UNKNOWN;
    return new CheckedProof(verdict, Optional.empty(), steps, calculus);
  }

  /**
   * Present if the item's two sides are proved equivalent. What one call proves, the next knows.
   */
  public Optional<Verdict> compare(int level, Annotator annotator, Budget budget) {
    if (equivalence == null) {
      equivalence = new EquivalenceProof(item.as(Equivalence.class).orElseThrow(), prover);
    }
    return equivalence.holds(level, annotator, budget)
        ? Optional.of(Verdict.EQUIVALENT)
        : Optional.empty();
  }

  /**
   * Lets the solver use the item's recursive functions, up to the first that is not proved to end.
   */
  public Optional<Termination.Doubt> admitFunctions(Termination.Guesses measures, Budget budget) {
    return Termination.admitFunctions(
        item.content().orElseThrow().definitions(), measures, prover, budget);
  }

  @Override
  public void close() {
    prover.close();
  }
}
