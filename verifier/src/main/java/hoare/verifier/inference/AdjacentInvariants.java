package hoare.verifier.inference;

import static java.util.Objects.requireNonNull;

import hoare.parser.text.Span;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.proof.Forms;
import hoare.verifier.kernel.proving.Deadline;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.proving.Prover;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Takes the invariants of loops without a clause from the assertions beside them. */
public final class AdjacentInvariants {
  /**
   * The conditions, and the invariants that were not written as such, by the span of their loop.
   */
  public record Reading(ProofAttempt obligations, Map<Span, Expr> inferred) {}

  private final Program program;
  private final Prover prover;
  private final Deadline deadline;
  private final IdentityHashMap<Command.Loop, Neighbours> neighbours;
  private final IdentityHashMap<Command.Loop, List<Expr>> candidates = new IdentityHashMap<>();

  public AdjacentInvariants(Program program, Prover prover, Deadline deadline) {
    this.program = program;
    this.prover = prover;
    this.deadline = deadline;
    neighbours = Neighbours.in(program);
    neighbours.forEach(
        (loop, beside) ->
            candidates.put(
                loop,
                Stream.concat(
                        beside.before().stream(),
                        beside.opening().map(one -> withoutGuard(one, loop)).stream())
                    .distinct()
                    .toList()));
  }

  /**
   * The conditions for the invariants as written, unless those fail and another reading does not.
   */
  public ProofAttempt best() {
    if (candidates.values().stream().allMatch(List::isEmpty)) {
      return new ProofAttempt(program, prover);
    }
    Function<Command.Loop, List<Expr>> kept =
        Houdini.survivors(program, this::candidates, prover, deadline);
    ProofAttempt written = new ProofAttempt(asWritten(kept), prover);
    ProofAttempt other = new ProofAttempt(Houdini.annotate(program, kept), prover);
    if (other.program().equals(written.program()) || written.proveAll(deadline)) {
      return written;
    }
    other.decideAll(0, deadline);
    return other.failures().isEmpty() && !deadline.isOver() ? other : written;
  }

  /**
   * Each loop without a clause with the assertion just before it, or else the one that opens its
   * body.
   */
  public static Program literally(Program program) {
    IdentityHashMap<Command.Loop, Neighbours> neighbours = Neighbours.in(program);
    return Houdini.annotate(
        program,
        loop -> {
          Neighbours beside = requireNonNull(neighbours.get(loop));
          return beside
              .before()
              .or(
                  () ->
                      beside
                          .opening()
                          .map(opening -> Forms.withoutEitherWay(opening, loop.terms())))
              .stream()
              .toList();
        });
  }

  private List<Expr> candidates(Command.Loop loop) {
    return requireNonNull(candidates.get(loop));
  }

  /**
   * Each loop with the assertions beside it that are invariants. If none is, the first stands, so
   * that its failure is reported; but a precondition was not necessarily meant as an invariant.
   */
  private Program asWritten(Function<Command.Loop, List<Expr>> kept) {
    return Houdini.annotate(
        program,
        loop -> {
          List<Expr> meant = meant(loop);
          List<Expr> survivors = kept.apply(loop);
          return survivors.stream().anyMatch(meant::contains)
              ? survivors
              : meant.stream().limit(1).toList();
        });
  }

  private List<Expr> meant(Command.Loop loop) {
    Neighbours beside = requireNonNull(neighbours.get(loop));
    return beside.isPrecondition()
        ? beside.opening().map(one -> withoutGuard(one, loop)).stream().toList()
        : candidates(loop);
  }

  /** An outline opens a body with {@code I ∧ b}, of which only {@code I} is the invariant. */
  private Expr withoutGuard(Expr opening, Command.Loop loop) {
    if (!(loop instanceof Command.While guarded)
        || Trees.firstEffect(guarded.condition()).isPresent()) {
      return opening;
    }
    List<Expr> guard = Trees.conjuncts(guarded.condition());
    return Trees.join(
        Operator.AND,
        Trees.conjuncts(opening).stream()
            .filter(conjunct -> guard.stream().noneMatch(part -> areEquivalent(conjunct, part)))
            .toList());
  }

  private boolean areEquivalent(Expr first, Expr second) {
    Program claim =
        new Program(
            Optional.empty(),
            new Command.Skip(Origin.NONE),
            Optional.of(Expr.Apply.of(Operator.IFF, first, second)),
            false,
            program.definitions(),
            program.sizedArrays());
    return first.equals(second) || new ProofAttempt(claim, prover).proveAll(deadline);
  }
}
