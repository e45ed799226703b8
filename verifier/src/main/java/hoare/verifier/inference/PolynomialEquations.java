package hoare.verifier.inference;

import static java.util.Objects.requireNonNull;

import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Operator;
import hoare.vcgen.suggest.Sum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The polynomial equations that all samples satisfy: the null space of the monomials' values. It is
 * worked out modulo a large prime, and the small fractions behind the residues are then recovered.
 */
final class PolynomialEquations implements Proposer {
  private static final long PRIME = (1L << 61) - 1;
  private static final BigInteger BIG_PRIME = BigInteger.valueOf(PRIME);
  private static final long MAX_LINEAR_FACTOR = 100_000_000;
  private static final long MAX_FACTOR = 2_000;
  private static final int MAX_TERMS = 9;
  private static final int MAX_MONOMIALS = 230;
  private static final int MAX_DEGREE = 7;
  private static final int MAX_EQUATIONS = 8;

  private final Site site;
  private final boolean onlyChanging;

  /** Each is the ascending indices of its quantities. They are in order of degree. */
  private final List<List<Integer>> monomials = new ArrayList<>();

  /** By its last monomial, whose coefficient is 1 and which no other equation has. */
  private final SortedMap<Integer, long[]> basis = new TreeMap<>();

  private Optional<Sample> first = Optional.empty();
  private Optional<List<Expr>> known = Optional.empty();

  /** Over the quantities with these indices. */
  private PolynomialEquations(Site site, List<Integer> indices, int degree, boolean onlyChanging) {
    this.site = site;
    this.onlyChanging = onlyChanging;
    monomials.add(List.of());
    for (int i = 0; monomials.get(i).size() < degree; i++) {
      List<Integer> shorter = monomials.get(i);
      indices.stream()
          .filter(index -> shorter.isEmpty() || index >= shorter.get(shorter.size() - 1))
          .forEach(
              index -> monomials.add(Stream.concat(shorter.stream(), Stream.of(index)).toList()));
      if (i + 1 == monomials.size()) {
        break;
      }
    }
    for (int i = 0; i < monomials.size(); i++) {
      long[] unit = new long[monomials.size()];
      unit[i] = 1;
      basis.put(i, unit);
    }
  }

  static PolynomialEquations linear(Site site, boolean onlyChanging) {
    return new PolynomialEquations(
        site, IntStream.range(0, site.quantities().size()).boxed().toList(), 1, onlyChanging);
  }

  /**
   * Of the highest degree that the samples can vouch for, over the quantities that are independent.
   */
  static List<Expr> nonLinear(Site site) {
    PolynomialEquations linear = linear(site, true);
    site.samples().forEach(linear::observe);
    List<Integer> independent = linear.independent();
    long limit =
        Math.min(
            MAX_MONOMIALS, site.samples().stream().map(Sample::numbers).distinct().count() * 4 / 5);
    // Any few numbers are the roots of some polynomial. Two are more likely a flag.
    long fewest =
        independent.stream()
            .mapToLong(
                i ->
                    site.samples().stream()
                        .map(sample -> sample.numbers().get(i))
                        .distinct()
                        .count())
            .filter(values -> values > 2)
            .min()
            .orElse(MAX_DEGREE);
    int degree = 1;
    for (long monomials = independent.size() + 1L;
        degree < Math.min(MAX_DEGREE, fewest - 1)
            && monomials * (independent.size() + degree + 1) / (degree + 1) <= limit;
        degree++) {
      monomials = monomials * (independent.size() + degree + 1) / (degree + 1);
    }
    if (degree < 2) {
      return List.of();
    }
    PolynomialEquations all = new PolynomialEquations(site, independent, degree, true);
    site.samples().forEach(all::observe);
    return all.candidates().stream().limit(MAX_EQUATIONS).toList();
  }

  /** The indices of the quantities that no equation gives in terms of the others. */
  private List<Integer> independent() {
    return IntStream.range(0, monomials.size())
        .filter(i -> monomials.get(i).size() == 1 && !basis.containsKey(i))
        .mapToObj(i -> monomials.get(i).get(0))
        .toList();
  }

  private static long times(long a, long b) {
    long low = a * b;
    return reduced((low & PRIME) + ((Math.multiplyHigh(a, b) << 3) | (low >>> 61)));
  }

  private static long reduced(long sum) {
    return sum >= PRIME ? sum - PRIME : sum;
  }

