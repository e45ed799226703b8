package hoare.verifier.inference.arrays;

import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import hoare.vcgen.suggest.Sum;
import hoare.vcgen.suggest.Tidy;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Rewrites what a turn does into what the turn did in which a pointer was at {@code k}. Thus {@code
 * b[i] := a[j]} may become {@code b[k] = a[n - 1 - k]}.
 */
final class EarlierTurns {
  private final LoopHead head;
  private final Map<Expr, Expr> simplified = new HashMap<>();

  EarlierTurns(LoopHead head) {
    this.head = head;
  }

  /** For each index in it, for each counter, and for each cell by itself. */
  Stream<Expr> of(Expr expr, TurnSummary turn) {
    List<Expr> cells =
        expr.subterms()
            .filter(part -> part.is(Operator.INDEX) && !TurnSummary.isFixedCell(part))
            .distinct()
            .toList();
    Stream<Expr> pointers =
        Stream.concat(
                cells.stream().map(cell -> cell.operand(1)),
                turn.strides().keySet().stream()
                    .filter(counter -> expr.mentionsAny(Trees.freeVariables(counter))))
            .filter(pointer -> pointer.sort() == Sort.NUMBER)
            .distinct();
    return Stream.concat(
            pointers.flatMap(pointer -> at(expr, pointer, turn).stream()),
            cells.stream()
                .filter(cell -> cell.operand(1).sort() == Sort.NUMBER)
                .map(cell -> Subterms.replaced(expr, Map.of(cell, cell.operand(0).at(head.k())))))
        .distinct();
  }

  /** By how much a turn moves the pointer. */
  static BigInteger stride(Expr pointer, TurnSummary turn) {
    Sum sum = Sum.of(pointer);
    return turn.strides().entrySet().stream()
        .map(counter -> sum.factor(counter.getKey()).multiply(counter.getValue()))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Nothing if the pointer has no stride. */
  Optional<Expr> at(Expr expr, Expr pointer, TurnSummary turn) {
    BigInteger stride = stride(pointer, turn);
    if (stride.signum() == 0) {
      return Optional.empty();
    }
    Map<Expr, Expr> then = new HashMap<>();
    turn.strides()
        .forEach(
            (counter, own) -> {
              if (expr.mentionsAny(Trees.freeVariables(counter))) {
                Sum scaled =
                    Sum.zero()
                        .plus(stride.abs(), counter)
                        .plus(stride.signum() > 0 ? own : own.negate(), head.k().minus(pointer));
                then.put(
                    counter, divided(withoutCounters(Sum.of(scaled.term()).term()), stride.abs()));
              }
            });
    then.put(pointer, head.k());
    return Optional.of(Tidy.of(Subterms.replaced(expr, then)));
  }

  /** Counters that move together are in a fixed relation, which the states show. */
  private Expr withoutCounters(Expr term) {
    if (!head.knows(term) || !head.changes(term)) {
      return term;
    }
    return simplified.computeIfAbsent(
        term,
        key ->
            head.regression(
                    head.table().where(Expr.Literal.TRUE),
                    Stream.concat(
                            Stream.of(head.k()),
                            head.numbers().stream().filter(number -> !head.changes(number)))
                        .toList())
                .equation(term)
                .filter(equation -> equation.operand(0).equals(term))
                .map(equation -> equation.operand(1))
                .orElse(term));
  }

  private static Expr divided(Expr term, BigInteger divisor) {
    Sum sum = Sum.of(term);
    Expr.Numeral constant =
        (Expr.Numeral) Sum.difference(term, Sum.of(term).withoutConstant().term()).term();
    if (Stream.concat(Stream.of(constant.value()), sum.terms().stream().map(sum::factor))
        .anyMatch(factor -> factor.mod(divisor).signum() != 0)) {
      return Expr.Apply.of(Operator.DIVIDE, term, Expr.Numeral.of(divisor));
    }
    Sum quotient = Sum.of(Expr.Numeral.of(constant.value().divide(divisor)));
    sum.terms().forEach(part -> quotient.plus(sum.factor(part).divide(divisor), part));
    return quotient.term();
  }
}
