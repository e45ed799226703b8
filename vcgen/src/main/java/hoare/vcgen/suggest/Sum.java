package hoare.vcgen.suggest;

import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Operator;
import hoare.vcgen.Definedness;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A term as a sum of multiples of other terms, in the order in which they were written. */
public final class Sum {
  private final Map<Expr, BigInteger> factors = new LinkedHashMap<>();
  private BigInteger constant = BigInteger.ZERO;

  private Sum() {}

  public static Sum zero() {
    return new Sum();
  }

  public static Sum of(Expr term) {
    return zero().plus(BigInteger.ONE, term);
  }

  /** The left side of the comparison, less its right. */
  public static Sum ofSides(Expr comparison) {
    return difference(comparison.operand(0), comparison.operand(1));
  }

  /** {@code term + offset}, with its numerals added up. */
  public static Expr shifted(Expr term, int offset) {
    return of(term.plus(Expr.Numeral.of(offset))).term();
  }

  public static Sum difference(Expr left, Expr right) {
    return of(left).plus(BigInteger.ONE.negate(), right);
  }

  /** Adds to this sum. */
  public Sum plus(BigInteger factor, Expr term) {
    List<Expr> parts = term.operands();
    if (term instanceof Expr.Numeral numeral) {
      constant = constant.add(factor.multiply(numeral.value()));
    } else if (term.is(Operator.ADD) || term.is(Operator.SUBTRACT)) {
      plus(factor, parts.get(0))
          .plus(term.is(Operator.ADD) ? factor : factor.negate(), parts.get(1));
    } else if (term.is(Operator.NEGATE)) {
      plus(factor.negate(), parts.get(0));
    } else if (term.is(Operator.MULTIPLY) && parts.get(0) instanceof Expr.Numeral numeral) {
      plus(factor.multiply(numeral.value()), parts.get(1));
    } else if (term.is(Operator.MULTIPLY) && parts.get(1) instanceof Expr.Numeral numeral) {
      plus(factor.multiply(numeral.value()), parts.get(0));
    } else {
      factors.merge(term, factor, BigInteger::add);
    }
    return this;
  }

  /** A term that may be undefined makes its comparison false, so it must not cancel. */
  boolean losesNothing() {
    return factors.entrySet().stream()
        .allMatch(
            part -> part.getValue().signum() != 0 || Definedness.isAlwaysDefined(part.getKey()));
  }

  Optional<BigInteger> number() {
    return Optional.of(constant)
        .filter(
            value ->
                losesNothing()
                    && factors.values().stream().allMatch(factor -> factor.signum() == 0));
  }

  /** What it has multiples of. */
  public Set<Expr> terms() {
    return Collections.unmodifiableSet(factors.keySet());
  }

  public BigInteger factor(Expr term) {
    return factors.getOrDefault(term, BigInteger.ZERO);
  }

  public Sum withoutConstant() {
    constant = BigInteger.ZERO;
    return this;
  }

  /** The sum is this less {@link #subtracted}, and neither has a minus of its own. */
  public Expr added() {
    return withSign(1);
  }

  public Expr subtracted() {
    return withSign(-1);
  }

  private Expr withSign(int sign) {
    Sum part = new Sum();
    factors.forEach(
        (term, factor) -> {
          if (factor.signum() == sign) {
            part.factors.put(term, factor.abs());
          }
        });
    part.constant = constant.signum() == sign ? constant.abs() : BigInteger.ZERO;
    return part.term();
  }

  public Expr term() {
    Optional<Expr> sum = Optional.empty();
    for (Map.Entry<Expr, BigInteger> part : factors.entrySet()) {
      sum = part.getValue().signum() > 0 ? add(sum, part.getValue(), part.getKey()) : sum;
    }
    boolean constantFirst = sum.isEmpty() && constant.signum() > 0;
    sum = constantFirst ? Optional.of(Expr.Numeral.of(constant)) : sum;
    for (Map.Entry<Expr, BigInteger> part : factors.entrySet()) {
      sum = part.getValue().signum() < 0 ? add(sum, part.getValue(), part.getKey()) : sum;
    }
    if (sum.isEmpty()) {
      return Expr.Numeral.of(constant);
    }
    return constantFirst || constant.signum() == 0
        ? sum.get()
        : add(sum, BigInteger.valueOf(constant.signum()), Expr.Numeral.of(constant.abs()))
            .orElseThrow();
  }

  private static Optional<Expr> add(Optional<Expr> sum, BigInteger factor, Expr term) {
    Expr multiple =
        factor.abs().equals(BigInteger.ONE)
            ? term
            : Apply.of(Operator.MULTIPLY, Expr.Numeral.of(factor.abs()), term);
    return Optional.of(
        sum.<Expr>map(
                before ->
                    Apply.of(
                        factor.signum() > 0 ? Operator.ADD : Operator.SUBTRACT, before, multiple))
            .orElse(factor.signum() > 0 ? multiple : Apply.of(Operator.NEGATE, multiple)));
  }

  /** This sum compared with zero, with what is subtracted taken to the right. */
  public Expr compared(Operator comparison) {
    Sum left = new Sum();
    Sum right = new Sum();
    factors.forEach(
        (term, factor) -> (factor.signum() > 0 ? left : right).factors.put(term, factor.abs()));
    boolean mirrored = left.factors.isEmpty();
    int direction = mirrored ? -comparison.direction() : comparison.direction();
    Sum other = mirrored ? left : right;
    other.constant = mirrored ? constant : constant.negate();
    boolean strict = comparison == Operator.LESS || comparison == Operator.GREATER;
    // x < y reads better than x <= y - 1, and x >= 0 better than x > -1.
    if (direction != 0
        && other.constant.equals(BigInteger.valueOf(strict ? direction : -direction))) {
      other.constant = BigInteger.ZERO;
      strict = !strict;
    }
    Operator operator =
        direction == 0
            ? comparison
            : direction > 0
                ? (strict ? Operator.LESS : Operator.AT_MOST)
                : (strict ? Operator.GREATER : Operator.AT_LEAST);
    return Apply.of(operator, (mirrored ? right : left).term(), other.term());
  }
}
