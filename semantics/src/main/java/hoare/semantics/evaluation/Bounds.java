package hoare.semantics.evaluation;

import static java.util.Objects.requireNonNull;

import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Expr.Binding;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;

/**
 * Finds an interval outside which a quantifier has no witness. It collects the linear inequalities
 * that every witness meets, such as those in {@code ∀p q. 0 <= p < q < n → …}, and propagates them.
 */
final class Bounds {
  /** The key of a linear form's constant. The quantified variables are numbered from 0. */
  private static final int CONSTANT = -1;

  private final Function<Expr, Optional<BigInteger>> valueOf;

  /** Linear forms that are at most zero. */
  private final List<Map<Integer, BigInteger>> constraints = new ArrayList<>();

  private final Map<Integer, BigInteger> lower = new HashMap<>();
  private final Map<Integer, BigInteger> upper = new HashMap<>();
  private int variables;

  private Bounds(Function<Expr, Optional<BigInteger>> valueOf) {
    this.valueOf = valueOf;
  }

  /** {@code valueOf} evaluates the terms that mention no quantified variable. */
  static Optional<Interval> of(Binding quantifier, Function<Expr, Optional<BigInteger>> valueOf) {
    Bounds bounds = new Bounds(valueOf);
    bounds.collect(quantifier, quantifier.binder() == Expr.Binder.EXISTS, HashTreePMap.empty());
    for (int pass = 0; pass <= bounds.variables; pass++) {
      bounds.constraints.forEach(bounds::propagate);
    }
    BigInteger first = bounds.lower.get(0);
    BigInteger last = bounds.upper.get(0);
    return first == null || last == null
        ? Optional.empty()
        : Optional.of(new Interval(first, last));
  }

  /** Collects what follows from the formula having the given truth value. */
  private void collect(Expr formula, boolean value, PMap<String, Integer> scope) {
    if (formula instanceof Binding inner && value == (inner.binder() == Expr.Binder.EXISTS)) {
      collect(inner.body(), value, scope.plus(inner.name(), variables++));
    } else if (formula.is(Operator.NOT)) {
      collect(formula.operand(0), !value, scope);
    } else if (formula.is(value ? Operator.AND : Operator.OR)) {
      formula.operands().forEach(part -> collect(part, value, scope));
    } else if (formula.is(Operator.IMPLIES) && !value) {
      collect(formula.operand(0), true, scope);
      collect(formula.operand(1), false, scope);
    } else if (formula instanceof Apply comparison && comparison.comparesNumbers()) {
      combine(comparison, -1, scope)
          .ifPresent(difference -> compare(comparison.operator(), value, difference));
    }
  }

  private void compare(Operator operator, boolean value, Map<Integer, BigInteger> difference) {
    if (operator.direction() == 0) {
      if (value == (operator == Operator.EQUAL)) {
        constraints.add(difference);
        constraints.add(scale(difference, BigInteger.ONE.negate()));
      }
      return;
    }
    boolean strict = value == (operator == Operator.LESS || operator == Operator.GREATER);
    Map<Integer, BigInteger> form =
        scale(difference, BigInteger.valueOf(value ? operator.direction() : -operator.direction()));
    form.merge(CONSTANT, strict ? BigInteger.ONE : BigInteger.ZERO, BigInteger::add);
    constraints.add(form);
  }

  private Optional<Map<Integer, BigInteger>> linear(Expr term, PMap<String, Integer> scope) {
    if (Trees.freeVariables(term).stream().noneMatch(free -> scope.containsKey(free.name()))) {
      return valueOf.apply(term).map(value -> Map.of(CONSTANT, value));
    }
    if (term instanceof Expr.Variable variable) {
      return Optional.of(Map.of(requireNonNull(scope.get(variable.name())), BigInteger.ONE));
    }
    if (!(term instanceof Apply apply)) {
      return Optional.empty();
    }
    return switch (apply.operator()) {
      case ADD -> combine(apply, 1, scope);
      case SUBTRACT -> combine(apply, -1, scope);
      case NEGATE ->
          linear(apply.operand(0), scope).map(form -> scale(form, BigInteger.ONE.negate()));
      case MULTIPLY ->
          linear(apply.operand(0), scope)
              .flatMap(
                  left ->
                      linear(apply.operand(1), scope)
                          .flatMap(right -> times(left, right).or(() -> times(right, left))));
      default -> Optional.empty();
    };
  }

  private Optional<Map<Integer, BigInteger>> combine(
      Apply apply, int sign, PMap<String, Integer> scope) {
    return linear(apply.operand(0), scope)
        .flatMap(
            left ->
                linear(apply.operand(1), scope)
                    .map(
                        right -> {
                          Map<Integer, BigInteger> sum = scale(right, BigInteger.valueOf(sign));
                          left.forEach((key, factor) -> sum.merge(key, factor, BigInteger::add));
                          return sum;
                        }));
  }

  private static Optional<Map<Integer, BigInteger>> times(
      Map<Integer, BigInteger> constant, Map<Integer, BigInteger> form) {
    return Optional.ofNullable(constant.get(CONSTANT))
        .filter(factor -> constant.size() == 1)
        .map(factor -> scale(form, factor));
  }

  private static Map<Integer, BigInteger> scale(Map<Integer, BigInteger> form, BigInteger factor) {
    Map<Integer, BigInteger> scaled = new HashMap<>();
    form.forEach((key, coefficient) -> scaled.put(key, coefficient.multiply(factor)));
    return scaled;
  }

  /** From {@code c·k + rest <= 0}: {@code c·k} is at most minus the least that the rest can be. */
  private void propagate(Map<Integer, BigInteger> form) {
    form.forEach(
        (variable, factor) -> {
          if (variable != CONSTANT && factor.signum() != 0) {
            least(form, variable)
                .ifPresent(
                    rest -> {
                      BigInteger floor =
                          rest.negate()
                              .subtract(rest.negate().mod(factor.abs()))
                              .divide(factor.abs());
                      if (factor.signum() > 0) {
                        upper.merge(variable, floor, BigInteger::min);
                      } else {
                        lower.merge(variable, floor.negate(), BigInteger::max);
                      }
                    });
          }
        });
  }

  private Optional<BigInteger> least(Map<Integer, BigInteger> form, int without) {
    BigInteger sum = BigInteger.ZERO;
    for (Map.Entry<Integer, BigInteger> part : form.entrySet()) {
      int key = part.getKey();
      if (key != without && part.getValue().signum() != 0) {
        BigInteger value =
            key == CONSTANT
                ? BigInteger.ONE
                : (part.getValue().signum() > 0 ? lower : upper).get(key);
        if (value == null) {
          return Optional.empty();
        }
        sum = sum.add(value.multiply(part.getValue()));
      }
    }
    return Optional.of(sum);
  }
}
