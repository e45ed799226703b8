package hoare.verifier.kernel.logic;

import java.math.BigInteger;
import java.util.List;

/** The operations beyond addition. Those on numerals are worked out while the result is small. */
public final class Arithmetic {
  static final String POWER = "power";
  static final String FACTORIAL = "factorial";
  static final String GCD = "gcd";

  private static final int MAX_BITS = 1 << 16;
  private static final int MAX_DEGREE = 1 << 10;

  private static final BigInteger MAX_FACTORS = BigInteger.valueOf(2_000);
  private static final BigInteger MAX_WRITTEN_OUT = BigInteger.valueOf(16);

  private Arithmetic() {}

  static Term multiply(Term left, Term right) {
    TermFactory terms = left.terms();
    if (left.is(Kind.NUMERAL) || right.is(Kind.NUMERAL)) {
      Term factor = left.is(Kind.NUMERAL) ? left : right;
      Term other = left.is(Kind.NUMERAL) ? right : left;
      return Math.min(factor.number().bitLength(), other.number().bitLength()) > MAX_BITS
          ? hugeProduct(factor, other)
          : Linear.of(terms.number(0)).plus(factor.number(), other).term();
    }
    if (Linear.isMultiple(left) || Linear.isMultiple(right)) {
      Term multiple = Linear.isMultiple(left) ? left : right;
      Term other = Linear.isMultiple(left) ? right : left;
      return multiple.argument(0).times(multiple.argument(1).times(other));
    }
    if (left.degree() + right.degree() > MAX_DEGREE) {
      return hugeProduct(left, right);
    }
    return terms.make(
        Kind.MULTIPLY,
        Type.INTEGER,
        left.id() <= right.id() ? List.of(left, right) : List.of(right, left));
  }

  /** Nothing is known of it. Z3 would write it out, and not stop when told. */
  static Term hugeProduct(Term left, Term right) {
    return left.terms().apply("huge product", Type.INTEGER, List.of(left, right));
  }

  /** Euclidean, as in SMT-LIB. */
  public static Term divide(Term left, Term right) {
    return isComputable(left, right)
        ? left.terms().number(left.minus(mod(left, right)).number().divide(right.number()))
        : left.terms().make(Kind.DIVIDE, Type.INTEGER, List.of(left, right));
  }

  public static Term mod(Term left, Term right) {
    return isComputable(left, right)
        ? left.terms().number(left.number().mod(right.number().abs()))
        : left.terms().make(Kind.MOD, Type.INTEGER, List.of(left, right));
  }

  private static boolean isComputable(Term dividend, Term divisor) {
    return dividend.is(Kind.NUMERAL) && divisor.is(Kind.NUMERAL) && divisor.number().signum() != 0;
  }

  public static Term power(Term base, Term exponent) {
    TermFactory terms = base.terms();
    if (base.is(Kind.NUMERAL)
        && base.number().bitLength() <= Long.SIZE
        && isUpTo(MAX_FACTORS, exponent)) {
      return terms.number(base.number().pow(exponent.number().intValueExact()));
    }
    if (isUpTo(MAX_WRITTEN_OUT, exponent)) {
      return exponent.number().signum() == 0
          ? terms.number(1)
          : base.times(power(base, exponent.plus(-1)));
    }
    return terms.apply(POWER, Type.INTEGER, List.of(base, exponent));
  }

  public static boolean isPower(Term term) {
    return term.name().equals(POWER);
  }

  public static Term factorial(Term n) {
    if (!isUpTo(MAX_FACTORS, n)) {
      return n.terms().apply(FACTORIAL, Type.INTEGER, List.of(n));
    }
    BigInteger product = BigInteger.ONE;
    for (long k = n.number().longValueExact(); k > 1; k--) {
      product = product.multiply(BigInteger.valueOf(k));
    }
    return n.terms().number(product);
  }

  public static Term gcd(Term left, Term right) {
    return left.is(Kind.NUMERAL) && right.is(Kind.NUMERAL)
        ? left.terms().number(left.number().gcd(right.number()))
        : left.terms().apply(GCD, Type.INTEGER, List.of(left, right));
  }

  /** The sum of the cells from {@code first} to {@code last}. */
  public static Term sum(Term cells, Term first, Term last) {
    return cells.terms().apply("sum", Type.INTEGER, List.of(cells, first, last));
  }

  public static Term product(Term cells, Term first, Term last) {
    return cells.terms().apply("product", Type.INTEGER, List.of(cells, first, last));
  }

  /** Whether it is a power or factorial that no unfolding will bring to an end. */
  public static boolean isTooLarge(Term application) {
    return (application.name().equals(POWER) || application.name().equals(FACTORIAL))
        && application.argument(application.arguments().size() - 1).number().compareTo(MAX_FACTORS)
            > 0;
  }

  private static boolean isUpTo(BigInteger limit, Term term) {
    return term.is(Kind.NUMERAL)
        && term.number().signum() >= 0
        && term.number().compareTo(limit) <= 0;
  }
}
