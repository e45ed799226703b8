package hoare.vcgen;

import static hoare.syntax.Operator.AT_LEAST;
import static hoare.syntax.Operator.EQUAL;
import static hoare.syntax.Operator.LESS;
import static hoare.syntax.Operator.OR;

import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Expr.Numeral;
import hoare.syntax.FirstValues;
import hoare.syntax.IntRange;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The formulas that the rules add to the user's. */
public final class Formulas {
  private Formulas() {}

  public static Expr notNegative(Expr term) {
    return Apply.of(AT_LEAST, term, Numeral.of(0));
  }

  public static Expr inBounds(Expr base, Expr index) {
    return Numeral.of(0).atMost(index).and(index.lessThan(base.length()));
  }

  /** A comparison with an undefined term is false, even {@code t = t}. */
  public static Expr defined(Expr term) {
    return term.equalTo(term);
  }

  static Expr between(BigInteger first, Expr term, BigInteger last) {
    return Numeral.of(first).atMost(term).and(term.atMost(Numeral.of(last)));
  }

  /** Every number in the value is in the range. */
  public static Expr fits(Expr value, IntRange range, boolean sized) {
    Expr all = eachNumber(value, number -> between(range.min(), number, range.max()));
    return sized ? all.and(fits(value.length(), range, false)) : all;
  }

  public static Expr eachNumber(Expr value, UnaryOperator<Expr> claim) {
    if (value.sort() == Sort.TRUTH) {
      return Expr.Literal.TRUE;
    }
    if (value.sort() == Sort.NUMBER) {
      return claim.apply(value);
    }
    Versions names = new Versions(Trees.freeVariables(value));
    Expr.Variable k = names.next("k", Sort.NUMBER);
    if (value.sort() == Sort.MATRIX) {
      Expr.Variable l = names.next("k", Sort.NUMBER);
      return k.forAll(l.forAll(claim.apply(value.at(Apply.of(Operator.SEQUENCE, k, l)))));
    }
    Expr cell = claim.apply(value.at(k));
    return k.forAll(value.sort() == Sort.ARRAY ? cell : inBounds(value, k).implies(cell));
  }

  /**
   * The first component that differs has become smaller; if {@code bounded}, it was not negative.
   */
  public static Expr decreases(List<Expr> before, List<Expr> after, boolean bounded) {
    List<Expr> ways = new ArrayList<>();
    for (int i = 0; i < before.size(); i++) {
      Expr smaller = decreasesAt(i, before, after);
      ways.add(bounded ? smaller.and(notNegative(before.get(i))) : smaller);
    }
    return Trees.join(OR, ways);
  }

  /**
   * What holds of a variant after any number of turns that lower it, if it had a value at first.
   */
  static Expr hasNotRisen(List<Expr> first, List<Expr> now) {
    Expr same =
        Trees.and(
            IntStream.range(0, first.size())
                .mapToObj(i -> now.get(i).equalTo(first.get(i)))
                .toList());
    return Trees.and(first.stream().map(Formulas::defined).toList())
        .implies(same.or(decreases(first, now, false)));
  }

  public static Expr sameLength(Expr first, Expr second) {
    return first.length().equalTo(second.length());
  }

  /** The component that has become smaller was not negative. */
  static Expr boundedWhereDecreasing(List<Expr> before, List<Expr> after) {
    return Trees.and(
        IntStream.range(0, before.size())
            .mapToObj(i -> decreasesAt(i, before, after).implies(notNegative(before.get(i))))
            .toList());
  }

  private static Expr decreasesAt(int component, List<Expr> before, List<Expr> after) {
    return Trees.and(
        IntStream.rangeClosed(0, component)
            .<Expr>mapToObj(
                i -> Apply.of(i < component ? EQUAL : LESS, after.get(i), before.get(i)))
            .toList());
  }

  /** {@code x = old(x)}, with the logical variable of {@link FirstValues}. */
  public static Expr isAsAtStart(Expr.Variable variable) {
    return variable.equalTo(FirstValues.of(variable));
  }
}
