package hoare.vcgen.suggest;

import static java.util.Objects.requireNonNull;

import hoare.parser.tree.Sort;
import hoare.syntax.Anatomy;
import hoare.syntax.Bare;
import hoare.syntax.Clauses;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Flow;
import hoare.syntax.Local;
import hoare.syntax.LoopId;
import hoare.syntax.Origin;
import hoare.syntax.ProcedureCall;
import hoare.syntax.Program;
import hoare.syntax.ProofRule;
import hoare.syntax.Rewriter;
import hoare.syntax.Trees;
import hoare.vcgen.proof.Calculus;
import hoare.vcgen.proof.CallRule;
import hoare.vcgen.proof.Derivation;
import hoare.vcgen.proof.Forms;
import hoare.vcgen.proof.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Derives a triple backwards from its postcondition, given the invariants and variants of its
 * loops.
 */
public final class Deriver {
  private final Calculus calculus;
  private final Program program;
  private final Map<LoopId, Snapshot> snapshots = new HashMap<>();
  private final Forward forward;
  private final boolean keepsVariants;

  /** A fact that holds all through a loop, which leaves its variables alone. */
  public record Kept(LoopId loop, Expr fact) {}

  /** What a command is to establish, and what is known before it if that is plain. */
  private record Wanted(Expr post, Optional<Expr> above) {}

  /**
   * {@code annotated} is as {@link Calculus#named} gives it. {@code isValid} is for {@link
   * Forward}. A partial proof has no variants, unless it {@code keepsVariants}.
   */
  public Deriver(
      Calculus calculus, Program annotated, Predicate<Program> isValid, boolean keepsVariants) {
    this.keepsVariants = keepsVariants;
    this.calculus = calculus;
    program = annotated.with(Bare.withClauses(annotated.body()));
    List<Expr.Variable> names = new ArrayList<>();
    for (Command.Loop loop : Trees.loops(program.body())) {
      List<Expr> terms = program.total() ? variant(loop) : List.of();
      terms.forEach(term -> names.add(calculus.fresh("z", Sort.NUMBER, names)));
      snapshots.put(
          loop.id(),
          new Snapshot(
              terms, List.copyOf(names.subList(names.size() - terms.size(), names.size()))));
    }
    forward = new Forward(calculus, loop -> snapshot(loop.id()).equations(), isValid);
    if (!Trees.loops(program.body()).isEmpty()
        || !ProcedureCall.in(program.body()).stream().allMatch(CallRule::hasBackwardForm)) {
      forward.takeHintsFrom(annotated);
      forward.postcondition(program);
      forward.calls().values().forEach(call -> calculus.admit(List.of(call.above(), call.below())));
    }
  }

  /** A loop that was proved to end without a variant never completes a turn, so any will do. */
  private static List<Expr> variant(Command.Loop loop) {
    return loop.variant().isEmpty() ? List.of(Expr.Numeral.of(0)) : loop.variant();
  }

  private Snapshot snapshot(LoopId loop) {
    return requireNonNull(snapshots.get(loop));
  }

  /** What {@code verify} knows at each loop besides its invariant. Rule A.7 needs it written in. */
  public List<Kept> frames() {
    List<Kept> kept = new ArrayList<>();
    for (Command.Loop loop : Trees.loops(program.body())) {
      for (Expr fact : forward.frame(loop)) {
        if (!fact.equals(Expr.Literal.TRUE) && !Forms.includes(loop.clauses().invariant(), fact)) {
          kept.add(new Kept(loop.id(), fact));
        }
      }
    }
    calculus.admit(kept.stream().map(Kept::fact).toList());
    return kept;
  }

