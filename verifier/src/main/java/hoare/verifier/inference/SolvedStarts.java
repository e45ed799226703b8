package hoare.verifier.inference;

import hoare.semantics.Value;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.Claim;
import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.proving.Failure;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.proving.Prover;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** States before the first loop, from the solver: for a precondition that tests seldom meet. */
final class SolvedStarts {
  private final Program setUp;
  private final Program rest;
  private final Prover prover;
  private final Random random = new Random(1);

  SolvedStarts(Program program, Prover prover) {
    this.prover = prover;
    List<Command> row = Trees.row(program.body());
    int first = (int) row.stream().takeWhile(command -> Trees.loops(command).isEmpty()).count();
    setUp = program.with(Command.sequence(row.subList(0, first), Origin.NONE)).withTotal(false);
    rest = program.with(Command.sequence(row.subList(first, row.size()), Origin.NONE));
  }

  /** The program from its first loop on. */
  Program rest() {
    return rest;
  }

  /**
   * The end of a run up to there. Some of its numbers are no smaller than those of {@code rough}.
   */
  Optional<Failure> near(Map<String, Value> rough, Budget budget) {
    List<Expr> wishes = new ArrayList<>(List.of(Expr.Literal.TRUE));
    Set<Expr.Variable> constrained =
        Trees.freeVariables(
            Stream.concat(
                    Stream.of(setUp.pre()),
                    Trees.commands(setUp.body()).stream()
                        .flatMap(command -> command.assertions().stream()))
                .toList());
    for (Expr.Variable variable : rest.variables()) {
      if (rough.get(variable.name()) instanceof Value.Int number) {
        Expr size = Expr.Numeral.of(number.value());
        // Even an empty wish keeps the variable in the state.
        wishes.add(
            !constrained.contains(variable)
                ? variable.equalTo(size)
                : random.nextInt(3) == 0 ? size.atMost(variable) : variable.equalTo(variable));
      }
    }
    ProofAttempt attempt =
        new ProofAttempt(
            setUp.between(setUp.pre().and(Trees.and(wishes)), Expr.Literal.FALSE),
            condition -> condition.claim() == Claim.Spec.POSTCONDITION,
            prover);
    return attempt.essential().stream()
        .findFirst()
        .flatMap(
            end -> attempt.probe(end, true, budget.within(Allowance.GLANCE.times(0.25))).witness());
  }
}
