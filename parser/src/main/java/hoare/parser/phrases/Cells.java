package hoare.parser.phrases;

import hoare.parser.grammar.WhileParser.CellContext;
import hoare.parser.text.Rejection;
import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells a cell {@code a[i / 2]} and a changed array from a substitution {@code P[t / x]}. */
record Cells(ExprBuilder exprs, CellContext node) {
  private static final String NEEDS_A_FORMULA =
      "a substitution needs a formula before it, in brackets or named by `let`";

  Expr read() {
    Expr base = exprs.visit(node.expr());
    Origin origin = NodePlaces.origin(node);
    List<Expr> parts = new ArrayList<>(List.of(base));
    node.exprs().forEach(side -> parts.addAll(exprs.all(side)));
    if (!mayHaveCells(TermWriter.unbracketed(base))) {
      // Each substitution can double the formula, so its size is checked.
      return new Relocation(origin)
          .of(Substitution.keepingOld(base, replacements(parts.subList(1, parts.size()))));
    }
    int count = node.exprs(0).expr().size();
    if (node.MAPS_TO() != null) {
      if (parts.size() > count + 2) {
        throw new Rejection(origin.span(), "a cell takes one value", NEEDS_A_FORMULA);
      }
      return new Expr.Apply(
          Operator.STORE,
          List.of(base, index(parts.subList(1, count + 1)), parts.get(count + 1)),
          origin);
    }
    // The base of m[i][j] is the matrix, and not its row.
    boolean row = base.is(Operator.INDEX);
    List<Expr> indices = new ArrayList<>(row ? Trees.indices(base) : List.of());
    indices.addAll(parts.subList(1, parts.size()));
    return new Expr.Apply(
        Operator.INDEX, List.of(row ? base.operand(0) : base, index(indices)), origin);
  }

  /** That of a matrix is the pair of its row and its column. */
  static Expr index(List<Expr> indices) {
    if (indices.size() > 2) {
      throw new Rejection(
          indices.get(2).span(), "an array has one index, and a matrix two", NEEDS_A_FORMULA);
    }
    return indices.size() == 1
        ? indices.get(0)
        : new Expr.Apply(
            Operator.SEQUENCE,
            indices,
            new Origin(indices.get(0).span().to(indices.get(1).span())));
  }

  private static boolean mayHaveCells(Expr base) {
    if (base.is(Operator.INDEX)
        || base.is(Operator.STORE)
        || base.is(Operator.OLD)
        || base.is(Operator.IF)
        || base instanceof Expr.Variable
        || base instanceof Expr.Call
        || base instanceof Expr.Numeral) {
      return true;
    }
    return base.sort() == Sort.ARRAY || base.sort() == Sort.SEQUENCE;
  }

  private Map<String, Expr> replacements(List<Expr> parts) {
    Map<String, Expr> replacements = new HashMap<>();
    int count = node.exprs(0).expr().size();
    for (int i = 0; i < count; i++) {
      List<Expr> pair =
          node.MAPS_TO() == null
              ? split(parts.get(i))
              : parts.size() == 2 * count ? List.of(parts.get(count + i), parts.get(i)) : List.of();
      if (pair.isEmpty()
          || !(pair.get(1) instanceof Expr.Variable name)
          || replacements.put(name.name(), ExprBuilder.pure(pair.get(0))) != null) {
        throw new Rejection(
            parts.get(i).span(),
            "expected a substitution of terms for variables here",
            "`P[t/x]` and `P[x ↦ t]` put the term `t` in the place of `x`");
      }
    }
    return replacements;
  }

  /** The term and the variable of {@code x + 1 / x}, in which the slash binds loosest. */
  private static List<Expr> split(Expr both) {
    if (both.is(Operator.DIVIDE) || both.is(Operator.QUOTIENT)) {
      return both.operands();
    }
    // Where subtraction stops at 0, it stands inside a `max` that has its place.
    int last =
        both.is(Operator.MAX) && both.operand(0).span().equals(both.span())
            ? 0
            : both.operands().size() - 1;
    if (last < 0 || both.operand(last).span().end() != both.span().end()) {
      return List.of();
    }
    List<Expr> inner = split(both.operand(last));
    if (inner.isEmpty()) {
      return inner;
    }
    List<Expr> operands = new ArrayList<>(both.operands());
    operands.set(last, inner.get(0));
    return List.of(Trees.withOperands(both, operands), inner.get(1));
  }
}
