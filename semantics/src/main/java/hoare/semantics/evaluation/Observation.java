package hoare.semantics.evaluation;

import hoare.parser.tree.Sort;
import hoare.semantics.Value;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import hoare.syntax.print.ExprPrinter;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;

/**
 * Looks at a state through assertions. Use it on a deep stack: functions recurse. {@code start} is
 * the state that {@code old} refers to.
 */
public record Observation(World world, Map<String, Value> state, Map<String, Value> start) {

  /** The value, unless it is undefined or could not be computed. */
  public Optional<Value> value(Expr expr) {
    try {
      return Optional.of(expr.accept(new AssertionEvaluator(world, state, start, Map.of())));
    } catch (Stop stop) {
      return Optional.empty();
    }
  }

  public Optional<BigInteger> number(Expr term) {
    return value(term).map(value -> ((Value.Int) value).value());
  }

  /** Whether the formula is known to have this truth value. */
  public boolean is(boolean truth, Expr formula) {
    return value(formula).equals(Optional.of(new Value.Truth(truth)));
  }

  /** The values that decide a formula, each as a phrase such as {@code a[k] = 3}. */
  public List<String> valuesIn(Expr formula) {
    Set<String> phrases = new LinkedHashSet<>();
    describe(formula, HashTreePMap.empty(), phrases);
    return List.copyOf(phrases);
  }

  private void describe(Expr expr, PMap<String, Value> bound, Set<String> phrases) {
    AssertionEvaluator evaluator = new AssertionEvaluator(world, state, start, bound);
    try {
      if (expr instanceof Expr.Binding binding) {
        describeBinding(binding, evaluator, bound, phrases);
      } else if (expr.is(Operator.IF) && expr.operand(0).isPure()) {
        describe(expr.operand(0), bound, phrases);
        describe(expr.operand(evaluator.truth(expr.operand(0)) ? 1 : 2), bound, phrases);
      } else if (!expr.is(Operator.OLD) && !isCell(expr)) {
        expr.operands().forEach(operand -> describe(operand, bound, phrases));
      } else if (expr.is(Operator.INDEX)) {
        describe(expr.operand(1), bound, phrases);
      }
      if (!expr.isPure()) {
        // What it reads or chooses is no part of the state.
        return;
      }
      if (isWorthShowing(expr)) {
        phrases.add(ExprPrinter.print(expr) + " = " + expr.accept(evaluator));
      } else if (expr.is(Operator.DIVIDE) || expr.is(Operator.MOD) || expr.is(Operator.TAIL)) {
        expr.accept(evaluator);
      }
    } catch (Stop stop) {
      if (stop.isUndefined()) {
        phrases.add(ExprPrinter.print(expr) + " is undefined");
      }
    }
  }

  private void describeBinding(
      Expr.Binding binding,
      AssertionEvaluator evaluator,
      PMap<String, Value> bound,
      Set<String> phrases) {
    Optional<BigInteger> witness =
        binding.binder().isQuantifier()
            ? evaluator.cases(binding).flatMap(cases -> evaluator.witness(binding, cases))
            : Optional.empty();
    if (witness.isPresent()) {
      describe(binding.body(), bound.plus(binding.name(), new Value.Int(witness.get())), phrases);
    } else {
      Trees.freeVariables(binding).forEach(free -> describe(free, bound, phrases));
    }
  }

  private static boolean isCell(Expr expr) {
    return (expr.is(Operator.INDEX) || expr.is(Operator.LENGTH))
        && expr.operand(0).sort().hasCells();
  }

  /** Variables, and the terms whose values a reader would not work out at a glance. */
  private static boolean isWorthShowing(Expr expr) {
    if (expr instanceof Expr.Apply apply) {
      return switch (apply.operator()) {
        case INDEX, LENGTH, OLD, GCD, POWER, FACTORIAL, TOTAL, HEAD -> true;
        default -> false;
      };
    }
    return expr instanceof Expr.Variable
        || expr instanceof Expr.Call
        || (expr instanceof Expr.Binding && expr.sort() == Sort.NUMBER);
  }
}
