package hoare.verifier.inference.ranking;

import hoare.verifier.kernel.logic.Term;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** A sum of multiples of terms that are not looked into, and a constant. */
record Affine(Map<Term, BigInteger> factors, BigInteger constant) {
  static Affine of(BigInteger constant) {
    return new Affine(Map.of(), constant);
  }

  static Affine of(Term atom) {
    return new Affine(Map.of(atom, BigInteger.ONE), BigInteger.ZERO);
  }

  Affine plus(BigInteger factor, Affine other) {
    Map<Term, BigInteger> sum = new TreeMap<>(Comparator.comparingInt(Term::id));
    sum.putAll(factors);
    other.factors.forEach((atom, own) -> sum.merge(atom, factor.multiply(own), BigInteger::add));
    sum.values().removeIf(total -> total.signum() == 0);
    return new Affine(sum, constant.add(factor.multiply(other.constant)));
  }

  Affine minus(Affine other) {
    return plus(BigInteger.ONE.negate(), other);
  }

  Affine plus(long number) {
    return new Affine(factors, constant.add(BigInteger.valueOf(number)));
  }

  BigInteger factor(Term atom) {
    return factors.getOrDefault(atom, BigInteger.ZERO);
  }

  /** Over the integers it is negative exactly where this one is, and its factors are coprime. */
  Affine reduced() {
    BigInteger common = factors.values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
    if (common.compareTo(BigInteger.ONE) <= 0) {
      return this;
    }
    Map<Term, BigInteger> smaller = new LinkedHashMap<>(factors);
    smaller.replaceAll((atom, factor) -> factor.divide(common));
    return new Affine(smaller, constant.subtract(constant.mod(common)).divide(common));
  }
}
