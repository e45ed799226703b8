package hoare.verifier.inference;

import hoare.syntax.Annotations;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.LoopId;
import hoare.syntax.Operator;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.proof.Forms;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.proving.Prover;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Takes the invariants of loops without a clause from the assertions beside them. */
public final class AdjacentInvariants {
  private final Program program;
  private final Prover prover;
  private final Budget budget;
  private final Map<LoopId, Neighbours> neighbours;
  private final Annotations openings;

  private AdjacentInvariants(Program program, Prover prover, Budget budget) {
    this.program = program;
    this.prover = prover;
    this.budget = budget;
    neighbours = Neighbours.in(program);
    openings =
        Annotations.invariants(
            program,
            loop -> beside(loop).opening().map(one -> withoutGuard(one, loop)).stream().toList());
  }

  private Neighbours beside(Command.Loop loop) {
    return neighbours.getOrDefault(loop.id(), Neighbours.NONE);
  }

  private List<Expr> candidates(Command.Loop loop) {
    return Stream.concat(
            beside(loop).before().stream(), openings.of(loop.id()).invariants().stream())
        .distinct()
        .toList();
  }

  /** The invariants as written, unless those fail and another reading does not. */
  public static Annotations best(Program program, Prover prover, Budget budget) {
    return Trees.loops(program.body()).stream().anyMatch(loop -> loop.invariants().isEmpty())
        ? new AdjacentInvariants(program, prover, budget).best()
        : Annotations.NONE;
  }

  private Annotations best() {
    Annotations candidates = Annotations.invariants(program, this::candidates);
    if (candidates.all().stream().allMatch(own -> own.invariants().isEmpty())) {
      return Annotations.NONE;
    }
    Annotations kept = Houdini.survivors(program, candidates, prover, budget);
    Annotations written =
        Annotations.invariants(program, loop -> asWritten(loop, kept.of(loop.id()).invariants()));
    if (kept.addTo(program).equals(written.addTo(program))
        || new ProofAttempt(written.addTo(program), prover).proveAll(budget)) {
      return written;
    }
    ProofAttempt other = new ProofAttempt(kept.addTo(program), prover);
    other.decideAll(0, budget);
    return other.failures().isEmpty() && !budget.isSpent() ? kept : written;
  }

  /**
   * For each loop without a clause, the assertion just before it, or else the one that opens its
   * body.
   */
  public static Annotations literally(Program program) {
    Map<LoopId, Neighbours> neighbours = Neighbours.in(program);
    return Annotations.invariants(
        program,
        loop -> {
          Neighbours beside = neighbours.getOrDefault(loop.id(), Neighbours.NONE);
          List<Expr> guard = loop.guardAtHead().stream().toList();
          return beside
              .before()
              .or(() -> beside.opening().map(opening -> Forms.withoutEitherWay(opening, guard)))
              .stream()
              .toList();
        });
  }

  /**
   * The assertions beside the loop that are invariants. If none is, the first stands, so that its
   * failure is reported; but a precondition was not necessarily meant as an invariant.
   */
  private List<Expr> asWritten(Command.Loop loop, List<Expr> survivors) {
    List<Expr> meant =
        beside(loop).isPrecondition() ? openings.of(loop.id()).invariants() : candidates(loop);
    return survivors.stream().anyMatch(meant::contains)
        ? survivors
        : meant.stream().limit(1).toList();
  }

  /** An outline opens a body with {@code I ∧ b}, of which only {@code I} is the invariant. */
  private Expr withoutGuard(Expr opening, Command.Loop loop) {
    Optional<List<Expr>> guard = loop.guardAtHead().filter(Expr::isPure).map(Trees::conjuncts);
    return guard.isEmpty()
        ? opening
        : Trees.and(
            Trees.conjuncts(opening).stream()
                .filter(
                    conjunct ->
                        guard.get().stream().noneMatch(part -> areEquivalent(conjunct, part)))
                .toList());
  }

  private boolean areEquivalent(Expr first, Expr second) {
    Program claim =
        program
            .with(Command.Skip.NOWHERE)
            .between(Expr.Literal.TRUE, Apply.of(Operator.IFF, first, second));
    return first.equals(second) || new ProofAttempt(claim, prover).proveAll(budget);
  }
}
