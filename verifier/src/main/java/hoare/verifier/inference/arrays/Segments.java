package hoare.verifier.inference.arrays;

import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Trees;
import hoare.verifier.inference.arrays.Stretches.Stretch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Conjectures with one quantifier: that a property holds all along a stretch, or somewhere on it.
 */
final class Segments {
  private static final int MAX_CONDITIONS = 24;
  private static final int MAX_CONSTANTS = 8;

  private final LoopHead head;
  private final Expr.Variable k;
  private final ValueTable table;
  private final Stretches stretches;
  private final CellProperties properties;

  /** What the text says of a cell, and the fitted equations. */
  private final Set<Expr> central = new LinkedHashSet<>();

  Segments(LoopHead head, Stretches stretches, CellProperties properties) {
    this.head = head;
    this.stretches = stretches;
    this.properties = properties;
    k = head.k();
    table = head.table();
    central.addAll(properties.asserted());
    CellEquations equations =
        new CellEquations(
            head, Stream.concat(properties.written().stream(), central.stream()).toList());
    head.variables(Sort.ARRAY).stream()
        .filter(head::changes)
        .forEach(array -> central.addAll(equations.of(array)));
    central.addAll(properties.written());
    central.addAll(properties.tested());
    central.addAll(properties.partial());
    central.removeIf(IndexTerms::onlyBounds);
  }

  private Expr forAll(Stretch stretch, Expr property) {
    List<Expr> premises = new ArrayList<>(stretch.bounds(k));
    Expr conclusion = property;
    if (property.is(Operator.IMPLIES)) {
      premises.addAll(Trees.conjuncts(property.operand(0)));
      conclusion = property.operand(1);
    }
    return k.forAll(premises.isEmpty() ? conclusion : Trees.and(premises).implies(conclusion));
  }

  /** The longest stretches on which the property holds and says something. */
  private Stream<Stretch> along(Expr property, boolean onlyPlain) {
    if (IndexTerms.onlyBounds(property)) {
      return Stream.empty();
    }
    Region matters =
        table.where(property.is(Operator.IMPLIES) ? property.operand(0) : Expr.Literal.TRUE);
    return stretches.longestIn(table.where(property), onlyPlain).stream()
        .filter(stretch -> Stretches.isWitnessed(stretch.region().and(matters)));
  }

  private Stream<Expr> universal(Expr property, boolean onlyPlain) {
    return along(property, onlyPlain).map(stretch -> forAll(stretch, property));
  }

  /** Cells that are as they were at the start may lie anywhere, and so may have no end. */
  Stream<Expr> central() {
    Stream<Expr> untouched =
        head.variables(Sort.ARRAY).stream()
            .filter(head::changes)
            .flatMap(
                array -> universal(array.at(k).equalTo(head.text().atStart(array).at(k)), false))
            .filter(formula -> head.text().comparesWithStart());
    return Stream.of(
            central.stream().flatMap(property -> universal(property, true)),
            untouched,
            properties.tested().stream()
                .filter(Expr::comparesNumbers)
                .map(Expr::operands)
                .distinct()
                .flatMap(this::strongest),
            existential(Expr.Literal.TRUE, true))
        .flatMap(all -> all);
  }

  /** The same on stretches whose ends may cross. */
  Stream<Expr> loose() {
    return central.stream().flatMap(property -> universal(property, false).limit(2));
  }

  /** The strongest comparison of a cell with a variable, a constant or another cell. */
  Stream<Expr> comparisons() {
    Set<List<Expr>> pairs = new LinkedHashSet<>();
    Stream.concat(central.stream().flatMap(CellProperties::atoms), properties.conditions().stream())
        .filter(Expr::comparesNumbers)
        .forEach(test -> pairs.add(test.operands()));

    properties.increments().forEach(amount -> pairs.add(List.of(amount, Expr.Numeral.of(0))));
    List<Expr.Variable> arrays = head.variables(Sort.ARRAY);
    for (Expr.Variable array : arrays) {
      Stream<Expr> scalars =
          Stream.concat(head.numbers().stream(), ScalarFacts.cells(head).stream());
      Stream<Expr> others =
          head.changes(array)
              ? Stream.of(
                      scalars,
                      bounds(array),
                      Stream.of(
                          k,
                          array.at(k.minus(Expr.Numeral.of(1))),
                          head.text().atStart(array).at(k)),
                      arrays.stream()
                          .filter(other -> !other.equals(array))
                          .map(other -> other.at(k)))
                  .flatMap(all -> all)
              : scalars.filter(head::isChangingData);
      others.forEach(other -> pairs.add(List.of(array.at(k), other)));
    }
    return pairs.stream()
        .filter(pair -> pair.stream().anyMatch(head::isIndexed))
        .flatMap(this::strongest);
  }

