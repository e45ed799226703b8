package hoare.parser.phrases;

import static hoare.parser.grammar.WhileLexer.AND;
import static hoare.parser.grammar.WhileLexer.FORALL;

import hoare.parser.grammar.WhileParser.BigContext;
import hoare.parser.grammar.WhileParser.ComparisonContext;
import hoare.parser.grammar.WhileParser.ExprContext;
import hoare.parser.grammar.WhileParser.ExprsContext;
import hoare.parser.grammar.WhileParser.FoldContext;
import hoare.parser.grammar.WhileParser.InfixContext;
import hoare.parser.grammar.WhileParser.IntervalContext;
import hoare.parser.grammar.WhileParser.QuantifiedContext;
import hoare.parser.grammar.WhileParser.RelationContext;
import hoare.parser.grammar.WhileParser.VariableContext;
import hoare.parser.text.Rejection;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Binder;
import hoare.syntax.Operator;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Builds quantifiers, sums and products from their headers. */
record Bindings(ExprBuilder exprs, ConventionalTerms conventional, Ambiguities ambiguities) {
  Expr quantified(QuantifiedContext node) {
    TermWriter terms = new TermWriter(NodePlaces.origin(node));
    List<String> names =
        node.NAME().isEmpty() && node.exprs() != null
            ? namesIn(node.exprs())
            : node.NAME().stream().map(TerminalNode::getText).toList();
    Binder binder = node.op.getType() == FORALL ? Binder.FORALL : Binder.EXISTS;
    Expr body = ExprBuilder.pure(exprs.binding(names, () -> exprs.visit(node.expr())));
    ambiguities.inQuantifier(node, names, body);
    Optional<Expr> range = Optional.ofNullable(node.exprs()).map(written -> range(written, names));
    if (node.op.getText().equals("∃!")) {
      return unique(
          names, range.map(within -> terms.apply(Operator.AND, within, body)).orElse(body), terms);
    }
    if (names.size() == 1
        && range.isPresent()
        && node.exprs().expr().size() == 1
        && node.exprs().expr(0) instanceof RelationContext member
        && member.op.getText().equals("∈")
        && SharedBounds.subject(member).equals(Optional.of(names.get(0)))
        && Memberships.isArray(member.expr(1))) {
      // Over the indices, the quantifier has few enough cases to be evaluated.
      Expr array = exprs.visit(member.expr(1));
      String name = TermWriter.fresh("k", List.of(array, body));
      Expr cell = terms.apply(Operator.INDEX, array, terms.variable(name));
      Expr isIndex = new Memberships(exprs, terms).isIndex(terms.variable(name), array);
      return conventional.quantified(
          binder, name, Optional.of(isIndex), SharedBounds.about(cell, names.get(0), body), terms);
    }
    return nested(
        binder, names, range.filter(within -> !within.equals(Expr.Literal.TRUE)), body, terms);
  }

  private Expr nested(
      Binder binder, List<String> names, Optional<Expr> range, Expr body, TermWriter terms) {
    Expr formula = body;
    for (int i = names.size() - 1; i >= 0; i--) {
      formula =
          conventional.quantified(
              binder,
              names.get(i),
              i == names.size() - 1 ? range : Optional.empty(),
              formula,
              terms);
    }
    return formula;
  }

  /** There is one, and any other is the same. */
  private Expr unique(List<String> names, Expr body, TermWriter terms) {
    Map<String, Expr> others = new LinkedHashMap<>();
    List<String> otherNames = new ArrayList<>();
    for (String name : names) {
      List<Expr> taken =
          Stream.concat(
                  Stream.of(body),
                  Stream.concat(names.stream(), otherNames.stream()).map(terms::variable))
              .toList();
      otherNames.add(TermWriter.fresh(name, taken));
      others.put(name, terms.variable(otherNames.get(otherNames.size() - 1)));
    }
    Expr same =
        Trees.and(
            others.entrySet().stream()
                .map(
                    other ->
                        terms.apply(
                            Operator.EQUAL, other.getValue(), terms.variable(other.getKey())))
                .toList());
    Expr again = new Relocation(terms.origin()).of(Substitution.keepingOld(body, others));
    return nested(
        Binder.EXISTS,
        names,
        Optional.of(body),
        nested(Binder.FORALL, otherNames, Optional.of(again), same, terms),
        terms);
  }

  /** In a header, {@code 0 <= i, j < n} bounds both names on both sides. */
  private Expr range(ExprsContext node, List<String> names) {
    List<Expr> conjuncts =
        SharedBounds.of(node, exprs.binding(names, () -> exprs.all(node)), names::contains);
    List<Expr> all = new ArrayList<>(conjuncts);
    for (int i = 1; i < conjuncts.size(); i++) {
      if (SharedBounds.areHalves(node.expr(i - 1), node.expr(i))
          && conjuncts.get(i - 1).operand(1) instanceof Expr.Variable first
          && conjuncts.get(i).operand(0) instanceof Expr.Variable second
          && names.containsAll(List.of(first.name(), second.name()))) {
        all.add(SharedBounds.about(first, second.name(), conjuncts.get(i)));
        all.add(SharedBounds.about(second, first.name(), conjuncts.get(i - 1)));
      }
    }
    all.removeIf(Expr.Literal.TRUE::equals);
    return ExprBuilder.pure(Trees.and(all));
  }

