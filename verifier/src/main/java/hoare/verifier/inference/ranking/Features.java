package hoare.verifier.inference.ranking;

import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.vcgen.suggest.Sum;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The terms of which a variant is a sum of multiples.
 *
 * @param split if present, the variant has one such sum where this holds, and another elsewhere
 */
record Features(List<Expr> terms, Optional<Expr> split) {
  private static final Expr ZERO = Expr.Numeral.of(0);
  private static final Expr ONE = Expr.Numeral.of(1);

  static Expr indicator(Expr test) {
    return Expr.Apply.of(Operator.IF, test, ONE, ZERO);
  }

  Features plus(List<Expr> more) {
    return new Features(Stream.concat(terms.stream(), more.stream()).distinct().toList(), split);
  }

  List<Expr> all() {
    return split
        .map(
            test ->
                Stream.of(
                        terms.stream().map(term -> Expr.Apply.of(Operator.IF, test, term, ZERO)),
                        terms.stream().map(term -> Expr.Apply.of(Operator.IF, test, ZERO, term)),
                        Stream.of(indicator(test)))
                    .<Expr>flatMap(some -> some)
                    .toList())
        .orElse(terms);
  }

  /** The term with these coefficients for {@link #all} and then this constant, in lowest terms. */
  Expr sum(List<BigInteger> function) {
    int last = function.size() - 1;
    BigInteger common =
        function.subList(0, last).stream()
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .max(BigInteger.ONE);
    List<BigInteger> factors = function.stream().map(factor -> factor.divide(common)).toList();
    // Rounded up, the term is positive where it was.
    BigInteger constant =
        function.get(last).add(function.get(last).negate().mod(common)).divide(common);
    return split
        .map(
            test -> {
              Expr then = sum(factors, constant.add(factors.get(last - 1)));
              Expr otherwise = sum(factors.subList(terms.size(), last), constant);
              return then.equals(otherwise)
                  ? then
                  : Expr.Apply.of(Operator.IF, test, then, otherwise);
            })
        .orElseGet(() -> sum(factors, constant));
  }

  private Expr sum(List<BigInteger> factors, BigInteger constant) {
    Sum sum = Sum.of(Expr.Numeral.of(constant));
    IntStream.range(0, terms.size()).forEach(k -> sum.plus(factors.get(k), terms.get(k)));
    return sum.term();
  }
}
