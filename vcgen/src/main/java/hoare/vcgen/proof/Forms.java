package hoare.vcgen.proof;

import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.IntRange;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Trees;
import hoare.syntax.print.ExprPrinter;
import hoare.vcgen.Definedness;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;

/**
 * Compares formulas up to the order and grouping of {@code ∧} and {@code ∨}, {@code ¬(a < b)}
 * against {@code a >= b}, bound names, and the two ways to read a cell of a changed array.
 */
public final class Forms {
  /** How much is ignored. */
  private enum Level {
    /** Bound names. In a program the order of conjuncts matters, since one may guard another. */
    SPELLING,
    /** Also the order of conjuncts and disjuncts. */
    ORDER,
    /** Also what is the same only where all terms have values. */
    RULES
  }

  private final Level level;
  private final Optional<IntRange> range;

  private Forms(Level level) {
    this(level, Optional.empty());
  }

  private Forms(Level level, Optional<IntRange> range) {
    this.level = level;
    this.range = range;
  }

  /** Equal for two parts of programs only if they do the same. */
  public static Expr spelling(Expr expr, Optional<IntRange> range) {
    return new Forms(Level.SPELLING, range).normal(expr, HashTreePMap.empty(), 0);
  }

  /** Equal for two assertions only if they mean the same. */
  public static Expr ofAssertion(Expr expr) {
    return new Forms(Level.ORDER).normal(expr, HashTreePMap.empty(), 0);
  }

  public static boolean same(Expr first, Expr second) {
    return first.equals(second) || normal(first).equals(normal(second));
  }

  private static Expr normal(Expr expr) {
    return new Forms(Level.RULES).normal(expr, HashTreePMap.empty(), 0);
  }

  /**
   * The conjuncts of {@code whole} that remain once those of {@code part} are taken out, as
   * written.
   */
  public static List<Expr> without(Expr whole, Expr part) {
    List<Expr> spare = new ArrayList<>(Trees.conjuncts(normal(part)));
    List<Expr> rest = new ArrayList<>();
    for (Expr conjunct : Trees.conjuncts(whole)) {
      if (!spare.remove(normal(conjunct))) {
        rest.add(conjunct);
      }
    }
    return rest;
  }

  /** The same, also for the comparisons of {@code part} that are written the other way round. */
  public static Expr withoutEitherWay(Expr whole, List<Expr> part) {
    List<Expr> ways = new ArrayList<>(part);
    for (Expr conjunct : Trees.conjuncts(normal(Trees.and(part)))) {
      if (conjunct instanceof Apply test && test.operator().isComparison()) {
        ways.add(turned(test));
      }
    }
    return Trees.and(without(whole, Trees.and(ways)));
  }

  public static boolean includes(Expr whole, Expr part) {
    return Set.copyOf(Trees.conjuncts(normal(whole))).containsAll(Trees.conjuncts(normal(part)));
  }

  /** {@code ¬b}, with the negation taken into a comparison. */
  public static Expr negation(Expr formula) {
    if (formula.is(Operator.NOT)) {
      return formula.operand(0);
    }
    if (!(formula instanceof Apply comparison && comparison.operator().isComparison())) {
      return Apply.of(Operator.NOT, formula);
    }
    return new Apply(comparison.operator().opposite(), comparison.operands(), Origin.NONE);
  }

