package hoare.verifier.inference;

import hoare.parser.text.Span;
import hoare.syntax.Annotating;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.Claim;
import hoare.vcgen.Condition;
import hoare.verifier.kernel.proving.Deadline;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.proving.Prover;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Cuts candidates down to those that are invariants together (Flanagan and Leino, FME 2001). */
public final class Houdini {
  private Houdini() {}

  /** The program with these invariants for its loops. */
  public static Program annotate(Program program, Function<Command.Loop, List<Expr>> invariants) {
    return program.with(Annotating.bareLoops(program.body(), invariants));
  }

  /** For each loop, the candidates of which no conjunct was shown to fail. */
  public static Function<Command.Loop, List<Expr>> survivors(
      Program program,
      Function<Command.Loop, List<Expr>> candidates,
      Prover prover,
      Deadline deadline) {
    record Dropped(Span loop, Expr conjunct) {}
    Set<Dropped> dropped = new HashSet<>();
    Function<Command.Loop, List<Expr>> kept =
        loop ->
            candidates.apply(loop).stream()
                .filter(
                    candidate ->
                        Trees.conjuncts(candidate).stream()
                            .noneMatch(
                                conjunct -> dropped.contains(new Dropped(loop.span(), conjunct))))
                .toList();
    for (boolean changed = true; changed; ) {
      changed = false;
      ProofAttempt obligations = new ProofAttempt(annotate(program, kept), prover);
      for (Condition condition : obligations.all()) {
        if ((condition.claim() == Claim.Spec.INVARIANT_ENTRY
                || condition.claim() == Claim.Spec.INVARIANT_PRESERVED)
            && obligations.decide(condition, 0, deadline).witness().isPresent()) {
          Span loop = condition.point().enclosing().orElseThrow().loop().span();
          changed |= dropped.add(new Dropped(loop, condition.subject()));
        }
      }
    }
    return kept;
  }
}
