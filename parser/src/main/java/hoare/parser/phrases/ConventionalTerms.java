package hoare.parser.phrases;

import hoare.parser.text.Rejection;
import hoare.parser.text.Span;
import hoare.syntax.Conventions;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Binder;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * What {@code -}, {@code /}, {@code %} and the quantifiers mean under the file's conventions. What
 * is written out so reads back unchanged.
 */
record ConventionalTerms(Conventions conventions) {
  Expr arithmetic(Operator operator, Expr left, Expr right, TermWriter terms) {
    Operator meant =
        !conventions.truncating()
            ? operator
            : operator == Operator.DIVIDE
                ? Operator.QUOTIENT
                : operator == Operator.MOD ? Operator.REMAINDER : operator;
    Expr plain = terms.apply(meant, left, right);
    return conventions.naturals() && operator == Operator.SUBTRACT
        ? terms.apply(Operator.MAX, plain, terms.number(0))
        : plain;
  }

  /** Whether {@code max(first, second)} spells the subtraction that {@code first} already is. */
  boolean isSpelledOut(Expr first, Expr second) {
    return conventions.naturals()
        && first.is(Operator.MAX)
        && first.operand(0).is(Operator.SUBTRACT)
        && first.operand(1).equals(second)
        && TermWriter.value(second).equals(Optional.of(BigInteger.ZERO));
  }

  /**
   * Also among naturals, {@code |x - y|} is the distance, and a sum up to {@code 0 - 1} is empty.
   */
  static Expr unstopped(Expr term) {
    return term.is(Operator.MAX)
            && term.operand(0).is(Operator.SUBTRACT)
            && term.operand(0).span().equals(term.span())
        ? term.operand(0)
        : term;
  }

  /** Proofs with {@code --int-bits} compare each value with the least one, also among naturals. */
  boolean isLeastNegated(Expr term) {
    return conventions.range().isPresent()
        && TermWriter.value(term).equals(Optional.of(conventions.range().get().min().negate()));
  }

  void requireNegatives(Span minus) {
    if (conventions.naturals()) {
      throw new Rejection(minus, "with `--naturals` there are no negative numbers", "");
    }
  }

  /** The range comes first, so that the body is evaluated only within it. */
  Expr quantified(Binder binder, String name, Optional<Expr> range, Expr body, TermWriter terms) {
    Operator join = binder == Binder.FORALL ? Operator.IMPLIES : Operator.AND;
    Expr formula = range.map(within -> terms.apply(join, within, body)).orElse(body);
    Expr natural = terms.apply(Operator.AT_LEAST, terms.variable(name), terms.number(0));
    boolean said = formula.is(join) && Trees.conjuncts(formula.operand(0)).contains(natural);
    return new Expr.Binding(
        binder,
        name,
        List.of(),
        conventions.naturals() && !said ? terms.apply(join, natural, formula) : formula,
        terms.origin());
  }
}