  private Stream<Expr> strongest(List<Expr> sides) {
    List<Expr> found = new ArrayList<>();
    List<Stretch> covered = new ArrayList<>();
    for (Operator comparison :
        List.of(
            Operator.EQUAL, Operator.LESS, Operator.GREATER, Operator.AT_MOST, Operator.AT_LEAST)) {
      Expr property = new Expr.Apply(comparison, sides, Origin.NONE);
      for (Stretch stretch : along(property, true).toList()) {
        if (!covered.contains(stretch)) {
          covered.add(stretch);
          found.add(forAll(stretch, property));
        }
      }
    }
    return found.stream();
  }

  /** The program's constants, and the extremes that the written cells often reach. */
  private Stream<Expr> bounds(Expr.Variable array) {
    ValueTable.Column cells = table.of(array.at(k));
    LongSummaryStatistics range =
        Arrays.stream(
                table.where(Expr.Numeral.of(0).lessThan(ArrayRuns.writers(array).at(k))).points())
            .mapToLong(cells::at)
            .summaryStatistics();
    Stream<Expr> extremes =
        LongStream.of(range.getMin(), range.getMax())
            .<Expr>mapToObj(Expr.Numeral::of)
            .filter(
                extreme ->
                    range.getCount() > 0
                        && table.where(array.at(k).equalTo(extreme)).statesWith(1)
                            > table.states() / 8);
    return Stream.of(
            extremes, Stream.of(Expr.Numeral.of(0)), head.text().constants().limit(MAX_CONSTANTS))
        .flatMap(all -> all);
  }

  /** A central property, of the cells that pass some test. */
  Stream<Expr> conditional() {
    return properties.conditions().stream()
        .limit(MAX_CONDITIONS)
        .flatMap(
            condition ->
                central.stream()
                    .filter(
                        property ->
                            !property.is(Operator.IMPLIES)
                                && !table.where(condition).isWithin(table.where(property)))
                    .flatMap(
                        property ->
                            along(condition.implies(property), true)
                                .filter(
                                    stretch -> !stretch.region().isWithin(table.where(property)))
                                .map(stretch -> forAll(stretch, condition.implies(property)))));
  }

  /** What holds of the cells only while a flag, or another test of the variables, does. */
  Stream<Expr> under(Expr guard) {
    Region states = table.where(guard);
    Stream<Expr> universal =
        central.stream()
            .flatMap(
                property ->
                    stretches.longestIn(table.where(guard.implies(property)), true).stream()
                        .filter(stretch -> !stretch.region().isWithin(table.where(property)))
                        .filter(
                            stretch ->
                                Stretches.isWitnessed(stretch.region().and(states))
                                    && stretch.region().and(states).statesWith(2) > 0)
                        .limit(2)
                        .map(stretch -> forAll(stretch, property)));
    return Stream.concat(universal, existential(guard, false)).map(guard::implies);
  }

  /** That one of the specification's quantifiers has met its witness. */
  private Stream<Expr> existential(Expr guard, boolean onlyWritten) {
    return head.text().quantified().stream()
        .filter(formula -> formula.denied() || !onlyWritten)
        .flatMap(
            formula ->
                switch (formula.variables().size()) {
                  case 1 -> Stream.of(formula.counterexample(k));
                  case 2 ->
                      onlyWritten ? properties.atCounters(formula::counterexample) : Stream.empty();
                  default -> Stream.<Expr>empty();
                })
        .filter(head::knows)
        .flatMap(
            property ->
                stretches.shortestMeeting(table.where(property), table.where(guard)).stream()
                    .map(
                        stretch ->
                            Trees.and(
                                Stream.concat(
                                        stretch.bounds(k).stream(),
                                        Trees.conjuncts(property).stream())
                                    .toList()))
                    .map(
                        body ->
                            new Expr.Binding(
                                Expr.Binder.EXISTS, k.name(), List.of(), body, Origin.NONE)));
  }
}
