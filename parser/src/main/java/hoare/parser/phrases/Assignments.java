package hoare.parser.phrases;

import static hoare.parser.phrases.NodePlaces.origin;

import hoare.parser.grammar.WhileParser.ChangeContext;
import hoare.parser.grammar.WhileParser.ChangesContext;
import hoare.parser.grammar.WhileParser.CountedContext;
import hoare.parser.grammar.WhileParser.ExprContext;
import hoare.parser.grammar.WhileParser.TargetContext;
import hoare.parser.text.Rejection;
import hoare.parser.text.Span;
import hoare.parser.tree.Sort;
import hoare.syntax.Clauses;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.For;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Builds assignments, also those in the header of a {@code for}. */
record Assignments(ExprBuilder exprs, Declarations declarations) {
  Command.Assign of(List<TargetContext> written, List<Expr> values, ParserRuleContext node) {
    List<Expr> targets = written.stream().map(this::target).toList();
    if (targets.size() != values.size()) {
      throw new Rejection(
          NodePlaces.of(node),
          "this assignment has %d on the left and %d on the right"
              .formatted(targets.size(), values.size()),
          "give each variable one value, and separate commands with `;`");
    }
    Set<Expr> seen = new HashSet<>();
    for (Expr target : targets) {
      if (target instanceof Expr.Variable variable && !seen.add(variable)) {
        throw new Rejection(
            target.span(), "`" + variable.name() + "` is assigned twice at once", "");
      }
    }
    return new Command.Assign(targets, values, origin(node));
  }

  /** {@code x += t}, or {@code x++} if there is no {@code amount}. */
  Command.Assign update(
      TargetContext written, String sign, @Nullable ExprContext amount, Origin origin) {
    Expr target = target(written);
    if (!target.isPure()) {
      throw new Rejection(
          target.span(),
          "this index counts twice, so it cannot use `read` or `*`",
          "assign it to a variable first");
    }
    Operator operator =
        switch (sign.charAt(0)) {
          case '+' -> Operator.ADD;
          case '-' -> Operator.SUBTRACT;
          case '/' -> Operator.DIVIDE;
          case '%' -> Operator.MOD;
          default -> Operator.MULTIPLY;
        };
    Expr value =
        exprs.arithmetic(
            operator,
            target,
            amount == null ? new Expr.Numeral(BigInteger.ONE, origin) : exprs.visit(amount),
            origin);
    return new Command.Assign(List.of(target), List.of(value), origin);
  }

  List<Command> all(@Nullable ChangesContext node) {
    return node == null ? List.of() : node.change().stream().map(this::change).toList();
  }

  private Command change(ChangeContext node) {
    String sign = node.FOR_SIGN().getText();
    if (sign.matches("\\+\\+|--") != (node.expr() == null)) {
      throw new Rejection(
          NodePlaces.of(node), "expected an assignment such as `i = 0`, `i += 2` or `i++`", "");
    }
    return sign.matches("[-+*/%].")
        ? update(node.target(), sign, node.expr(), origin(node))
        : of(List.of(node.target()), List.of(exprs.visit(node.expr())), node);
  }

  /** {@code for i := lo to hi}, as yet without its body. */
  For counted(CountedContext node) {
    Expr counter = target(node.target());
    boolean up = node.COUNT_TO().getText().equals("to");
    Expr last = exprs.visit(node.expr(1));
    if (!(counter instanceof Expr.Variable)) {
      throw new Rejection(counter.span(), "the counter of a `for` is a variable, and no cell", "");
    }
    if (!up && TermWriter.value(last).filter(value -> value.signum() > 0).isEmpty()) {
      // The counter ends below its last value.
      exprs.requireNegatives(NodePlaces.of(node));
    }
    TermWriter terms = new TermWriter(origin(node));
    return For.of(
        List.of(
            new Command.Assign(List.of(counter), List.of(exprs.visit(node.expr(0))), origin(node))),
        terms.apply(up ? Operator.AT_MOST : Operator.AT_LEAST, counter, last),
        List.of(
            new Command.Assign(
                List.of(counter),
                List.of(
                    terms.apply(up ? Operator.ADD : Operator.SUBTRACT, counter, terms.number(1))),
                origin(node))),
        Command.Skip.NOWHERE,
        Clauses.none(),
        origin(node));
  }

  Expr target(TargetContext node) {
    String name = node.NAME().getText();
    Span span = NodePlaces.of(node.NAME().getSymbol());
    if (declarations.formula(name).isPresent()) {
      throw new Rejection(
          span,
          "`" + name + "` is an abbreviation, so it cannot be assigned",
          "rename the variable or the `let`");
    }
    Expr variable = new Expr.Variable(name, Sort.NUMBER, new Origin(span));
    List<Expr> indices = node.exprs().stream().flatMap(some -> exprs.all(some).stream()).toList();
    return indices.isEmpty()
        ? variable
        : new Expr.Apply(Operator.INDEX, List.of(variable, Cells.index(indices)), origin(node));
  }
}
