package hoare.verifier.kernel.relations;

import hoare.semantics.Value;
import hoare.semantics.evaluation.World;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Program;
import hoare.syntax.Rewriter;
import hoare.vcgen.Formulas;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.encoding.Relation;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.proving.Prover;
import hoare.verifier.kernel.proving.Query;
import hoare.verifier.kernel.proving.Walk;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * The claim that, from every state, one program without loops has only final states that another
 * has.
 */
public final class Inclusion {
  private final Relation some;
  private final Term failure;

  /** {@code item} gives the functions and the arrays' lengths. */
  public Inclusion(Command first, Command second, Program item, Prover prover) {
    Command mention = mentioning(item.with(Regular.sequence(first, second)));
    Function<Command, Relation> relation =
        command ->
            new Relation(
                prover.theory(), item.with(Regular.sequence(mention, command)), prover.range());
    some = relation.apply(first);
    failure = some.beyond(relation.apply(second.accept(new AsConditionals())));
  }

  /**
   * Does nothing, with the same variables. One that only an assertion has stays logical, and so
   * unbounded.
   */
  private static Command mentioning(Program both) {
    Program commands = both.between(Optional.empty(), Optional.empty());
    Set<Expr.Variable> handled = commands.programVariables();
    return Regular.sequence(
        commands.variables().stream()
            .<Command>map(
                variable ->
                    handled.contains(variable)
                        ? Command.Assign.of(variable, variable)
                        : Regular.assume(Formulas.defined(variable)))
            .toList());
  }

  /** The choice of a truth value can be written out, and that of a branch's number cannot. */
  private static final class AsConditionals extends Rewriter {
    @Override
    public Command visit(Command.Choice choice) {
      return choice.parts().stream()
          .map(branch -> branch.accept(this))
          .reduce(
              (one, other) ->
                  new Command.If(Expr.Apply.of(Operator.ANY_TRUTH), one, other, choice.origin()))
          .orElseThrow();
    }
  }

  boolean isProved(Prover prover, int level, Budget budget) {
    return prover.solve(Query.of(failure), level, budget).impossible();
  }

  /**
   * What {@code confirm} makes of the start and the choices of a run of the first program that
   * seems to break the claim.
   */
  public <T> Optional<T> refute(
      Prover prover,
      World world,
      BiFunction<Map<String, Value>, List<BigInteger>, Optional<T>> confirm,
      Budget budget) {
    Query<T> query =
        new Query<>(
            failure,
            some::unknowns,
            values -> confirm.apply(values, new Walk(world, some.context(), values).choices()));
    return prover.solve(query, 0, budget).witness();
  }
}
