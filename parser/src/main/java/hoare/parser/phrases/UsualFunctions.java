package hoare.parser.phrases;

import hoare.parser.text.Rejection;
import hoare.parser.tokens.row.Builtins;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes out the functions that courses use without defining them. */
record UsualFunctions(TermWriter terms) {
  Expr call(Builtins.Usual function, List<Expr> arguments) {
    Expr first = arguments.get(0);
    Expr last = arguments.get(arguments.size() - 1);
    return switch (function) {
      case EVEN -> hasRemainder(first, terms.number(2), 0);
      case ODD -> hasRemainder(first, terms.number(2), 1);
      case POWER -> terms.apply(Operator.POWER, first, last);
      case FACTORIAL -> terms.apply(Operator.FACTORIAL, first);
      case SIGN ->
          terms.apply(
              Operator.MAX, terms.number(-1), terms.apply(Operator.MIN, terms.number(1), first));
      case FLOOR -> rounded(TermWriter.unbracketed(first), false);
      case CEILING -> rounded(TermWriter.unbracketed(first), true);
      case LENGTH -> terms.apply(Operator.LENGTH, first);
      case DIVIDES -> divides(first, last);
      case SORTED -> sorted(first, arguments.get(1), last);
      case PERMUTATION -> new Expr.Apply(Operator.PERMUTATION, arguments, terms.origin());
      case GCD -> terms.apply(Operator.GCD, first, last);
      case QUOTIENT -> terms.apply(Operator.QUOTIENT, first, last);
      case REMAINDER -> terms.apply(Operator.REMAINDER, first, last);
    };
  }

  private Expr sorted(Expr array, Expr from, Expr to) {
    List<Expr> all = Stream.of(array, from, to).map(ExprBuilder::pure).toList();
    List<String> names = List.of(TermWriter.fresh("k", all), TermWriter.fresh("l", all));
    Expr k = terms.variable(names.get(0));
    Expr l = terms.variable(names.get(1));
    Expr formula =
        terms.apply(
            Operator.IMPLIES,
            Trees.and(
                List.of(
                    terms.apply(Operator.AT_MOST, from, k),
                    terms.apply(Operator.LESS, k, l),
                    terms.apply(Operator.LESS, l, to))),
            terms.apply(
                Operator.AT_MOST,
                terms.apply(Operator.INDEX, array, k),
                terms.apply(Operator.INDEX, array, l)));
    for (String name : List.of(names.get(1), names.get(0))) {
      formula = new Expr.Binding(Expr.Binder.FORALL, name, List.of(), formula, terms.origin());
    }
    return formula;
  }

  private Expr hasRemainder(Expr dividend, Expr divisor, int remainder) {
    return terms.apply(
        Operator.EQUAL, terms.apply(Operator.MOD, dividend, divisor), terms.number(remainder));
  }

  /** 0 divides 0 alone. */
  Expr divides(Expr divisor, Expr dividend) {
    Expr exact = hasRemainder(dividend, divisor, 0);
    if (TermWriter.value(divisor).filter(value -> value.signum() != 0).isPresent()) {
      return exact;
    }
    Expr zero = terms.number(0);
    return terms.apply(
        Operator.OR,
        terms.apply(Operator.EQUAL, TermWriter.repeatable(dividend), zero),
        terms.apply(
            Operator.AND,
            terms.apply(Operator.UNEQUAL, TermWriter.repeatable(divisor), zero),
            exact));
  }

  private static boolean isQuotient(Expr term) {
    return term.is(Operator.DIVIDE) || term.is(Operator.QUOTIENT);
  }

  /** Inside the brackets a quotient is exact, which whole numbers can say of only one. */
  private Expr rounded(Expr term, boolean up) {
    if (term.subterms().filter(UsualFunctions::isQuotient).count() > (isQuotient(term) ? 1 : 0)) {
      throw Rejection.unsupported(
          term.span(),
          "only a single quotient can be rounded",
          "write it as `⌊s / t⌋`, with no division in `s` or `t`");
    }
    if (!isQuotient(term)) {
      return term;
    }
    Expr dividend = term.operand(0);
    Expr divisor = term.operand(1);
    Optional<BigInteger> positive = TermWriter.value(divisor).filter(value -> value.signum() > 0);
    if (positive.isPresent()) {
      return terms.apply(
          Operator.DIVIDE,
          up
              ? terms.apply(
                  Operator.ADD, dividend, terms.number(positive.get().subtract(BigInteger.ONE)))
              : dividend,
          divisor);
    }
    return up ? negated(floor(negated(dividend), divisor)) : floor(dividend, divisor);
  }

  private Expr floor(Expr dividend, Expr divisor) {
    return terms.apply(
        Operator.IF,
        terms.apply(Operator.GREATER, TermWriter.repeatable(divisor), terms.number(0)),
        terms.apply(Operator.DIVIDE, TermWriter.repeatable(dividend), divisor),
        terms.apply(Operator.DIVIDE, negated(dividend), negated(divisor)));
  }

  private Expr negated(Expr term) {
    return terms.apply(Operator.NEGATE, term);
  }
}
