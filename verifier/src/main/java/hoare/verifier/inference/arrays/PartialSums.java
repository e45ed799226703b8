package hoare.verifier.inference.arrays;

import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.vcgen.suggest.Sum;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The sums of cells that some loop adds up, over the part that this loop has done or has left. */
final class PartialSums {
  private static final int MAX_SUMMANDS = 4;

  private PartialSums() {}

  static List<Expr> at(LoopHead head, Stretches stretches, EarlierTurns earlier) {
    List<Expr> summands =
        head.text().turns().stream()
            .flatMap(turn -> summands(turn, earlier, head.positions()))
            .filter(head::knows)
            .distinct()
            .limit(MAX_SUMMANDS)
            .toList();
    TurnSummary own = head.text().turn(head.loop());
    return own.values().keySet().stream()
        .flatMap(variable -> pointer(own.increment(variable)).stream())
        .filter(head::knows)
        .distinct()
        .flatMap(
            pointer -> ranges(head, stretches, pointer, EarlierTurns.stride(pointer, own).signum()))
        .flatMap(
            range ->
                summands.stream()
                    .<Expr>map(
                        term ->
                            new Expr.Binding(
                                Expr.Binder.SUM, head.k().name(), range, term, Origin.NONE)))
        .toList();
  }

  private static Optional<Expr> pointer(Expr increment) {
    return increment
        .subterms()
        .filter(
            part ->
                part.is(Operator.INDEX)
                    && !TurnSummary.isFixedCell(part)
                    && part.operand(1).sort() == Sort.NUMBER)
        .map(cell -> cell.operand(1))
        .findFirst();
  }

  private static Stream<Expr> summands(
      TurnSummary turn, EarlierTurns earlier, IndexTerms positions) {
    return turn.values().keySet().stream()
        .filter(
            variable ->
                variable.sort() == Sort.NUMBER
                    && !positions.terms().contains(variable)
                    && turn.increment(variable).subterms().noneMatch(variable::equals))
        .flatMap(variable -> Sum.of(turn.increment(variable)).terms().stream())
        .flatMap(term -> pointer(term).flatMap(index -> earlier.at(term, index, turn)).stream());
  }

  /** Each is the first and the last index. */
  private static Stream<List<Expr>> ranges(
      LoopHead head, Stretches stretches, Expr pointer, int direction) {
    Expr edge = direction > 0 ? pointer : Sum.shifted(pointer, 1);
    Function<Expr, Integer> met = condition -> head.table().where(condition).size();
    List<Expr> fixed =
        stretches.ends().stream().filter(end -> !head.changes(end) && direction != 0).toList();
    Expr done =
        head.loop().guardAtHead().filter(Expr::isPure).map(Expr::not).orElse(Expr.Literal.TRUE);
    Optional<Expr> start =
        fixed.stream()
            .filter(
                end ->
                    head.table().where(direction > 0 ? end.atMost(edge) : edge.atMost(end)).isAll())
            .max(Comparator.comparing(end -> met.apply(end.equalTo(edge))));
    Optional<Expr> stop =
        fixed.stream()
            .filter(end -> !start.equals(Optional.of(end)))
            .max(Comparator.comparing(end -> met.apply(done.and(end.equalTo(edge)))));

    return Stream.concat(
            start.stream().map(end -> direction > 0 ? List.of(end, edge) : List.of(edge, end)),
            stop.stream().map(end -> direction > 0 ? List.of(edge, end) : List.of(end, edge)))
        .map(ends -> List.of(ends.get(0), Sum.shifted(ends.get(1), -1)));
  }
}
