package hoare.verifier.kernel.logic;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** A sum of multiples of monomials. An atom is any number that is neither a sum nor a product. */
public record Polynomial(NavigableMap<Monomial, BigInteger> coefficients) {
  private static final Polynomial ZERO = new Polynomial(new TreeMap<>());

  /** Of a term whose products are opaque. */
  public static Polynomial of(Term term) {
    return of(term, new HashMap<>());
  }

  private static Polynomial of(Term term, Map<Term, Polynomial> known) {
    Polynomial result = known.get(term);
    if (result != null) {
      return result;
    }
    if (term.is(Kind.NUMERAL)) {
      result = of(Monomial.ONE).times(term.number());
    } else if (term.is(Kind.ADD)) {
      result =
          term.arguments().stream().map(part -> of(part, known)).reduce(ZERO, Polynomial::plus);
    } else if (Linear.isMultiple(term)
        || Abstraction.hiddenKind(term).equals(Optional.of(Kind.MULTIPLY))) {
      result = of(term.argument(0), known).times(of(term.argument(1), known));
    } else {
      result = of(new Monomial(List.of(term)));
    }
    known.put(term, result);
    return result;
  }

  public static Polynomial of(Monomial monomial) {
    return new Polynomial(new TreeMap<>(Map.of(monomial, BigInteger.ONE)));
  }

  public NavigableSet<Monomial> monomials() {
    return coefficients.navigableKeySet();
  }

  public int size() {
    return coefficients.size();
  }

  public int degree() {
    return size() == 0 ? 0 : coefficients.lastKey().degree();
  }

  BigInteger coefficient(Monomial monomial) {
    return coefficients.getOrDefault(monomial, BigInteger.ZERO);
  }

  Polynomial plus(Polynomial other) {
    NavigableMap<Monomial, BigInteger> sum = new TreeMap<>(coefficients);
    other.coefficients.forEach((monomial, factor) -> sum.merge(monomial, factor, BigInteger::add));
    return withoutZeros(sum);
  }

  public Polynomial minus(Polynomial other) {
    return plus(other.times(BigInteger.ONE.negate()));
  }

  public Polynomial times(BigInteger number) {
    NavigableMap<Monomial, BigInteger> product = new TreeMap<>(coefficients);
    product.replaceAll((monomial, factor) -> factor.multiply(number));
    return withoutZeros(product);
  }

  public Polynomial times(Polynomial other) {
    NavigableMap<Monomial, BigInteger> product = new TreeMap<>();
    coefficients.forEach(
        (left, a) ->
            other.coefficients.forEach(
                (right, b) -> product.merge(left.times(right), a.multiply(b), BigInteger::add)));
    return withoutZeros(product);
  }

  private static Polynomial withoutZeros(NavigableMap<Monomial, BigInteger> coefficients) {
    coefficients.values().removeIf(factor -> factor.signum() == 0);
    return new Polynomial(coefficients);
  }

  /** Divided by what its coefficients have in common, which keeps its sign. */
  Polynomial primitive() {
    BigInteger common = coefficients.values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
    NavigableMap<Monomial, BigInteger> smaller = new TreeMap<>(coefficients);
    smaller.replaceAll((monomial, factor) -> factor.divide(common));
    return new Polynomial(smaller);
  }

  public BigInteger value(Function<Monomial, BigInteger> valueOf) {
    return monomials().stream()
        .map(monomial -> coefficient(monomial).multiply(valueOf.apply(monomial)))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** With its products opaque. */
  public Term term(TermFactory terms) {
    Linear sum = Linear.of(terms.number(0));
    coefficients.forEach((monomial, factor) -> sum.plus(factor, monomial.term(terms)));
    return sum.term();
  }
}
