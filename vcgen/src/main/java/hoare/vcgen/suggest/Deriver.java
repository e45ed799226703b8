package hoare.vcgen.suggest;

import static java.util.Objects.requireNonNull;

import hoare.parser.tree.Sort;
import hoare.syntax.Annotating;
import hoare.syntax.Bare;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.ProofRule;
import hoare.syntax.Trees;
import hoare.vcgen.proof.Calculus;
import hoare.vcgen.proof.Derivation;
import hoare.vcgen.proof.Forms;
import hoare.vcgen.proof.Snapshot;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Derives a triple backwards from its postcondition, given the invariants and variants of its
 * loops.
 */
public final class Deriver {
  private final Calculus calculus;
  private final Program program;
  private final IdentityHashMap<Command.Loop, Snapshot> snapshots = new IdentityHashMap<>();
  private final List<Command.Loop> loops;

  /** A fact that holds all through a loop, which leaves its variables alone. */
  public static final class Kept {
    private final Command.Loop loop;
    private final Expr fact;

    private Kept(Command.Loop loop, Expr fact) {
      this.loop = loop;
      this.fact = fact;
    }

    public Expr fact() {
      return fact;
    }

    @SuppressWarnings("ReferenceEquality") // Two loops may be written alike.
    private boolean isFor(Command.Loop other) {
      return loop == other;
    }
  }

  /** {@code annotated} is as {@link Calculus#named} gives it. */
  public Deriver(Calculus calculus, Program annotated) {
    this.calculus = calculus;
    program = annotated.with(Bare.withClauses(annotated.body()));
    loops = Trees.loops(program.body());
    List<Expr.Variable> names = new ArrayList<>();
    for (Command.Loop loop : loops) {
      List<Expr> terms = program.total() ? variant(loop) : List.of();
      terms.forEach(term -> names.add(calculus.fresh("z", Sort.NUMBER, names)));
      snapshots.put(
          loop,
          new Snapshot(
              terms, List.copyOf(names.subList(names.size() - terms.size(), names.size()))));
    }
  }

  /** A loop that was proved to end without a variant never completes a turn, so any will do. */
  private static List<Expr> variant(Command.Loop loop) {
    return loop.variant().isEmpty() ? List.of(Expr.Numeral.of(0)) : loop.variant();
  }

  private Snapshot snapshot(Command.Loop loop) {
    return requireNonNull(snapshots.get(loop));
  }

  /** What {@code verify} knows at each loop besides its invariant. Rule A.7 needs it written in. */
  public List<Kept> frames() {
    Forward forward = new Forward(calculus, loop -> snapshot(loop).equations());
    forward.postcondition(program);
    List<Kept> kept = new ArrayList<>();
    for (Command.Loop loop : loops) {
      for (Expr fact : forward.frame(loop)) {
        if (!fact.equals(Expr.Literal.TRUE)
            && !Forms.includes(Trees.join(Operator.AND, loop.invariants()), fact)) {
          kept.add(new Kept(loop, fact));
        }
      }
    }
    calculus.admit(kept.stream().map(Kept::fact).toList());
    return kept;
  }

  /** A derivation with these facts added to the invariants. Its implications may be false. */
  public Derivation derive(List<Kept> kept, Calculus.Faults faults) {
    Expr pre = program.precondition().orElse(Expr.Literal.TRUE);
    Expr post = program.postcondition().orElse(Expr.Literal.TRUE);
    // The first consequence step may know that x is old(x), and no other rule may.
    boolean usesOld =
        Stream.concat(program.expressions().stream(), kept.stream().map(Kept::fact))
            .anyMatch(calculus::mentionsOld);
    return new Pass(kept, faults)
        .derive(program.body(), post, usesOld ? Optional.empty() : Optional.of(pre))
        .between(pre, post);
  }

  /** One try. */
  private final class Pass {
    private final List<Kept> kept;
    private final Calculus.Faults faults;

    Pass(List<Kept> kept, Calculus.Faults faults) {
      this.kept = kept;
      this.faults = faults;
    }