  @Override
  public void observe(Sample sample) {
    first = first.or(() -> Optional.of(sample));
    long[] numbers =
        sample.numbers().stream().mapToLong(number -> number.mod(BIG_PRIME).longValue()).toArray();
    long[] row = new long[monomials.size()];
    for (int i = 0; i < row.length; i++) {
      row[i] = 1;
      for (int index : monomials.get(i)) {
        row[i] = times(row[i], numbers[index]);
      }
    }
    long[] pivot = null;
    long inverse = 0;
    for (Iterator<long[]> equations = basis.values().iterator(); equations.hasNext(); ) {
      long[] equation = equations.next();
      long value = 0;
      for (int i = 0; i < row.length; i++) {
        value = equation[i] == 0 ? value : reduced(value + times(equation[i], row[i]));
      }
      if (value != 0 && pivot == null) {
        pivot = equation;
        inverse = BigInteger.valueOf(value).modInverse(BIG_PRIME).longValue();
        equations.remove();
        known = Optional.empty();
      } else if (value != 0) {
        long factor = PRIME - times(value, inverse);
        for (int i = 0; i < row.length; i++) {
          equation[i] = reduced(equation[i] + times(factor, requireNonNull(pivot)[i]));
        }
      }
    }
  }

  @Override
  public List<Expr> candidates() {
    if (known.isEmpty()) {
      known = Optional.of(first.map(this::equations).orElse(List.of(Expr.Literal.FALSE)));
    }
    return known.get();
  }

  private List<Expr> equations(Sample sample) {
    List<List<Integer>> leading = new ArrayList<>();
    List<Expr> equations = new ArrayList<>();
    basis.forEach(
        (last, residues) -> {
          // A multiple of an earlier equation adds nothing.
          if (leading.stream().noneMatch(earlier -> divides(earlier, monomials.get(last)))) {
            leading.add(monomials.get(last));
            equation(last, residues, sample)
                .filter(one -> !onlyChanging || site.changes(one))
                .ifPresent(equations::add);
          }
        });
    return equations;
  }

  private static boolean divides(List<Integer> factor, List<Integer> monomial) {
    return factor.stream()
        .allMatch(
            index ->
                Collections.frequency(factor, index) <= Collections.frequency(monomial, index));
  }

  private Optional<Expr> equation(int last, long[] residues, Sample sample) {
    boolean linear = monomials.get(last).size() == 1;
    Map<Integer, long[]> fractions = new LinkedHashMap<>();
    BigInteger scale = BigInteger.ONE;
    for (int i = last; i > 0; i--) {
      if (residues[i] != 0) {
        long[] fraction = fraction(residues[i]);
        if (Math.max(Math.abs(fraction[0]), fraction[1]) > (linear ? MAX_LINEAR_FACTOR : MAX_FACTOR)
            || (!linear && fractions.size() == MAX_TERMS)) {
          return Optional.empty();
        }
        fractions.put(i, fraction);
        scale =
            scale.multiply(
                BigInteger.valueOf(fraction[1]).divide(scale.gcd(BigInteger.valueOf(fraction[1]))));
      }
    }
    Sum sum = Sum.zero();
    for (Map.Entry<Integer, long[]> part : fractions.entrySet()) {
      sum.plus(
          scale
              .multiply(BigInteger.valueOf(part.getValue()[0]))
              .divide(BigInteger.valueOf(part.getValue()[1])),
          term(monomials.get(part.getKey())));
    }
    // The constant may be too large to recover, so it is taken from a sample.
    return sample
        .number(sum.term())
        .map(value -> sum.plus(value.negate(), Expr.Numeral.of(1)).compared(Operator.EQUAL));
  }

  /**
   * The numerator and denominator of the simplest fraction with this residue, by Euclid's
   * algorithm.
   */
  private static long[] fraction(long residue) {
    long[] earlier = {PRIME, 0};
    long[] later = {residue, 1};
    while (later[0] >= 1L << 30) {
      long quotient = earlier[0] / later[0];
      long[] next = {earlier[0] - quotient * later[0], earlier[1] - quotient * later[1]};
      earlier = later;
      later = next;
    }
    return new long[] {later[0] * Long.signum(later[1]), Math.abs(later[1])};
  }

  private Expr term(List<Integer> monomial) {
    return monomial.stream()
        .distinct()
        .map(
            index -> {
              int power = Collections.frequency(monomial, index);
              return power == 1
                  ? site.quantities().get(index)
                  : (Expr)
                      Apply.of(
                          Operator.POWER, site.quantities().get(index), Expr.Numeral.of(power));
            })
        .reduce((a, b) -> a.times(b))
        .orElseThrow();
  }
}
