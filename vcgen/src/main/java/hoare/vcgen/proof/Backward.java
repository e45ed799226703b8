package hoare.vcgen.proof;

import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The weakest precondition. At a loop it is the invariant, with the facts that the loop leaves
 * alone.
 */
public final class Backward {
  private final Calculus calculus;
  private final Calculus.Faults faults;
  private final UnaryOperator<Expr> tidy;

  /** {@code tidy} is applied after each command. */
  public Backward(Calculus calculus, Calculus.Faults faults, UnaryOperator<Expr> tidy) {
    this.calculus = calculus;
    this.faults = faults;
    this.tidy = tidy;
  }

  public Expr precondition(Command command, Expr post) {
    List<Command> parts = command.parts();
    if (command instanceof Command.Sequence) {
      Expr formula = post;
      for (int i = parts.size() - 1; i >= 0; i--) {
        formula = precondition(parts.get(i), formula);
      }
      return formula;
    }
    if (command instanceof Command.Loop loop) {
      return tidy.apply(atLoop(loop, post));
    }
    List<Expr> branches = parts.stream().map(part -> precondition(part, post)).toList();
    if (command instanceof Command.If conditional) {
      return tidy.apply(calculus.cases(conditional, branches.get(0), branches.get(1), faults));
    }
    return tidy.apply(
        parts.isEmpty()
            ? calculus.axiom(command, post, faults)
            : Calculus.bounded(Trees.join(Operator.AND, branches), command));
  }

  private static Expr atLoop(Command.Loop loop, Expr post) {
    Set<Expr.Variable> changed = Trees.assigned(loop);
    Stream<Expr> untouched =
        Trees.conjuncts(post).stream()
            .filter(fact -> Collections.disjoint(changed, Trees.freeVariables(List.of(fact))));
    return Trees.join(Operator.AND, Stream.concat(loop.invariants().stream(), untouched).toList());
  }
}
