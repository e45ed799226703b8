package hoare.parser.phrases;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Limits;
import hoare.parser.text.Rejection;
import hoare.syntax.Expr;
import hoare.syntax.Origin;
import java.util.List;

/** Copies an abbreviation's formula to the place where it is used, so that findings point there. */
final class Relocation implements Expr.Visitor<Expr> {
  private final Origin use;
  private int size;

  Relocation(Origin use) {
    this.use = use;
  }

  private List<Expr> all(List<Expr> operands) {
    size += operands.size();
    if (size > Limits.PHRASE_TOKENS) {
      throw new Rejection(
          Diagnostic.error(
              "limit",
              use.span(),
              "written out, this abbreviation has more than " + Limits.PHRASE_TOKENS + " symbols"));
    }
    return operands.stream().map(operand -> operand.accept(this)).toList();
  }

  @Override
  public Expr visit(Expr.Numeral numeral) {
    return new Expr.Numeral(numeral.value(), use);
  }

  @Override
  public Expr visit(Expr.Literal literal) {
    return new Expr.Literal(literal.value(), use);
  }

  @Override
  public Expr visit(Expr.Variable variable) {
    return new Expr.Variable(variable.name(), variable.sort(), use);
  }

  @Override
  public Expr visit(Expr.Apply apply) {
    return new Expr.Apply(apply.operator(), all(apply.operands()), use);
  }

  @Override
  public Expr visit(Expr.Call call) {
    return new Expr.Call(call.name(), all(call.operands()), call.sort(), use);
  }

  @Override
  public Expr visit(Expr.Binding binding) {
    return new Expr.Binding(
        binding.binder(), binding.name(), all(binding.range()), binding.body().accept(this), use);
  }
}
