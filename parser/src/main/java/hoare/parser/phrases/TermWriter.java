package hoare.parser.phrases;

import hoare.parser.text.Names;
import hoare.parser.text.Rejection;
import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Trees;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes the terms that one spelling stands for, all with its place. */
record TermWriter(Origin origin) {
  Expr apply(Operator operator, Expr... operands) {
    return new Expr.Apply(operator, List.of(operands), origin);
  }

  Expr number(long value) {
    return number(BigInteger.valueOf(value));
  }

  Expr number(BigInteger value) {
    return new Expr.Numeral(value, origin);
  }

  Expr variable(String name) {
    return new Expr.Variable(name, Sort.NUMBER, origin);
  }

  /** A name that none of the terms has. */
  static String fresh(String stem, List<Expr> terms) {
    return Names.fresh(
        stem,
        Trees.freeVariables(terms).stream().map(Expr.Variable::name).collect(Collectors.toSet()));
  }

  /** Before sorts are known, brackets are a sequence of one. */
  static Expr unbracketed(Expr term) {
    return term.is(Operator.SEQUENCE) && term.operands().size() == 1
        ? unbracketed(term.operand(0))
        : term;
  }

  static Optional<BigInteger> value(Expr term) {
    return unbracketed(term) instanceof Expr.Numeral numeral
        ? Optional.of(numeral.value())
        : Optional.empty();
  }

  /** For a term that its spelling repeats. */
  static Expr repeatable(Expr term) {
    if (!term.isPure()) {
      throw new Rejection(
          term.span(),
          "this term counts twice, so it cannot use `read` or `*`",
          "assign it to a variable first");
    }
    return term;
  }
}
