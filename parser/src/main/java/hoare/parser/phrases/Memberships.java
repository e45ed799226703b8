package hoare.parser.phrases;

import hoare.parser.grammar.WhileParser.BracketsContext;
import hoare.parser.grammar.WhileParser.ExprContext;
import hoare.parser.grammar.WhileParser.IntervalContext;
import hoare.parser.grammar.WhileParser.VariableContext;
import hoare.parser.text.Rejection;
import hoare.parser.tokens.row.Builtins;
import hoare.parser.tokens.row.Domains;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Binder;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Writes {@code x ∈ S} out in comparisons. */
record Memberships(ExprBuilder exprs, TermWriter terms) {
  Expr of(Expr element, ExprContext set) {
    if (set instanceof IntervalContext interval) {
      return between(element, interval.expr(), true, true);
    }
    if (set instanceof BracketsContext brackets) {
      return inBrackets(TermWriter.repeatable(element), brackets);
    }
    String name = set.getText();
    if (Domains.isDomain(name)) {
      if (Domains.least(name).isEmpty() && !Domains.isMachineType(name)) {
        exprs.requireNegatives(NodePlaces.of(set));
      }
      return Domains.least(name)
          .map(least -> terms.apply(Operator.AT_LEAST, element, terms.number(least)))
          .orElse(new Expr.Literal(true, terms.origin()));
    }
    Optional<Builtins.Usual> parity =
        Builtins.usual(name).filter(one -> one == Builtins.Usual.EVEN || one == Builtins.Usual.ODD);
    if (parity.isPresent()) {
      return new UsualFunctions(terms).call(parity.get(), List.of(element));
    }
    if (!isArray(set)) {
      throw new Rejection(
          NodePlaces.of(set),
          "expected a set of whole numbers here",
          "write `ℕ`, `ℤ`, `[0, n)`, `0 .. n`, `{1, 2}` or the name of an array");
    }
    Expr array = exprs.visit(set);
    Expr index = terms.variable(TermWriter.fresh("k", List.of(array, ExprBuilder.pure(element))));
    Expr found = terms.apply(Operator.EQUAL, terms.apply(Operator.INDEX, array, index), element);
    return new Expr.Binding(
        Binder.EXISTS,
        ((Expr.Variable) index).name(),
        List.of(),
        terms.apply(Operator.AND, isIndex(index, array), found),
        terms.origin());
  }

  /** Or a sequence. The real and the rational numbers are neither. */
  static boolean isArray(ExprContext set) {
    String name = set.getText();
    return set instanceof VariableContext
        && !Domains.isDomain(name)
        && !Domains.isForeign(name)
        && Builtins.usual(name).isEmpty();
  }

  Expr isIndex(Expr index, Expr array) {
    return terms.apply(
        Operator.AND,
        terms.apply(Operator.AT_MOST, terms.number(0), index),
        terms.apply(Operator.LESS, index, terms.apply(Operator.LENGTH, array)));
  }

  private Expr between(Expr element, List<ExprContext> ends, boolean withFirst, boolean withLast) {
    return terms.apply(
        Operator.AND,
        terms.apply(
            withFirst ? Operator.AT_MOST : Operator.LESS,
            exprs.visit(ends.get(0)),
            TermWriter.repeatable(element)),
        terms.apply(
            withLast ? Operator.AT_MOST : Operator.LESS,
            element,
            exprs.visit(ends.get(ends.size() - 1))));
  }

  private Expr inBrackets(Expr element, BracketsContext set) {
    List<ExprContext> parts = set.exprs() == null ? List.of() : set.exprs().expr();
    String opener = set.getStart().getText();
    boolean listed = opener.contains("{") || opener.contains("brace");
    boolean withFirst = listed || opener.equals("[");
    boolean withLast = listed || set.getStop().getText().equals("]");
    if (parts.size() == 1 && parts.get(0) instanceof IntervalContext interval) {
      // Round brackets around `0 .. n` only group it.
      return between(
          element,
          interval.expr(),
          withFirst || (opener.equals("(") && !withLast),
          withLast || opener.equals("("));
    }
    boolean dots = parts.stream().anyMatch(Ellipses::isDots);
    if (dots ? countsUp(parts) : !listed && parts.size() == 2) {
      return between(element, parts, withFirst, withLast);
    }
    if (dots || !listed) {
      throw new Rejection(
          NodePlaces.of(set),
          "this is neither an interval nor a list of numbers",
          "write `[0, n)`, `{0, …, n}` or `{1, 2, 5}`");
    }
    return Trees.join(
        Operator.OR,
        parts.stream()
            .map(part -> terms.apply(Operator.EQUAL, element, exprs.visit(part)))
            .toList());
  }

  /** As {@code {1, 2, …, n}} does, and {@code {1, 3, …, n}} does not. */
  private boolean countsUp(List<ExprContext> parts) {
    int dots = parts.size() - 2;
    return Ellipses.isDots(parts.get(dots))
        && IntStream.range(1, dots)
            .allMatch(
                i ->
                    Ellipses.step(exprs.visit(parts.get(i - 1)), exprs.visit(parts.get(i)))
                        .equals(Optional.of(BigInteger.ONE)));
  }
}