  /** A derivation with these facts added to the invariants. Its implications may be false. */
  public Derivation derive(List<Kept> kept, Calculus.Faults faults) {
    // The first consequence step may know that x is old(x), and no other rule may.
    boolean usesOld =
        Stream.concat(program.expressions().stream(), kept.stream().map(Kept::fact))
            .anyMatch(calculus::mentionsOld);
    Optional<Expr> start =
        forward.calls().isEmpty()
            ? Optional.of(program.pre()).filter(pre -> !usesOld)
            : Optional.of(
                Trees.and(
                    Stream.concat(
                            Stream.of(program.pre()).filter(pre -> !pre.equals(Expr.Literal.TRUE)),
                            calculus.startFacts().stream())
                        .toList()));
    Wanted wanted = new Wanted(program.post(), start);
    return program
        .body()
        .flow(new Pass(kept, faults), wanted)
        .between(program.pre(), program.post());
  }

  /** One try. A fork starts from what is known above it. */
  private final class Pass implements Flow<Wanted, Derivation> {
    private final List<Kept> kept;
    private final Calculus.Faults faults;

    Pass(List<Kept> kept, Calculus.Faults faults) {
      this.kept = kept;
      this.faults = faults;
    }

    private Derivation node(Expr pre, Command command, Expr post, List<Derivation> premises) {
      return Derivation.of(program.with(command).between(pre, post), premises, command.span());
    }

    /** With the variants of its loops, and no other annotation. */
    private Command bare(Command command) {
      return Rewriter.ofClauses(
          command,
          own ->
              new Clauses(
                  own.loop(),
                  List.of(),
                  keepsVariants ? own.variant() : snapshot(own.loop()).terms()));
    }

    @Override
    public Derivation basic(Command.Basic command, Wanted wanted) {
      return node(calculus.axiom(command, wanted.post, faults), command, wanted.post, List.of());
    }

    @Override
    public Derivation row(List<Command> parts, Wanted wanted) {
      int last = parts.size() - 1;
      Derivation rest =
          parts.get(last).flow(this, new Wanted(wanted.post, exit(parts.get(last - 1))));
      for (int i = last - 1; i >= 0; i--) {
        Derivation first =
            parts
                .get(i)
                .flow(this, new Wanted(rest.pre(), i == 0 ? wanted.above : exit(parts.get(i - 1))));
        Command both = Command.sequence(List.of(first.command(), rest.command()), Origin.NONE);
        rest = node(first.pre(), both, wanted.post, List.of(first, rest));
      }
      return rest;
    }

    /** {@code Q ∧ b}; nothing for a guard that reads or chooses. */
    private Optional<Expr> past(Expr known, Optional<Command.Test> guard) {
      List<Expr> facts = new ArrayList<>(List.of(known));
      guard
          .filter(test -> faults == Calculus.Faults.EXCUSED)
          .map(calculus::safety)
          .ifPresent(facts::addAll);
      guard.map(Command.Test::condition).ifPresent(facts::add);
      return Optional.of(Trees.and(facts))
          .filter(all -> guard.stream().allMatch(test -> test.condition().isPure()));
    }

    @Override
    public Derivation fork(Command command, List<Branch> branches, Wanted wanted) {
      List<Derivation> each = new ArrayList<>();
      for (Branch branch : branches) {
        each.add(
            branch
                .body()
                .flow(
                    this,
                    new Wanted(
                        wanted.post, wanted.above.flatMap(known -> past(known, branch.guard())))));
      }
      Expr pre =
          wanted.above.orElseGet(
              () ->
                  calculus.cases(
                      command, branches, each.stream().map(Derivation::pre).toList(), faults));
      for (int i = 0; i < each.size(); i++) {
        Expr start = past(pre, branches.get(i).guard()).orElse(each.get(i).pre());
        each.set(i, each.get(i).between(start, wanted.post));
      }
      return node(pre, bare(command), wanted.post, each);
    }

    private Expr invariant(Command.Loop loop) {
      Stream<Expr> frame = kept.stream().filter(one -> one.loop.equals(loop.id())).map(Kept::fact);
      return Trees.and(
          Stream.concat(loop.invariants().stream(), frame)
              .filter(fact -> !fact.equals(Expr.Literal.TRUE))
              .toList());
    }

