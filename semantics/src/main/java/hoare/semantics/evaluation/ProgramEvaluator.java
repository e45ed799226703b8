package hoare.semantics.evaluation;

import hoare.parser.text.Span;
import hoare.semantics.Value;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Fault;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import hoare.syntax.print.ExprPrinter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Evaluates a program's terms, which read, choose and fault, and stores their values. */
public final class ProgramEvaluator extends Evaluator {
  private final Map<String, Value> state;
  private final Map<String, Value> start;
  private final Chooser chooser;
  private final Storage storage = new Storage();
  private final List<BigInteger> choices = new ArrayList<>();

  public ProgramEvaluator(
      World world, Map<String, Value> state, Map<String, Value> start, Chooser chooser) {
    super(world);
    this.state = state;
    this.start = start;
    this.chooser = chooser;
  }

  public List<BigInteger> choices() {
    return choices;
  }

  public AssertionEvaluator assertions() {
    return new AssertionEvaluator(world, state, start, Map.of());
  }

  public int choose(int first, int last, Span place) {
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
    return operate(call, values(call.operands()));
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
      default -> operate(apply, values(apply.operands()));
    };
  }

  /** Applies an operator or a function to the values of its operands. */
  public Value operate(Expr operation, List<Value> operands) {
    if (operation instanceof Expr.Call call) {
      return defined(call, () -> assertions().call(call, operands));
    }
    if (operation.is(Operator.INDEX)) {
      requireInBounds(operands.get(0), Tables.number(operands.get(1), operation), operation);
    }
    Value result = compute((Apply) operation, operands);
    return result instanceof Value.Int ? fitting(result, operation) : result;
  }

  /** The index, if the cell can be assigned. */
  public Value address(Expr cell, Value index) {
    requireInBounds(
        array(Trees.variableOf(cell).name()), Tables.number(index, cell.operand(1)), cell);
    return index;
  }

  /** Assigning a cell makes the array if there is none, with its other cells unset. */
  private Value.Array array(String name) {
    return Tables.cells(state.get(name))
        .orElseGet(() -> new Value.Array(new TreeMap<>(), Optional.empty(), Optional.empty()));
  }

  public void store(Command.Assign assign, List<Value> indices, List<Value> values) {
    Iterator<Value> index = indices.iterator();
    for (int i = 0; i < values.size(); i++) {
      Expr target = assign.targets().get(i);
      String name = Trees.variableOf(target).name();
      world.meter().count(target.is(Operator.INDEX) ? 2 * Cost.ELEMENT : Cost.OPERATION);
      state.put(
          name,
          target.is(Operator.INDEX)
              ? Tables.of(
                  target.operand(0).sort(),
                  storage.withCell(
                      array(name),
                      Tables.number(index.next(), target),
                      Operations.number(values.get(i), assign.values().get(i)),
                      target))
              : values.get(i));
    }
  }

  public void write(Value value, Expr place) {
    List<Value> written =
        value instanceof Value.Sequence sequence ? sequence.elements() : List.of(value);
    world.meter().count((long) Cost.ELEMENT * written.size());
    storage.add(value, place);
    Value.Sequence before = (Value.Sequence) lookUp(Expr.Variable.OUTPUT, state);
    state.put(Expr.Variable.OUTPUT.name(), Operations.concat(before, written, place));
  }

  /** How a run ends at an {@code assert}, an {@code assume} or a test whose condition is false. */
  public Stop failure(Command check, Expr condition) {
    if (check instanceof Command.Assert) {
      return new Stop(
          new Ending.AssertFailed(
              Trees.conjuncts(condition).stream()
                  .filter(conjunct -> !assertions().truth(conjunct))
                  .findFirst()
                  .orElseThrow(),
              check.rule()));
    }
    return new Stop(
        new Ending.Blocked(
            check.span(),
            "`" + ExprPrinter.print(condition) + "` is false, so the run cannot go on"));
  }

  private void requireInBounds(Value base, BigInteger index, Expr cell) {
    if (base instanceof Value.Array array
        && Trees.arrayOf(cell.operand(0))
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
    if (world.range().filter(range -> !range.contains(choice)).isPresent()
        || (world.program().naturals() && choice.signum() < 0)) {
      throw new Stop(
          new Ending.Blocked(any.span(), "the choice given here, " + choice + ", is out of range"));
    }
    return new Value.Int(choice);
  }

  private Value fitting(Value value, Expr place) {
    if (world.range().isPresent() && !StartStates.fits(value, world.range().get())) {
      throw Stop.fault(
          Fault.OVERFLOW,
          place,
          value + " does not fit in " + world.range().get().bits() + " bits");
    }
    return value;
  }
}
