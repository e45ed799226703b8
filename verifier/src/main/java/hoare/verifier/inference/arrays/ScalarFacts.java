package hoare.verifier.inference.arrays;

import static java.util.Objects.requireNonNull;

import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import hoare.vcgen.suggest.Sum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.LongPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Conjectures without a quantifier: about variables, and the cells that the pointers are at. */
final class ScalarFacts {
  private static final int MAX_GUARDS = 24;
  private static final int MAX_CELLS = 6;
  private static final int MAX_OFFSET = 2;
  private static final Expr ZERO = Expr.Numeral.of(0);

  private final LoopHead head;
  private final ValueTable table;
  private final List<Expr> sums;
  private final Set<Expr> constants = new HashSet<>();
  private final List<List<Expr>> pairs = new ArrayList<>();
  private final List<Expr> assertions;
  private final List<BigInteger> moduli;
  private final Set<Expr> unconditional;

  /** What the specification multiplies by. */
  private final List<Expr> factors;

  ScalarFacts(LoopHead head, Stretches stretches, List<Expr> sums) {
    this.head = head;
    this.sums = sums;
    table = head.table();
    head.text().constants().forEach(constants::add);
    List<Expr> terms = Stream.concat(head.numbers().stream(), cells(head).stream()).toList();
    for (int i = 0; i < terms.size(); i++) {
      Expr term = terms.get(i);
      pairs.add(List.of(term, ZERO));
      terms.subList(0, i).stream()
          .filter(other -> head.numbers().contains(term) || !head.positions().includes(other))
          .forEach(other -> pairs.add(List.of(term, other)));
      stretches.ends().stream()
          .filter(
              end ->
                  head.positions().includes(term)
                      && !head.text().isInput(term)
                      && end.subterms().noneMatch(term::equals))
          .map(end -> Sum.of(end).withoutConstant().term())
          .distinct()
          .filter(end -> !terms.contains(end) && !end.equals(ZERO))
          .forEach(end -> pairs.add(List.of(term, end)));
    }
    assertions =
        Stream.concat(
                head.text().assertions().stream()
                    .flatMap(
                        formula ->
                            Stream.concat(
                                Trees.conjuncts(formula).stream(), CellProperties.atoms(formula))),
                tests().flatMap(CellProperties::bothWays))
            .filter(
                formula ->
                    isScalar(formula)
                        && formula.subterms().noneMatch(Expr.Binding.class::isInstance))
            .distinct()
            .toList();
    factors =
        Trees.expressions(head.text().assertions()).stream()
            .filter(part -> part.is(Operator.MULTIPLY))
            .flatMap(product -> product.operands().stream())
            .filter(factor -> isScalar(factor) && !head.changes(factor))
            .distinct()
            .limit(MAX_CELLS)
            .toList();
    moduli =
        Trees.expressions(head.text().program().expressions()).stream()
            .flatMap(
                part ->
                    part.is(Operator.MOD) && part.operand(1) instanceof Expr.Numeral modulus
                        ? Stream.of(modulus.value())
                        : Stream.empty())
            .distinct()
            .toList();
    unconditional = given(Expr.Literal.TRUE);
  }

  private boolean isScalar(Expr expr) {
    return head.knows(expr) && !head.isIndexed(expr) && !expr.mentionsAny(head.text().pair());
  }

  /** Those that the loop or the specification looks at, other than under a quantifier. */
  static List<Expr> cells(LoopHead head) {
    Stream<Expr> touched =
        head.turns().stream()
            .flatMap(
                turn ->
                    Stream.concat(
                        turn.tests().stream(),
                        turn.writes().stream()
                            .flatMap(write -> Stream.of(write.cell(), write.value()))));
    return Stream.concat(touched, head.text().assertions().stream())
        .flatMap(Expr::subterms)
        .filter(
            part -> part.is(Operator.INDEX) && head.knows(part) && !head.numbers().contains(part))
        .filter(cell -> !head.isIndexed(cell) && !cell.mentionsAny(head.text().pair()))
        .distinct()
        .limit(MAX_CELLS)
        .toList();
  }

  private Stream<Expr> tests() {
    return Stream.concat(head.turns().stream(), head.text().turns().stream())
        .flatMap(turn -> turn.tests().stream())
        .flatMap(CellProperties::atoms);
  }

