package hoare.parser.phrases;

import static hoare.parser.phrases.NodePlaces.origin;

import hoare.parser.grammar.WhileParser.CallContext;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Rejection;
import hoare.parser.tokens.row.Builtins;
import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import java.util.List;
import java.util.Optional;

/** Builds the calls of the file's own functions, of the built-in ones, and of the usual ones. */
record FunctionCalls(ExprBuilder exprs, Declarations declarations, ConventionalTerms conventional) {

  Expr of(CallContext node) {
    String name = node.CALLED().getText();
    List<Expr> arguments = exprs.all(node.exprs());
    if (declarations.functionNames().contains(name)) {
      return new Expr.Call(name, arguments, Sort.NUMBER, origin(node));
    }
    Optional<Builtins.Usual> usual = Builtins.usual(name);
    if (usual.isPresent()) {
      if (arguments.size() != usual.get().arity()) {
        throw wrongCount(
            node,
            List.of("one argument", "two arguments", "three arguments", "four arguments")
                .get(usual.get().arity() - 1),
            arguments.size(),
            "");
      }
      return new UsualFunctions(new TermWriter(origin(node))).call(usual.get(), arguments);
    }
    Operator operator = Builtins.operator(name).orElseThrow();
    if (operator == Operator.ABS && arguments.size() == 1) {
      return ExprBuilder.apply(operator, node, ConventionalTerms.unstopped(arguments.get(0)));
    }
    if (operator == Operator.MAX
        && arguments.size() == 2
        && conventional.isSpelledOut(arguments.get(0), arguments.get(1))) {
      return arguments.get(0);
    }
    boolean binary =
        operator == Operator.MIN || operator == Operator.MAX || operator == Operator.GCD;
    if (binary && arguments.size() >= 2) {
      return arguments.stream()
          .reduce((a, b) -> ExprBuilder.apply(operator, node, a, b))
          .orElseThrow();
    }
    if (binary || arguments.size() != 1) {
      String help =
          operator == Operator.TOTAL ? "a sum over a range is written `sum(k = 0 .. n, t)`" : "";
      throw wrongCount(
          node, binary ? "two or more arguments" : "one argument", arguments.size(), help);
    }
    return ExprBuilder.apply(
        operator,
        node,
        operator == Operator.OLD ? ExprBuilder.pure(arguments.get(0)) : arguments.get(0));
  }

  private static Rejection wrongCount(CallContext call, String wanted, int given, String help) {
    return new Rejection(
        Diagnostic.error(
            "sort",
            NodePlaces.of(call),
            "`%s` takes %s, but is given %d".formatted(call.CALLED().getText(), wanted, given),
            help));
  }
}