    /**
     * {@code above} is what is known before the command, if that is plain; a branching starts from
     * it.
     */
    Derivation derive(Command command, Expr post, Optional<Expr> above) {
      if (command instanceof Command.Sequence) {
        return sequence(command.parts(), post, above);
      }
      if (command instanceof Command.If conditional) {
        return conditional(conditional, post, above);
      }
      if (command instanceof Command.Loop loop) {
        return loop(loop, post);
      }
      if (command instanceof Command.Choice) {
        List<Derivation> branches =
            command.parts().stream().map(branch -> derive(branch, post, above)).toList();
        Expr pre =
            above.orElseGet(
                () ->
                    Calculus.bounded(
                        Trees.join(Operator.AND, branches.stream().map(Derivation::pre).toList()),
                        command));
        return new Derivation(
            ProofRule.CHOICE,
            pre,
            bare(command),
            post,
            branches.stream().map(branch -> branch.between(pre, post)).toList());
      }
      return new Derivation(
          Calculus.ruleFor(command),
          calculus.axiom(command, post, faults),
          command,
          post,
          List.of());
    }

    private Command bare(Command command) {
      return Annotating.loops(command, loop -> List.of(), loop -> snapshot(loop).terms());
    }

    private Derivation sequence(List<Command> parts, Expr post, Optional<Expr> above) {
      int last = parts.size() - 1;
      Derivation rest = derive(parts.get(last), post, exit(parts.get(last - 1)));
      for (int i = last - 1; i >= 0; i--) {
        Derivation first =
            derive(parts.get(i), rest.pre(), i == 0 ? above : exit(parts.get(i - 1)));
        rest =
            new Derivation(
                ProofRule.SEQUENCE,
                first.pre(),
                Command.sequence(List.of(first.command(), rest.command()), Origin.NONE),
                post,
                List.of(first, rest));
      }
      return rest;
    }

    /** {@code Q ∧ b} or {@code Q ∧ ¬b}; nothing for a guard that reads or chooses. */
    private Optional<Expr> past(Expr known, Expr guard, boolean holds) {
      List<Expr> facts = new ArrayList<>(List.of(known));
      facts.addAll(faults == Calculus.Faults.EXCUSED ? calculus.safety(guard) : List.of());
      facts.add(Calculus.test(guard, holds).condition());
      return Trees.firstEffect(guard).isPresent()
          ? Optional.empty()
          : Optional.of(Trees.join(Operator.AND, facts));
    }

    private Derivation conditional(Command.If conditional, Expr post, Optional<Expr> above) {
      Expr guard = conditional.condition();
      Derivation then =
          derive(conditional.then(), post, above.flatMap(known -> past(known, guard, true)));
      Derivation otherwise =
          derive(conditional.otherwise(), post, above.flatMap(known -> past(known, guard, false)));
      Expr pre =
          above.orElseGet(() -> calculus.cases(conditional, then.pre(), otherwise.pre(), faults));
      return new Derivation(
          ProofRule.IF,
          pre,
          bare(conditional),
          post,
          List.of(
              then.between(past(pre, guard, true).orElse(then.pre()), post),
              otherwise.between(past(pre, guard, false).orElse(otherwise.pre()), post)));
    }

    private Expr invariant(Command.Loop loop) {
      Stream<Expr> frame = kept.stream().filter(one -> one.isFor(loop)).map(Kept::fact);
      List<Expr> all =
          Stream.concat(loop.invariants().stream(), frame)
              .filter(fact -> !fact.equals(Expr.Literal.TRUE))
              .toList();
      return Trees.join(Operator.AND, all);
    }

    private Optional<Expr> atHead(Command.Loop loop, boolean again) {
      return loop instanceof Command.While guarded
          ? past(invariant(loop), guarded.condition(), again)
          : Optional.of(invariant(loop));
    }

    private Optional<Expr> exit(Command command) {
      return command instanceof Command.Loop loop ? atHead(loop, false) : Optional.empty();
    }

    private Derivation loop(Command.Loop loop, Expr post) {
      Snapshot snapshot = snapshot(loop);
      Expr invariant = invariant(loop);
      // If a turn may block, the variant need not be bounded before it, only when it is completed.
      boolean bounded =
          snapshot.terms().size() > 1
              || Trees.commands(loop.body()).stream()
                  .anyMatch(part -> part instanceof Command.Test || part instanceof Command.Assume);
      Expr end =
          snapshot.isEmpty()
              ? invariant
              : Apply.of(Operator.AND, invariant, snapshot.lowered(bounded));
      Optional<Expr> start =
          atHead(loop, true)
              .map(
                  known ->
                      Trees.join(
                          Operator.AND,
                          Stream.concat(Stream.of(known), snapshot.equations().stream()).toList()));
      Derivation body = derive(loop.body(), end, start);
      return new Derivation(
              Calculus.ruleFor(loop),
              invariant,
              bare(loop),
              exit(loop).orElse(post),
              List.of(body.between(start.orElse(body.pre()), end)))
          .between(invariant, post);
    }
  }
}
