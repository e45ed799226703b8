package hoare.verifier.kernel.logic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A sum of multiples of terms, in one order, so that {@code i + 1 - 1} is the term {@code i}. */
final class Linear {
  /** A longer sum stays one summand, or a chain of additions would take quadratic space. */
  private static final int MAX_SUMMANDS = 16;

  private final TermFactory terms;
  private final Map<Term, BigInteger> factors = new TreeMap<>(Comparator.comparingInt(Term::id));
  private BigInteger constant = BigInteger.ZERO;

  private Linear(TermFactory terms) {
    this.terms = terms;
  }

  static Linear of(Term term) {
    return new Linear(term.terms()).plus(BigInteger.ONE, term);
  }

  /** {@code left - right}, if that is the same number in every state. */
  static Optional<BigInteger> difference(Term left, Term right) {
    Linear difference = of(left).plus(BigInteger.ONE.negate(), right);
    return difference.factors.isEmpty() ? Optional.of(difference.constant) : Optional.empty();
  }

  static boolean isMultiple(Term term) {
    return term.is(Kind.MULTIPLY) && term.argument(0).is(Kind.NUMERAL);
  }

  Linear plus(BigInteger factor, Term term) {
    if (term.is(Kind.NUMERAL)) {
      constant = constant.add(factor.multiply(term.number()));
    } else if (term.is(Kind.ADD) && term.arguments().size() <= MAX_SUMMANDS) {
      term.arguments().forEach(summand -> plus(factor, summand));
    } else if (isMultiple(term)) {
      plus(factor.multiply(term.argument(0).number()), term.argument(1));
    } else if (factors.merge(term, factor, BigInteger::add).signum() == 0) {
      factors.remove(term);
    }
    return this;
  }

  Term term() {
    List<Term> summands = new ArrayList<>();
    factors.forEach(
        (term, factor) ->
            summands.add(
                factor.equals(BigInteger.ONE)
                    ? term
                    : terms.make(
                        Kind.MULTIPLY, Type.INTEGER, List.of(terms.number(factor), term))));
    if (constant.signum() != 0 || summands.isEmpty()) {
      summands.add(terms.number(constant));
    }
    return summands.size() == 1 ? summands.get(0) : terms.make(Kind.ADD, Type.INTEGER, summands);
  }
}