    private Optional<Expr> exit(Command command) {
      return command instanceof Command.Loop loop && loop.beforeTest().isEmpty()
          ? past(invariant(loop), loop.test(false))
          : Optional.empty();
    }

    /** The part from what is known at the start of a turn, if that is plain. */
    private Derivation opening(Command part, Optional<Expr> known, Snapshot snapshot, Expr end) {
      Optional<Expr> start =
          known.map(
              fact ->
                  Trees.and(
                      Stream.concat(Stream.of(fact), snapshot.equations().stream()).toList()));
      Derivation derived = part.flow(this, new Wanted(end, start));
      return derived.between(start.orElse(derived.pre()), end);
    }

    @Override
    public Derivation loop(Command.Loop loop, Wanted wanted) {
      Snapshot snapshot = snapshot(loop.id());
      Expr invariant = invariant(loop);
      // If a turn may block or be the last, the variant need be bounded only when it is completed.
      boolean bounded =
          snapshot.terms().size() > 1
              || loop.beforeTest().isPresent()
              || Trees.commands(loop.body()).stream()
                  .anyMatch(
                      part ->
                          part.rule() != ProofRule.ASSERT && Anatomy.of(part).guard().isPresent());
      Expr end = snapshot.isEmpty() ? invariant : invariant.and(snapshot.lowered(bounded));
      if (loop.beforeTest().isEmpty()) {
        Derivation body = opening(loop.body(), past(invariant, loop.test(true)), snapshot, end);
        return node(invariant, bare(loop), exit(loop).orElse(wanted.post), List.of(body))
            .between(invariant, wanted.post);
      }
      Derivation body = loop.body().flow(this, new Wanted(end, Optional.empty()));
      Expr atTest = Tidy.of(calculus.atTest(loop, body.pre(), wanted.post, faults), calculus);
      List<Derivation> premises =
          List.of(
              opening(loop.beforeTest().get(), Optional.of(invariant), snapshot, atTest),
              body.between(past(atTest, loop.test(true)).orElse(body.pre()), end));
      Expr exit =
          past(atTest, loop.test(false))
              .filter(known -> !known.mentionsAny(Trees.freeVariables(snapshot.names())))
              .orElse(wanted.post);
      return node(invariant, bare(loop), exit, premises).between(invariant, wanted.post);
    }

    /** Of the proof of its lowering, only the premises about its blocks are shown. */
    @Override
    public Derivation derived(Command.Derived command, Wanted wanted) {
      Forward.Around call = forward.calls().get(command);
      if (call != null) {
        return node(call.above(), command, call.below(), List.of())
            .between(call.above(), wanted.post);
      }
      Derivation lowered = command.lowered().flow(this, wanted);
      // What a loop leaves may speak of the block's own variables, which are unknown after it.
      boolean leaks =
          command instanceof Local local
              && Trees.freeVariables(lowered.core().post()).stream()
                  .anyMatch(free -> local.names().contains(free.name()));
      Derivation core = leaks ? lowered : lowered.core();
      List<Derivation> premises =
          command.blocks().stream()
              .map(block -> about(bare(block), core).findFirst().orElseThrow())
              .toList();
      return node(core.pre(), bare(command), core.post(), premises)
          .between(lowered.pre(), lowered.post());
    }

    private static boolean isAbout(Command block, Derivation proof) {
      return proof.command().equals(block) && proof.command().span().equals(block.span());
    }

    /**
     * A block that opens a turn starts from what is known there, since that shows the invariant.
     */
    private static Stream<Derivation> about(Command block, Derivation proof) {
      if (isAbout(block, proof)) {
        return Stream.of(proof);
      }
      List<Derivation> parts = proof.core().triples();
      if (proof.core().rule() == ProofRule.SEQUENCE && isAbout(block, parts.get(0))) {
        return Stream.of(parts.get(0).between(proof.pre(), parts.get(0).post()));
      }
      return proof.triples().stream().flatMap(premise -> about(block, premise));
    }
  }
}