  private Expr normal(Expr expr, PMap<String, String> bound, int depth) {
    if (expr instanceof Expr.Variable variable) {
      return Expr.Variable.of(
          bound.getOrDefault(variable.name(), variable.name()), variable.sort());
    }
    if (expr instanceof Expr.Binding binding) {
      String name = "#" + depth;
      return new Expr.Binding(
          binding.binder(),
          name,
          binding.range().stream().map(limit -> normal(limit, bound, depth)).toList(),
          normal(binding.body(), bound.plus(binding.name(), name), depth + 1),
          Origin.NONE);
    }
    if (expr instanceof Apply apply && (apply.is(Operator.AND) || apply.is(Operator.OR))) {
      return Trees.join(
          apply.operator(),
          Trees.joined(apply.operator(), apply).stream()
              .flatMap(part -> Trees.joined(apply.operator(), normal(part, bound, depth)).stream())
              .map(part -> Map.entry(level == Level.SPELLING ? "" : ExprPrinter.print(part), part))
              .sorted(Map.Entry.comparingByKey())
              .map(Map.Entry::getValue)
              .toList());
    }
    Expr inside = Trees.mapOperands(expr, part -> normal(part, bound, depth));
    boolean alwaysSame =
        (inside.is(Operator.NOT) || inside.is(Operator.NEGATE) || inside.is(Operator.IS_EMPTY))
            && Definedness.isAlwaysDefined(inside)
            && !overflows(inside.operand(0));
    Expr top =
        inside instanceof Apply apply && (level == Level.RULES || alwaysSame)
            ? normalAtTop(apply)
            : inside;
    return level != Level.RULES
            && top instanceof Apply test
            && test.operator().isComparison()
            && test.isPure()
        ? facingLeft(test)
        : top;
  }

  /** In 8 bits {@code -(128)} faults, and {@code -128} does not. */
  private boolean overflows(Expr operand) {
    return operand instanceof Expr.Numeral numeral
        && range.filter(bits -> !bits.contains(numeral.value())).isPresent();
  }

  /** {@code n >= 0} and {@code 0 <= n} are one comparison. */
  private static Expr facingLeft(Apply test) {
    Operator operator = test.operator();
    boolean turn =
        operator.direction() < 0
            || (operator.direction() == 0
                && ExprPrinter.print(test.operand(0)).compareTo(ExprPrinter.print(test.operand(1)))
                    > 0);
    return turn ? turned(test) : test;
  }

  private static Expr turned(Apply test) {
    return Apply.of(test.operator().mirrored(), test.operand(1), test.operand(0));
  }

  private static Expr normalAtTop(Apply apply) {
    return switch (apply.operator()) {
      case NOT -> negation(apply.operand(0));
      case OLD -> apply.operand(0);
      case NEGATE ->
          apply.operand(0) instanceof Expr.Numeral number
              ? Expr.Numeral.of(number.value().negate())
              : apply;
      // Among naturals, `max(a - b, 0)` reads back as the `a - b` that stops at 0.
      case MAX ->
          apply.operand(0).is(Operator.MAX) && apply.operand(0).operand(1).equals(apply.operand(1))
              ? apply.operand(0)
              : apply;
      case IS_EMPTY -> apply.operand(0).equalTo(Apply.of(Operator.SEQUENCE));
      case LENGTH ->
          apply.operand(0).is(Operator.STORE)
              ? normalAtTop(Apply.of(Operator.LENGTH, apply.operand(0).operand(0)))
              : apply;
      case INDEX ->
          apply.operand(0) instanceof Apply store && store.is(Operator.STORE)
              ? cell(store, apply.operand(1))
              : apply;
      case IF ->
          apply.operand(0).is(Operator.EQUAL)
              ? ifEqual(apply.operand(0).operands(), apply.operand(1), apply.operand(2))
              : apply;
      default -> apply;
    };
  }

  private static Expr cell(Apply store, Expr index) {
    return ifEqual(
        List.of(index, store.operand(1)),
        store.operand(2),
        normalAtTop(Apply.of(Operator.INDEX, store.operand(0), index)));
  }

  private static Expr ifEqual(List<Expr> sides, Expr then, Expr otherwise) {
    List<Expr> ordered = sides.stream().sorted(Comparator.comparing(ExprPrinter::print)).toList();
    return sides.get(0).equals(sides.get(1))
        ? then
        : Apply.of(Operator.IF, new Apply(Operator.EQUAL, ordered, Origin.NONE), then, otherwise);
  }
}
