package hoare.semantics;

import hoare.parser.text.Span;
import hoare.parser.tree.Expr;
import hoare.parser.tree.Expr.Apply;
import hoare.parser.tree.Fault;
import hoare.parser.tree.Operator;
import hoare.parser.tree.Trees;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Evaluates a program's terms, which read, choose and fault. */
final class ProgramEvaluator extends Evaluator {
  private final Map<String, Value> state;
  private final Map<String, Value> start;
  private final Chooser chooser;
  private final List<BigInteger> choices = new ArrayList<>();

  ProgramEvaluator(
      World world, Map<String, Value> state, Map<String, Value> start, Chooser chooser) {
    super(world);
    this.state = state;
    this.start = start;
    this.chooser = chooser;
  }

  List<BigInteger> choices() {
    return choices;
  }

  AssertionEvaluator assertions() {
    return new AssertionEvaluator(world, state, start, Map.of());
  }

  int choose(int first, int last, Span place) {
    BigInteger choice = chooser.between(first, last);
    choices.add(choice);
    if (choice.compareTo(BigInteger.valueOf(first)) < 0
        || choice.compareTo(BigInteger.valueOf(last)) > 0) {
      throw new Stop(
          new Ending.Blocked(
              place,
              "the choice given here is %s, but must be from %d to %d"
                  .formatted(choice, first, last)));
    }
    return choice.intValueExact();
  }

  @Override
  public Value visit(Expr.Numeral numeral) {
    return fitting(super.visit(numeral), numeral);
  }

  @Override
  public Value visit(Expr.Variable variable) {
    return lookUp(variable, state);
  }

  @Override
  public Value visit(Expr.Call call) {
    List<Value> arguments = values(call.operands());
    return defined(call, () -> assertions().call(call, arguments));
  }

  @Override
  public Value visit(Expr.Binding binding) {
    return defined(binding, () -> binding.accept(assertions()));
  }

  /**
   * The inside of a function, a binding or {@code old} is mathematics: only its result can fault.
   */
  private Value defined(Expr expr, Supplier<Value> evaluation) {
    Value value;
    try {
      value = evaluation.get();
    } catch (Stop stop) {
      throw stop.isUndefined() ? Stop.fault(Fault.UNDEFINED, expr, "this term is undefined") : stop;
    }
    return fitting(value, expr);
  }

  @Override
  Value operation(Apply apply) {
    return switch (apply.operator()) {
      case READ, READ_TRUTH -> read(apply);
      case ANY -> anyNumber(apply);
      case ANY_TRUTH -> new Value.Truth(choose(0, 1, apply.span()) == 1);
      case OLD -> defined(apply, () -> apply.accept(assertions()));
      default -> {
        List<Value> operands = values(apply.operands());
        if (apply.is(Operator.INDEX)) {
          requireInBounds(operands.get(0), Operations.number(operands.get(1), apply), apply);
        }
        Value result = compute(apply, operands);
        yield result instanceof Value.Int ? fitting(result, apply) : result;
      }
    };
  }

  void requireInBounds(Value base, BigInteger index, Expr cell) {
    if (base instanceof Value.Array array
        && Trees.arrayOf(cell.operands().get(0))
            .filter(world.program().sizedArrays()::contains)
            .isPresent()) {
      array.length().ifPresent(length -> Operations.requireWithin(index, length, cell));
    }
  }

  private Value read(Apply read) {
    Value.Sequence input = (Value.Sequence) lookUp(Expr.Variable.INPUT, state);
    if (input.elements().isEmpty()) {
      throw Stop.fault(Fault.INPUT, read, "there is no input left to read");
    }
    state.put(Expr.Variable.INPUT.name(), input.tail());
    return fitting(input.elements().get(0), read);
  }

  private Value anyNumber(Apply any) {
    BigInteger choice = chooser.anyNumber();
    choices.add(choice);
    if (world.range().filter(range -> !range.contains(choice)).isPresent()) {
      throw new Stop(
          new Ending.Blocked(any.span(), "the choice given here, " + choice + ", is out of range"));
    }
    return new Value.Int(choice);
  }

  private Value fitting(Value value, Expr place) {
    if (world.range().isPresent()
        && !(value instanceof Value.Array)
        && !StartStates.fits(value, world.range().get())) {
      throw Stop.fault(
          Fault.OVERFLOW,
          place,
          value + " does not fit in " + world.range().get().bits() + " bits");
    }
    return value;
  }
}
