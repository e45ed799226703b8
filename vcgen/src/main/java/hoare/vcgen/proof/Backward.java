package hoare.vcgen.proof;

import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Flow;
import hoare.syntax.Trees;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The schemas read backwards: the weakest precondition. At a loop it is the invariant, with the
 * facts that the loop leaves alone.
 */
public class Backward implements Flow<Expr, Expr> {
  private final Calculus calculus;
  private final Calculus.Faults faults;
  private final UnaryOperator<Expr> tidy;

  /** {@code tidy} is applied after each command. */
  public Backward(Calculus calculus, Calculus.Faults faults, UnaryOperator<Expr> tidy) {
    this.calculus = calculus;
    this.faults = faults;
    this.tidy = tidy;
  }

  @Override
  public Expr basic(Command.Basic command, Expr post) {
    return tidy.apply(calculus.axiom(command, post, faults));
  }

  @Override
  public Expr row(List<Command> parts, Expr post) {
    Expr formula = post;
    for (int i = parts.size() - 1; i >= 0; i--) {
      formula = parts.get(i).flow(this, formula);
    }
    return formula;
  }

  @Override
  public Expr fork(Command command, List<Branch> branches, Expr post) {
    List<Expr> each = branches.stream().map(branch -> branch.body().flow(this, post)).toList();
    return tidy.apply(calculus.cases(command, branches, each, faults));
  }

  @Override
  public Expr loop(Command.Loop loop, Expr post) {
    Set<Expr.Variable> changed = Trees.assigned(loop);
    Stream<Expr> untouched =
        Trees.conjuncts(post).stream().filter(fact -> !fact.mentionsAny(changed));
    return tidy.apply(Trees.and(Stream.concat(loop.invariants().stream(), untouched).toList()));
  }
}