  /** Tests of flags and of positions, and whether a variable still has its first value. */
  List<Expr> guards() {
    Stream<Expr> unmoved =
        IndexTerms.assignments(head.text().program().body()).stream()
            .filter(
                assign ->
                    assign.targets().get(0) instanceof Expr.Variable
                        && assign.targets().get(0).sort() == Sort.NUMBER
                        && head.changes(assign.targets().get(0)))
            .map(assign -> assign.targets().get(0).equalTo(assign.values().get(0)))
            .filter(test -> !head.changes(test.operand(1)));
    Stream<Expr> written =
        Trees.expressions(head.text().program().terms()).stream().filter(Expr::comparesNumbers);
    Set<Region> seen = new HashSet<>();
    return Stream.of(
            head.variables(Sort.TRUTH).stream(),
            head.loop().terms().stream().flatMap(CellProperties::atoms),
            unmoved,
            head.text().assertions().stream().flatMap(CellProperties::atoms),
            tests(),
            written)
        .<Expr>flatMap(all -> all)
        .filter(
            test ->
                isScalar(test)
                    && test.subterms()
                        .allMatch(
                            part ->
                                !(part instanceof Expr.Binding)
                                    && (!part.is(Operator.INDEX) || head.numbers().contains(part))))
        .flatMap(CellProperties::bothWays)
        .filter(
            test ->
                !table.where(test).isAll()
                    && Stretches.isWitnessed(table.where(test))
                    && seen.add(table.where(test)))
        .limit(MAX_GUARDS)
        .toList();
  }

  List<Expr> unconditional() {
    return unconditional.stream().filter(head::changes).toList();
  }

  /** What holds only where one of the guards does. */
  List<Expr> conditional(List<Expr> guards) {
    List<Expr> found = new ArrayList<>();
    Map<Expr, List<Region>> under = new HashMap<>();
    for (Expr guard :
        guards.stream().sorted(Comparator.comparing(one -> -table.where(one).size())).toList()) {
      Region states = table.where(guard);
      for (Expr fact : given(guard)) {
        List<Region> wider = under.computeIfAbsent(fact, none -> new ArrayList<>());
        boolean restates =
            Trees.freeVariables(guard).equals(Trees.freeVariables(fact))
                && IndexTerms.isArithmetic(fact)
                && IndexTerms.isArithmetic(guard)
                && Trees.freeVariables(fact).size() == 1;
        if (!table.where(fact).isAll()
            && !fact.equals(guard)
            && !restates
            && wider.stream().noneMatch(states::isWithin)) {
          wider.add(states);
          found.add(guard.implies(fact));
        }
      }
    }
    return found.stream().filter(head::changes).toList();
  }

  private Set<Expr> given(Expr guard) {
    Set<Expr> found = new LinkedHashSet<>();
    int[] points = head.states(guard).points();
    assertions.stream()
        .filter(fact -> table.where(guard).isWithin(table.where(fact)))
        .forEach(found::add);
    equations(guard, found);
    pairs.forEach(pair -> bounds(pair.get(0), pair.get(1), points).forEach(found::add));
    for (Expr total : head.numbers()) {
      for (Expr counter : head.numbers()) {
        if (head.isChangingData(total)
            && head.positions().includes(counter)
            && !head.text().isInput(counter)) {
          distances(counter)
              .flatMap(distance -> slopes(total, distance, points))
              .forEach(found::add);
        }
      }
    }
    head.text()
        .turn(head.loop())
        .strides()
        .forEach(
            (counter, stride) ->
                Stream.concat(Stream.of(stride.abs()), moduli.stream())
                    .forEach(modulus -> remainder(counter, modulus, points).ifPresent(found::add)));
    return found;
  }

  /** Sums are costly to reason about, so they serve only where a variable has no closed form. */
  private void equations(Expr guard, Set<Expr> found) {
    List<Expr> terms = new ArrayList<>(head.numbers());
    cells(head).stream().filter(head::changes).forEach(terms::add);
    List<Expr> free = unexplained(guard, terms, found);
    if (!sums.isEmpty()
        && free.stream()
            .anyMatch(term -> head.numbers().contains(term) && head.isChangingData(term))) {
      terms.addAll(
          (int) head.numbers().stream().filter(term -> !head.isChangingData(term)).count(), sums);
      unexplained(guard, terms, found);
    }
  }

  /** Adds an equation for each term that the earlier ones determine, and gives the others. */
  private List<Expr> unexplained(Expr guard, List<Expr> terms, Set<Expr> found) {
    List<Expr> free = new ArrayList<>();
    Regression linear = head.regression(head.states(guard), List.of());
    for (int i = 0; i < terms.size(); i++) {
      Expr term = terms.get(i);
      Optional<Expr> equation = linear.equation(term);
      if (equation.isEmpty() && head.changes(term) && !sums.contains(term) && i > 0) {
        List<Expr> earlier = terms.subList(0, i);
        Map<Boolean, List<Expr>> positions =
            earlier.stream().collect(Collectors.partitioningBy(head.positions()::includes));
        equation =
            head.regression(head.states(guard), earlier)
                .polynomial(
                    term,
                    requireNonNull(positions.get(true)),
                    requireNonNull(positions.get(false)));
      }
      equation.ifPresentOrElse(found::add, () -> free.add(term));
      linear.offer(term);
    }
    return free;
  }

