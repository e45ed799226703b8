package hoare.verifier.equivalence;

import static java.util.Objects.requireNonNull;

import hoare.semantics.Value;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.Condition;
import hoare.verifier.inference.Inference;
import hoare.verifier.kernel.proving.Deadline;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.proving.Prover;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Proves the triples that an equivalence or a difference comes down to. */
final class SideConditions {
  private SideConditions() {}

  /** Whether the conditions that count are valid, with the invariants given or with more. */
  static boolean hold(
      Program program,
      Predicate<Condition> counts,
      Prover prover,
      boolean infer,
      Deadline deadline) {
    if (new ProofAttempt(program, counts, prover).proveAll(deadline)) {
      return true;
    }
    if (!infer || deadline.isOver() || !Regular.hasLoop(program.body())) {
      return false;
    }
    Inference inference = new Inference(program, loop -> true, counts, prover, deadline);
    return inference
        .cheaply(deadline)
        .or(() -> inference.thoroughly(deadline))
        .filter(found -> new ProofAttempt(found.program(), counts, prover).proveAll(deadline))
        .isPresent();
  }

  /** A formula that the state satisfies. Of an array it speaks of the listed cells only. */
  static Expr describing(
      Map<String, Value> state, Set<Expr.Variable> variables, Set<String> sizedArrays) {
    List<Expr> facts = new ArrayList<>();
    for (Expr.Variable variable : variables) {
      Value value = requireNonNull(state.get(variable.name()));
      if (value instanceof Value.Array array) {
        array
            .cells()
            .forEach(
                (index, cell) ->
                    facts.add(
                        equal(
                            Expr.Apply.of(Operator.INDEX, variable, numeral(index)),
                            numeral(cell))));
        array
            .length()
            .filter(length -> sizedArrays.contains(variable.name()))
            .ifPresent(
                length ->
                    facts.add(equal(Expr.Apply.of(Operator.LENGTH, variable), numeral(length))));
      } else {
        facts.add(equal(variable, literal(value)));
      }
    }
    return Trees.join(Operator.AND, facts);
  }

  private static Expr equal(Expr left, Expr right) {
    return Expr.Apply.of(Operator.EQUAL, left, right);
  }

  private static Expr numeral(BigInteger number) {
    return new Expr.Numeral(number, Origin.NONE);
  }

  private static Expr literal(Value value) {
    if (value instanceof Value.Sequence sequence) {
      return new Expr.Apply(
          Operator.SEQUENCE,
          sequence.elements().stream().map(SideConditions::literal).toList(),
          Origin.NONE);
    }
    return value instanceof Value.Int number
        ? numeral(number.value())
        : new Expr.Literal(((Value.Truth) value).value(), Origin.NONE);
  }
}
