package hoare.verifier.inference;

import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Operator;
import hoare.vcgen.suggest.Sum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Bounds and remainders of each quantity, of sums and differences of two, and of what the program
 * compares. A bound that fails moves out to the next of the program's constants, so it soon
 * settles.
 */
final class NumericBounds implements Proposer {
  private static final int MAX_IN_PAIRS = 8;
  private static final int MAX_STEP = 64;

  /** What all loops' ranges are taken of, and the values at which their bounds may rest. */
  record Forms(List<Expr> terms, NavigableSet<BigInteger> thresholds) {
    static Forms of(Site site, boolean onlyChanging) {
      Set<Expr> terms = new LinkedHashSet<>(site.quantities());
      List<Expr> paired =
          site.quantities()
              .subList(
                  Math.max(0, site.quantities().size() - MAX_IN_PAIRS), site.quantities().size());
      for (int later = 0; later < paired.size(); later++) {
        for (int earlier = 0; earlier < later && site.changes(paired.get(later)); earlier++) {
          terms.add(paired.get(later).minus(paired.get(earlier)));
          terms.add(paired.get(later).plus(paired.get(earlier)));
          terms.addAll(balances(site, paired.get(later), paired.get(earlier)));
        }
      }
      site.expressions()
          .filter(Expr::comparesNumbers)
          .map(test -> Sum.difference(test.operand(0), test.operand(1)))
          .filter(sum -> sum.terms().size() > 1 && site.quantities().containsAll(sum.terms()))
          .forEach(sum -> terms.add(sum.withoutConstant().term()));
      terms.removeIf(term -> onlyChanging && !site.changes(term));
      return new Forms(List.copyOf(terms), thresholds(site));
    }

    /**
     * The combinations of two counters that a step of each leaves unchanged, such as {@code y - 3 *
     * x}.
     */
    private static List<Expr> balances(Site site, Expr first, Expr second) {
      List<Expr> balances = new ArrayList<>();
      for (Expr firstStep : site.steps(first)) {
        for (Expr secondStep : site.steps(second)) {
          if (firstStep instanceof Expr.Numeral a
              && secondStep instanceof Expr.Numeral b
              && !a.equals(b)
              && a.value().signum() * b.value().signum() != 0) {
            BigInteger common = a.value().gcd(b.value());
            Stream.of(common, common.negate())
                .forEach(
                    divisor ->
                        balances.add(
                            Sum.of(Expr.Numeral.of(0))
                                .plus(b.value().divide(common), first)
                                .plus(a.value().divide(divisor), second)
                                .term()));
          }
        }
      }
      return balances.subList(0, Math.min(balances.size(), MAX_IN_PAIRS));
    }

    private static Stream<BigInteger> constants(Stream<Expr> terms) {
      return terms.filter(Expr.Numeral.class::isInstance).map(one -> ((Expr.Numeral) one).value());
    }

    private static NavigableSet<BigInteger> thresholds(Site site) {
      Set<BigInteger> offsets = new HashSet<>(List.of(BigInteger.ZERO, BigInteger.ONE));
      constants(
              site.expressions()
                  .filter(expr -> expr.is(Operator.ADD) || expr.is(Operator.SUBTRACT))
                  .map(expr -> expr.operand(1)))
          .map(BigInteger::abs)
          .filter(step -> step.compareTo(BigInteger.valueOf(MAX_STEP)) <= 0)
          .forEach(step -> offsets.addAll(List.of(step, step.subtract(BigInteger.ONE))));
      NavigableSet<BigInteger> all = new TreeSet<>();
      Stream.concat(Stream.of(BigInteger.ZERO), constants(site.expressions()))
          .forEach(
              constant ->
                  offsets.forEach(
                      offset ->
                          Stream.of(constant.add(offset), constant.subtract(offset))
                              .forEach(near -> all.addAll(List.of(near, near.negate())))));
      return all;
    }
  }

  /** What the samples say of one term. */
  private final class Range {
    private final Expr term;
    private final BigInteger first;
    private BigInteger modulus = BigInteger.ZERO;
    private Optional<BigInteger> least;
    private Optional<BigInteger> most;

    Range(Expr term, BigInteger value) {
      this.term = term;
      first = value;
      least = Optional.of(value);
      most = least;
    }

    void include(BigInteger value) {
      modulus = modulus.equals(BigInteger.ONE) ? modulus : modulus.gcd(value.subtract(first));
      least =
          least.map(
              bound ->
                  value.compareTo(bound) >= 0
                      ? bound
                      : proposed ? forms.thresholds().floor(value) : value);
      most =
          most.map(
              bound ->
                  value.compareTo(bound) <= 0
                      ? bound
                      : proposed ? forms.thresholds().ceiling(value) : value);
    }

    Stream<Expr> facts(boolean remainder) {
      Stream<Expr> bounds =
          Stream.concat(
              least.stream().map(bound -> bound(bound, Operator.AT_LEAST)),
              most.stream().map(bound -> bound(bound, Operator.AT_MOST)));
      return remainder && modulus.compareTo(BigInteger.ONE) > 0
          ? Stream.concat(
              bounds,
              Stream.of(
                  Apply.of(Operator.MOD, term, Expr.Numeral.of(modulus))
                      .equalTo(Expr.Numeral.of(first.mod(modulus)))))
          : bounds;
    }

    private Expr bound(BigInteger bound, Operator comparison) {
      return Sum.difference(term, Expr.Numeral.of(bound)).compared(comparison);
    }
  }

  private final Forms forms;
  private final Map<Expr, Range> ranges = new LinkedHashMap<>();
  private boolean proposed;

  NumericBounds(Forms forms) {
    this.forms = forms;
  }

  @Override
  public void observe(Sample sample) {
    if (ranges.isEmpty()) {
      forms
          .terms()
          .forEach(term -> ranges.put(term, new Range(term, sample.number(term).orElseThrow())));
    }
    for (Range range : ranges.values()) {
      if (range.least.isPresent()
          || range.most.isPresent()
          || !range.modulus.equals(BigInteger.ONE)) {
        sample.number(range.term).ifPresent(range::include);
      }
    }
  }

  @Override
  public List<Expr> candidates() {
    proposed = !ranges.isEmpty();
    return ranges.values().stream()
        .flatMap(range -> range.facts(!followsFromParts(range)))
        .toList();
  }

  private boolean followsFromParts(Range range) {
    return range.modulus.signum() > 0
        && (range.term.is(Operator.ADD) || range.term.is(Operator.SUBTRACT))
        && range.term.operands().stream()
            .allMatch(
                part ->
                    ranges.containsKey(part)
                        && ranges.get(part).modulus.mod(range.modulus).signum() == 0);
  }
}