  private Stream<Expr> bounds(Expr term, Expr other, int[] points) {
    ValueTable.Column gap = table.of(term.minus(other));
    LongSummaryStatistics range = Arrays.stream(points).mapToLong(gap::at).summaryStatistics();
    head.meter().count(points.length);
    if (range.getMin() == ValueTable.NONE || points.length == 0) {
      return Stream.empty();
    }
    LongPredicate plain =
        bound ->
            Math.abs(bound)
                    <= (other.equals(ZERO) || head.positions().includes(other) ? MAX_OFFSET : 1)
                || LongStream.of(bound - 1, bound, bound + 1)
                    .anyMatch(
                        near -> other.equals(ZERO) && constants.contains(Expr.Numeral.of(near)));
    BiFunction<Long, Operator, Stream<Expr>> fact =
        (bound, comparison) ->
            plain.test(bound)
                ? Stream.of(compared(term.minus(other), bound, comparison))
                : Stream.empty();
    if (range.getMin() == range.getMax()) {
      return fact.apply(range.getMin(), Operator.EQUAL);
    }
    // A strict bound may be an accident of the samples.
    return Stream.of(
            fact.apply(range.getMin(), Operator.AT_LEAST),
            fact.apply(range.getMax(), Operator.AT_MOST),
            range.getMin() > 1 ? fact.apply(0L, Operator.AT_LEAST) : Stream.<Expr>empty(),
            range.getMax() < -1 ? fact.apply(0L, Operator.AT_MOST) : Stream.<Expr>empty())
        .flatMap(all -> all);
  }

  private static Expr compared(Expr term, long bound, Operator comparison) {
    return Sum.of(Sum.difference(term, Expr.Numeral.of(bound)).term()).compared(comparison);
  }

  /** How far the counter has come: from zero, or from a value that it is set to. */
  private Stream<Expr> distances(Expr counter) {
    Stream<Expr> fromStart =
        IndexTerms.assignments(head.text().program().body()).stream()
            .filter(assign -> assign.targets().get(0).equals(counter))
            .map(assign -> assign.values().get(0))
            .filter(
                start ->
                    head.positions().includes(start) && head.knows(start) && !head.changes(start))
            .map(start -> Sum.of(counter.minus(start)).withoutConstant().term());
    return Stream.concat(Stream.of(counter), fromStart).distinct();
  }

  /** Such as {@code total ≤ 7 * i}: lines along the edge of the samples' convex hull. */
  private Stream<Expr> slopes(Expr total, Expr counter, int[] points) {
    SortedMap<Long, LongSummaryStatistics> ranges = new TreeMap<>();
    for (int point : points) {
      ranges
          .computeIfAbsent(table.of(counter).at(point), none -> new LongSummaryStatistics())
          .accept(table.of(total).at(point));
    }
    Set<Expr> found = new LinkedHashSet<>();
    for (Expr factor : factors) {
      Stream.of(Operator.EQUAL, Operator.AT_MOST, Operator.AT_LEAST)
          .map(order -> Expr.Apply.of(order, total, factor.times(counter)))
          .filter(
              bound ->
                  Arrays.stream(points)
                      .allMatch(point -> table.where(bound).bits(point / Region.WIDTH) != 0))
          .forEach(found::add);
    }
    for (int sign : List.of(1, -1)) {
      ToLongFunction<Long> edge =
          at ->
              sign > 0
                  ? requireNonNull(ranges.get(at)).getMax()
                  : -requireNonNull(ranges.get(at)).getMin();
      for (long at : ranges.keySet()) {
        long slope =
            ranges.containsKey(at + 1) ? edge.applyAsLong(at + 1) - edge.applyAsLong(at) : 0;
        long offset = edge.applyAsLong(at) - slope * at;
        boolean isMentioned =
            LongStream.of(0, 1)
                .anyMatch(less -> constants.contains(Expr.Numeral.of(Math.abs(slope) + less)));
        long touching =
            ranges.keySet().stream()
                .filter(other -> edge.applyAsLong(other) == slope * other + offset)
                .count();
        if (slope != 0
            && (isMentioned || touching > 2)
            && ranges.keySet().stream()
                .allMatch(other -> edge.applyAsLong(other) <= slope * other + offset)) {
          found.add(
              compared(
                  Sum.of(total).plus(BigInteger.valueOf(-sign * slope), counter).term(),
                  sign * offset,
                  sign > 0 ? Operator.AT_MOST : Operator.AT_LEAST));
        }
      }
    }
    return found.stream();
  }

  private Optional<Expr> remainder(Expr counter, BigInteger modulus, int[] points) {
    if (modulus.compareTo(BigInteger.ONE) <= 0 || !head.knows(counter)) {
      return Optional.empty();
    }
    Expr remainder = Expr.Apply.of(Operator.MOD, counter, Expr.Numeral.of(modulus));
    long[] values = Arrays.stream(points).mapToLong(table.of(remainder)::at).distinct().toArray();
    return values.length == 1
        ? Optional.of(remainder.equalTo(Expr.Numeral.of(values[0])))
        : Optional.empty();
  }
}
