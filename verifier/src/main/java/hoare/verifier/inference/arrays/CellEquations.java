package hoare.verifier.inference.arrays;

import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import hoare.vcgen.suggest.Sum;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Each cell as a polynomial in its index, the variables and other cells, fitted to the runs. */
final class CellEquations {
  private static final int MAX_POINTERS = 3;

  private final LoopHead head;
  private final Expr.Variable k;
  private final List<Expr> numbers;
  private final List<Expr> parts;

  /** {@code known} are formulas whose terms the equations may use. */
  CellEquations(LoopHead head, List<Expr> known) {
    this.head = head;
    k = head.k();
    numbers = Stream.concat(Stream.of(k), head.numbers().stream()).toList();
    Stream<Expr> mentioned =
        known.stream()
            .flatMap(CellProperties::atoms)
            .filter(Expr::comparesNumbers)
            .flatMap(
                test ->
                    Stream.concat(
                        test.subterms().filter(part -> part.is(Operator.INDEX)),
                        Sum.ofSides(test).terms().stream()));
    Stream<Expr> cells =
        head.variables(Sort.ARRAY).stream()
            .flatMap(
                array ->
                    Stream.of(head.changes(array) ? head.text().atStart(array) : array)
                        .map(one -> one.at(k)));
    parts =
        Stream.of(cells, head.variables(Sort.ARRAY).stream().map(array -> array.at(k)), mentioned)
            .flatMap(all -> all)
            .filter(part -> head.knows(part) && head.isIndexed(part) && !part.equals(k))
            .distinct()
            .sorted(Comparator.comparing(head::age))
            .toList();
  }

  /** One for the cells of each writer, or for those of them between the pointers. */
  List<Expr> of(Expr.Variable array) {
    Set<Expr> found = new LinkedHashSet<>();
    Expr writer = ArrayRuns.writers(array).at(k);
    ValueTable.Column column = head.table().of(writer);
    long[] writers =
        Arrays.stream(head.table().where(Expr.Numeral.of(0).lessThan(writer)).points())
            .mapToLong(column::at)
            .distinct()
            .sorted()
            .toArray();
    for (long one : writers) {
      Region cells = head.table().where(writer.equalTo(Expr.Numeral.of(one)));
      Optional<Expr> whole = fitted(array, cells);
      whole.ifPresent(found::add);
      if (whole.isEmpty()) {
        sides(array)
            .forEach(
                side -> fitted(array, cells.and(head.table().where(side))).ifPresent(found::add));
      }
    }
    if (found.size() > 1 && found.size() <= 4) {
      found.add(Trees.join(Operator.OR, List.copyOf(found)));
    }
    found.add(array.at(k).equalTo(head.text().atStart(array).at(k)));
    return List.copyOf(found);
  }

  private Stream<Expr> sides(Expr.Variable array) {
    Stream<Expr> written =
        head.turns().stream()
            .flatMap(turn -> turn.writes().stream())
            .filter(write -> write.cell().operand(0).equals(array))
            .map(write -> write.cell().operand(1));
    Stream<Expr> others = head.numbers().stream().filter(head.positions()::includes);
    List<Expr> pointers =
        Stream.concat(written, others.sorted(Comparator.comparing(head.text()::isInput)))
            .filter(head::knows)
            .distinct()
            .limit(MAX_POINTERS)
            .toList();
    return pointers.stream()
        .flatMap(
            pointer ->
                Stream.concat(
                    Stream.of(k.lessThan(pointer), pointer.lessThan(k)),
                    pointers.stream()
                        .filter(other -> !other.equals(pointer))
                        .map(other -> other.atMost(k).and(k.lessThan(pointer)))));
  }

  private Optional<Expr> fitted(Expr.Variable array, Region cells) {
    if (!Stretches.isWitnessed(cells)) {
      return Optional.empty();
    }
    List<Expr> others = parts.stream().filter(part -> !reads(part, array)).toList();
    List<Expr> terms =
        Stream.concat(numbers.stream(), others.stream())
            .sorted(Comparator.comparing(head::age))
            .toList();
    Regression regression = head.regression(cells, terms);
    List<Expr> positions =
        numbers.stream()
            .filter(number -> number.equals(k) || head.positions().includes(number))
            .toList();
    return regression
        .equation(array.at(k))
        .or(
            () ->
                regression.polynomial(
                    array.at(k),
                    positions,
                    terms.stream().filter(term -> !positions.contains(term)).toList()));
  }

  private static boolean reads(Expr term, Expr.Variable array) {
    return term.equals(array)
        || (!term.is(Operator.OLD)
            && term.operands().stream().anyMatch(part -> reads(part, array)));
  }
}