  /** The variables of a header that is nothing but a range. */
  private static List<String> namesIn(ExprsContext range) {
    List<ExprContext> bound = new ArrayList<>();
    List<ExprContext> parts = range.expr();
    for (int i = 0; i < parts.size(); i++) {
      ExprContext part = parts.get(i);
      while (part instanceof InfixContext both && both.op.getType() == AND) {
        part = both.expr(0);
      }
      if (part instanceof ComparisonContext last && last.expr(0) instanceof ComparisonContext) {
        int at = bound.size();
        for (ExprContext link = last.expr(0);
            link instanceof ComparisonContext middle;
            link = middle.expr(0)) {
          bound.add(at, middle.expr(1));
        }
      } else if (part instanceof ComparisonContext single) {
        boolean second =
            SharedBounds.subject(single).isEmpty()
                || (i + 1 < parts.size()
                    && SharedBounds.areHalves(single, parts.get(i + 1))
                    && !(single.expr(0) instanceof VariableContext && isBareBefore(parts, i)));
        bound.add(single.expr(second ? 1 : 0));
      } else {
        bound.add(part instanceof RelationContext member ? member.expr(0) : part);
      }
    }
    if (!bound.stream().allMatch(VariableContext.class::isInstance)) {
      throw new Rejection(
          NodePlaces.of(range),
          "it is not clear which variable this range is about",
          "name it first, as in `∀k. 0 <= k < n → …`");
    }
    return bound.stream().map(ExprContext::getText).distinct().toList();
  }

  private static boolean isBareBefore(List<ExprContext> parts, int i) {
    return i > 0 && parts.get(i - 1) instanceof VariableContext;
  }

  Expr big(BigContext node) {
    TermWriter terms = new TermWriter(NodePlaces.origin(node));
    Binder binder = node.BIG().getText().equals("product") ? Binder.PRODUCT : Binder.SUM;
    List<String> names =
        node.NAME() == null ? namesIn(node.exprs()) : List.of(node.NAME().getText());
    String name = names.get(0);
    Expr body = ExprBuilder.pure(exprs.binding(names, () -> exprs.visit(node.expr())));
    if (node.exprs().expr(0) instanceof IntervalContext limits) {
      return new Expr.Binding(
          binder,
          name,
          limits.expr().stream()
              .map(exprs::visit)
              .map(ExprBuilder::pure)
              .map(ConventionalTerms::unstopped)
              .toList(),
          body,
          terms.origin());
    }
    List<Expr> conditions = new ArrayList<>(Trees.conjuncts(range(node.exprs(), names)));
    Optional<Expr> first = takeLimit(conditions, terms.variable(name), -1, terms);
    Optional<Expr> last = takeLimit(conditions, terms.variable(name), 1, terms);
    if (names.size() > 1 || first.isEmpty() || last.isEmpty()) {
      throw new Rejection(
          NodePlaces.of(node.exprs()),
          "this needs one variable, with a lower and an upper limit",
          "write `" + node.BIG().getText() + "(k = 1 .. n, t)`");
    }
    Expr term =
        conditions.isEmpty()
            ? body
            : terms.apply(
                Operator.IF,
                Trees.and(conditions),
                body,
                terms.number(binder == Binder.SUM ? 0 : 1));
    return new Expr.Binding(binder, name, List.of(first.get(), last.get()), term, terms.origin());
  }

  /** Takes the condition that bounds the variable from above (1) or from below (-1). */
  private Optional<Expr> takeLimit(
      List<Expr> conditions, Expr variable, int side, TermWriter terms) {
    for (Expr condition : conditions) {
      if (condition instanceof Expr.Apply test && test.operator().direction() != 0) {
        int own = test.operator().direction() == side ? 0 : 1;
        Expr limit = test.operand(1 - own);
        if (test.operand(own).equals(variable) && !Trees.freeVariables(limit).contains(variable)) {
          boolean strict = !test.operator().holds(0);

          conditions.remove(condition);
          return Optional.of(
              strict
                  ? terms.apply(side > 0 ? Operator.SUBTRACT : Operator.ADD, limit, terms.number(1))
                  : limit);
        }
      }
    }
    return Optional.empty();
  }

  /** {@code sum(k = 1 .. n, t)} and its kin. */
  Expr fold(FoldContext node) {
    String name = node.NAME().getText();
    String word = node.FOLD().getText().toLowerCase(Locale.ROOT);
    Binder binder =
        switch (word) {
          case "product" -> Binder.PRODUCT;
          case "min" -> Binder.MIN;
          case "max" -> Binder.MAX;
          default -> Binder.SUM;
        };
    List<Expr> range =
        List.of(
            ExprBuilder.pure(exprs.visit(node.expr(0))),
            ConventionalTerms.unstopped(ExprBuilder.pure(exprs.visit(node.expr(1)))));
    Expr body = ExprBuilder.pure(exprs.binding(List.of(name), () -> exprs.visit(node.expr(2))));
    TermWriter terms = new TermWriter(body.origin());
    return new Expr.Binding(
        binder,
        name,
        range,
        word.equals("count")
            ? terms.apply(Operator.IF, body, terms.number(1), terms.number(0))
            : body,
        NodePlaces.origin(node));
  }
}
