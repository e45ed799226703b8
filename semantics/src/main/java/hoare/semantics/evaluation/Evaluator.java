package hoare.semantics.evaluation;

import hoare.semantics.Value;
import hoare.semantics.Value.Truth;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Fault;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What programs and assertions evaluate in the same way: left to right, and stopping early. */
public abstract class Evaluator implements Expr.Visitor<Value> {

  final World world;

  Evaluator(World world) {
    this.world = world;
  }

  static Value lookUp(Expr.Variable variable, Map<String, Value> state) {
    Value value = state.get(variable.name());
    if (value == null) {
      throw Stop.fault(Fault.UNSET, variable, "`" + variable.name() + "` has no value");
    }
    return value;
  }

  public final boolean truth(Expr expr) {
    return Operations.truth(expr.accept(this), expr);
  }

  public final BigInteger number(Expr expr) {
    return Operations.number(expr.accept(this), expr);
  }

  public final List<Value> values(List<Expr> exprs) {
    List<Value> values = new ArrayList<>(exprs.size());
    for (Expr expr : exprs) {
      values.add(expr.accept(this));
    }
    return values;
  }

  @Override
  public Value visit(Expr.Numeral numeral) {
    return new Value.Int(numeral.value());
  }

  @Override
  public final Value visit(Expr.Literal literal) {
    return new Truth(literal.value());
  }

  @Override
  public final Value visit(Apply apply) {
    return switch (apply.operator()) {
      case AND -> new Truth(truth(apply.operand(0)) && truth(apply.operand(1)));
      case OR -> new Truth(truth(apply.operand(0)) || truth(apply.operand(1)));
      case IMPLIES -> new Truth(!truth(apply.operand(0)) || truth(apply.operand(1)));
      case IF -> apply.operand(truth(apply.operand(0)) ? 1 : 2).accept(this);
      default -> operation(apply);
    };
  }

  abstract Value operation(Apply apply);

  final Value compute(Apply apply, List<Value> operands) {
    if (apply.is(Operator.INDEX)) {
      Trees.arrayOf(apply.operand(0))
          .ifPresent(
              name ->
                  world.cellsRead().accept(name, Tables.number(operands.get(1), apply.operand(1))));
    }
    Value result = Operations.apply(apply, operands);
    long work = Cost.of(apply.operator(), operands, result);
    world.meter().count(work);
    if (work > Cost.LARGE && world.meter().isSpent()) {
      throw Stop.giveUp(apply, "this takes too long to evaluate");
    }
    return result;
  }
}
