package hoare.verifier.inference;

import static java.util.Objects.requireNonNull;

import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import hoare.vcgen.Definedness;
import hoare.vcgen.suggest.Sum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Bounds and remainders of each quantity, of sums and differences of two, and of what the program
 * compares. A bound that fails moves out to the next of the program's constants, so it soon
 * settles.
 */
final class NumericBounds implements Proposer {
  private static final int MAX_IN_PAIRS = 8;
  private static final int MAX_STEP = 64;
  private static final int SPARE_BITS = 16;

  /** What all loops' ranges are taken of, and the values at which their bounds may rest. */
  record Forms(List<Expr> terms, NavigableSet<BigInteger> thresholds, Predicate<Expr> remainders) {
    static Forms of(Site site, boolean onlyChanging) {
      Set<Expr> terms = new LinkedHashSet<>(site.quantities());
      Set<Expr.Variable> own = Trees.variables(site.loop());
      List<Expr> paired = new ArrayList<>(site.quantities());
      // Of too many, those of the loop are kept, and then the last.
      paired.removeAll(
          site.quantities().stream()
              .sorted(Comparator.comparing(term -> term.mentionsAny(own)))
              .limit(Math.max(0, paired.size() - MAX_IN_PAIRS))
              .toList());

      for (int later = 0; later < paired.size(); later++) {
        for (int earlier = 0; earlier < later && site.changes(paired.get(later)); earlier++) {
          terms.add(paired.get(later).minus(paired.get(earlier)));
          terms.add(paired.get(later).plus(paired.get(earlier)));
          terms.addAll(balances(site, paired.get(later), paired.get(earlier)));
        }
      }
      site.expressions()
          .filter(Expr::comparesNumbers)
          .map(test -> Sum.ofSides(test))
          .filter(sum -> sum.terms().size() > 1 && site.quantities().containsAll(sum.terms()))
          .forEach(sum -> terms.add(sum.withoutConstant().term()));
      terms.removeIf(term -> onlyChanging && !site.changes(term));
      // Remainders make the solver's work on products far harder, so there they must be called for.
      Set<Expr> divided =
          site.expressions()
              .filter(term -> term.is(Operator.MOD) || term.is(Operator.DIVIDE))
              .map(term -> term.operand(0))
              .collect(Collectors.toSet());
      boolean multiplies =
          site.expressions()
              .anyMatch(
                  term ->
                      (term.is(Operator.MULTIPLY) || term.is(Operator.POWER))
                          && !Linearity.isLinear(term));
      return new Forms(
          List.copyOf(terms), thresholds(site), term -> !multiplies || divided.contains(term));
    }

    /** What the program's other comparisons compare: a guard that held is true with some slack. */
    static Forms nonLinear(Site site) {
      Set<Expr.Variable> known = Trees.freeVariables(site.quantities());
      return new Forms(
          Trees.evaluated(site.program().body())
              .filter(test -> test.comparesNumbers() && test.isPure() && !Linearity.isLinear(test))
              .filter(
                  test ->
                      test.subterms()
                              .noneMatch(
                                  part ->
                                      part instanceof Expr.Call
                                          || !Definedness.isAlwaysDefined(part))
                          && known.containsAll(Trees.freeVariables(test)))
              .map(test -> Sum.ofSides(test).withoutConstant().term())
              .filter(site::changes)
              .distinct()
              .toList(),
          thresholds(site),
          term -> false);
    }

    /**
     * * The combinations of two counters that a step of each leaves unchanged, such as {@code y - 3
     * * x}.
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
                            Sum.zero()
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
      least = Optional.ofNullable(rounding ? forms.thresholds().floor(value) : value);
      most = Optional.ofNullable(rounding ? forms.thresholds().ceiling(value) : value);
    }

    void include(BigInteger value) {
      modulus = modulus.equals(BigInteger.ONE) ? modulus : modulus.gcd(value.subtract(first));
      least =
          least.map(
              bound ->
                  value.compareTo(bound) >= 0
                      ? bound
                      : rounding ? forms.thresholds().floor(value) : value);
      most =
          most.map(
              bound ->
                  value.compareTo(bound) <= 0
                      ? bound
                      : rounding ? forms.thresholds().ceiling(value) : value);
    }

    Stream<Expr> facts(boolean remainder) {
      Stream<Expr> bounds =
          Stream.concat(
              least.filter(bound -> isModest(bound) && !follows(bound, true)).stream()
                  .map(bound -> bound(bound, Operator.AT_LEAST)),
              most.filter(bound -> isModest(bound) && !follows(bound, false)).stream()
                  .map(bound -> bound(bound, Operator.AT_MOST)));
      return remainder && modulus.compareTo(BigInteger.ONE) > 0
          ? Stream.concat(
              bounds,
              Stream.of(
                  Apply.of(Operator.MOD, term, Expr.Numeral.of(modulus))
                      .equalTo(Expr.Numeral.of(first.mod(modulus)))))
          : bounds;
    }

    private Optional<BigInteger> limit(boolean lower) {
      return (lower ? least : most).filter(this::isModest);
    }

    /** Whether the bounds of the two parts of a sum or difference say as much. */
    private boolean follows(BigInteger bound, boolean lower) {
      boolean sum = term.is(Operator.ADD);
      if (!(sum || term.is(Operator.SUBTRACT)) || !ranges.keySet().containsAll(term.operands())) {
        return false;
      }
      return requireNonNull(ranges.get(term.operand(0)))
          .limit(lower)
          .flatMap(
              own ->
                  requireNonNull(ranges.get(term.operand(1)))
                      .limit(lower == sum)
                      .map(sum ? own::add : own::subtract))
          .filter(implied -> implied.equals(bound))
          .isPresent();
    }

    private boolean isModest(BigInteger bound) {
      return bound.bitLength() <= 2 * forms.thresholds().last().bitLength() + SPARE_BITS;
    }

    private Expr bound(BigInteger bound, Operator comparison) {
      return Sum.difference(term, Expr.Numeral.of(bound)).compared(comparison);
    }
  }

  private final Forms forms;
  private final Map<Expr, Range> ranges = new LinkedHashMap<>();
  private boolean rounding;

  NumericBounds(Forms forms) {
    this.forms = forms;
  }

  /** With bounds at the program's constants from the start: the others are mostly chance. */
  NumericBounds rounded() {
    rounding = true;
    return this;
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
    rounding |= !ranges.isEmpty();
    return ranges.values().stream()
        .flatMap(
            range -> range.facts(forms.remainders().test(range.term) && !followsFromParts(range)))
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
