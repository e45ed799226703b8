package hoare.verifier.inference.arrays;

import static java.util.Objects.requireNonNull;

import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import hoare.verifier.inference.arrays.Stretches.Stretch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Conjectures with two quantifiers: that each cell of one stretch is related to each of another, as
 * in a part that is sorted, or one that is below the rest.
 */
final class SegmentPairs {
  private static final int MAX_PAIRS = 4;
  private static final int MIN_STATES = 6;
  private static final int LAST_ROW = 13;

  /** That the premise implies the conclusion, over the variables of {@link ProgramText#pair}. */
  private record Relationship(Expr premise, Expr conclusion) {}

  /** With the pairs of indices in it that meet the premise, row by row. */
  private record Rectangle(Stretch rows, Stretch columns, List<Region> pairs) {}

  private final LoopHead head;
  private final Stretches stretches;
  private final Expr.Variable p;
  private final Expr.Variable q;

  SegmentPairs(LoopHead head, Stretches stretches) {
    this.head = head;
    this.stretches = stretches;
    p = head.text().pair().get(0);
    q = head.text().pair().get(1);
  }

  /** Those that hold where the guard does. */
  Stream<Expr> under(Expr guard) {

    Set<Relationship> relations = new LinkedHashSet<>();
    for (Quantified formula :
        head.text().quantified().stream().flatMap(Quantified::split).toList()) {
      if (formula.variables().size() == 2) {
        relations.add(
            new Relationship(
                formula.named(Trees.and(formula.premises()), p, q),
                formula.named(formula.conclusion(), p, q)));
      }
    }
    Stream<Expr> claims = head.text().turns().stream().flatMap(turn -> turn.claims().stream());
    Stream.concat(head.text().quantified().stream().map(Quantified::conclusion), claims)
        .flatMap(CellProperties::atoms)
        .forEach(claim -> orders(claim, relations));
    return relations.stream()
        .filter(one -> head.knows(one.premise().and(one.conclusion())))
        .flatMap(one -> rectangles(one, guard));
  }

  /**
   * If two cells of an array are to be in order, so may all be, also with those yet to be copied.
   */
  private void orders(Expr claim, Set<Relationship> relations) {
    if (!(claim instanceof Expr.Apply test
        && test.comparesNumbers()
        && test.operator() != Operator.EQUAL
        && test.operands().stream()
            .allMatch(side -> side.is(Operator.INDEX) && side.operand(0).sort() == Sort.ARRAY)
        && test.operand(0).operand(0).equals(test.operand(1).operand(0)))) {
      return;
    }
    Expr array = test.operand(0).operand(0);
    for (Operator order : List.of(test.operator(), test.operator().mirrored())) {
      if (relations.stream()
          .noneMatch(
              known ->
                  !known.premise().equals(Expr.Literal.TRUE)
                      && known
                          .conclusion()
                          .equals(Expr.Apply.of(order, array.at(p), array.at(q))))) {
        relations.add(
            new Relationship(p.lessThan(q), Expr.Apply.of(order, array.at(p), array.at(q))));
      }
      head.text().turns().stream()
          .flatMap(turn -> turn.writes().stream())
          .filter(
              write -> write.cell().operand(0).equals(array) && write.value().is(Operator.INDEX))
          .map(write -> write.value().operand(0))
          .filter(source -> !source.equals(array) && source.sort() == Sort.ARRAY)
          .forEach(
              source ->
                  relations.add(
                      new Relationship(
                          Expr.Literal.TRUE, Expr.Apply.of(order, array.at(p), source.at(q)))));
    }
  }

  private List<Region> rows(IntFunction<Expr> formula) {
    return IntStream.range(Region.FIRST, Region.END)
        .mapToObj(
            row ->
                head.table()
                    .where(
                        Subterms.replaced(
                            formula.apply(row), Map.of(p, Expr.Numeral.of(row), q, head.k()))))
        .toList();
  }

  private Stream<Expr> rectangles(Relationship relation, Expr guard) {
    List<Region> premise = rows(row -> guard.and(relation.premise()));
    List<Region> holds =
        rows(
            row ->
                row < 0 || row > LAST_ROW
                    ? Expr.Literal.TRUE
                    : guard.and(relation.premise()).implies(relation.conclusion()));

    int states = head.table().states();
    List<Rectangle> found = new ArrayList<>();
    for (Stretch rows : stretches.plain()) {
      head.meter().count(10L * states);
      Region allowed =
          Region.of(
              states,
              state -> {
                int bits = -1;
                for (int left = rows.region().bits(state); left != 0; left &= left - 1) {
                  bits &= holds.get(Integer.numberOfTrailingZeros(left)).bits(state);
                }
                return bits;
              });
      for (Stretch columns : stretches.longestIn(allowed, true)) {
        if (found.stream()
            .noneMatch(
                one ->
                    rows.region().isWithin(one.rows().region())
                        && columns.region().isWithin(one.columns().region()))) {
          found.add(new Rectangle(rows, columns, pairs(rows, columns, premise)));
        }
      }
    }
    IdentityHashMap<Rectangle, Integer> sizes = new IdentityHashMap<>();
    found.forEach(one -> sizes.put(one, one.pairs().stream().mapToInt(Region::size).sum()));
    found.sort(Comparator.comparing(one -> -requireNonNull(sizes.get(one))));
    List<Rectangle> largest = new ArrayList<>();
    for (Rectangle one : found) {
      if (largest.size() < MAX_PAIRS
          && says(one)
          && largest.stream().noneMatch(larger -> isWithin(one, larger))) {
        largest.add(one);
      }
    }
    return largest.stream().map(one -> formula(one, relation, premise));
  }

  private List<Region> pairs(Stretch rows, Stretch columns, List<Region> premise) {
    head.meter().count((long) Region.WIDTH * head.table().states());
    return IntStream.range(0, Region.WIDTH)
        .mapToObj(
            row ->
                Region.of(
                    head.table().states(),
                    state ->
                        ((rows.region().bits(state) >>> row) & 1) == 0
                            ? 0
                            : columns.region().bits(state) & premise.get(row).bits(state)))
        .toList();
  }

  private static boolean says(Rectangle rectangle) {
    return rectangle.pairs().stream().reduce(Region::or).orElseThrow().statesWith(2) >= MIN_STATES
        && rectangle.pairs().stream().filter(Stretches::isWitnessed).count() > 2;
  }

  private static boolean isWithin(Rectangle one, Rectangle other) {
    return IntStream.range(0, Region.WIDTH)
        .allMatch(row -> one.pairs().get(row).isWithin(other.pairs().get(row)));
  }

  /** Without the inner bounds that the premise makes needless. */
  private Expr formula(Rectangle rectangle, Relationship relation, List<Region> premise) {
    Stretch rows = rectangle.rows();
    Stretch columns = rectangle.columns();
    Stretch laterRows = stretches.between(rows.from(), Optional.empty());
    Stretch earlierColumns = stretches.between(Optional.empty(), columns.until());
    rows = pairs(laterRows, columns, premise).equals(rectangle.pairs()) ? laterRows : rows;
    columns =
        pairs(rows, earlierColumns, premise).equals(rectangle.pairs()) ? earlierColumns : columns;
    List<Expr> premises = new ArrayList<>(rows.bounds(p));
    premises.addAll(Trees.conjuncts(relation.premise()));
    premises.add(Trees.and(columns.bounds(q)));
    premises.removeIf(Expr.Literal.TRUE::equals);
    return p.forAll(q.forAll(Trees.and(premises).implies(relation.conclusion())));
  }
}
