package hoare.semantics.denotational;

import hoare.semantics.Value;
import hoare.semantics.textbook.Expression;
import hoare.semantics.textbook.Primitives;
import hoare.semantics.textbook.Primitives.Valued;
import hoare.semantics.textbook.Statement;
import hoare.semantics.textbook.Store;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** 𝒯⟦t⟧ and ℬ⟦b⟧: the meaning of a term, from the meanings of its operands. */
public final class TermDenotation {
  /** A condition's truth value, and the state after it. */
  public record Tested(boolean holds, Store state) {}

  private final Primitives primitives;

  public TermDenotation(Primitives primitives) {
    this.primitives = primitives;
  }

  private Valued of(Expression term, Store state) {
    return switch (term.kind()) {
      case CONSTANT, VARIABLE, READ, ANY, MATHEMATICS, FORMULA -> primitives.leaf(term, state);
      case OPERATION, ADDRESS ->
          leftToRight(
              term.operands(),
              state,
              (values, after) -> new Valued(primitives.operate(term, values, after), after));
      case CONNECTIVE -> {
        Tested first = tested(term.operand(0), state);
        if (first.holds() == term.stopsAt()) {
          yield new Valued(term.whenStopped(), first.state());
        }
        Tested second = tested(term.operand(1), first.state());
        yield new Valued(new Value.Truth(second.holds()), second.state());
      }
      case CONDITIONAL -> {
        Tested b = tested(term.operand(0), state);
        yield of(term.operand(b.holds() ? 1 : 2), b.state());
      }
    };
  }

  private <T> T leftToRight(
      List<Expression> terms, Store start, BiFunction<List<Value>, Store, T> use) {
    List<Value> values = new ArrayList<>(terms.size());
    Store state = start;
    for (Expression term : terms) {
      Valued operand = of(term, state);
      values.add(operand.value());
      state = operand.state();
    }
    return use.apply(values, state);
  }

  public Tested tested(Expression condition, Store state) {
    Valued result = of(condition, state);
    return new Tested(primitives.isTrue(result.value(), condition), result.state());
  }

  /** The state after an assignment, an output or a check. */
  public Store performed(Statement simple, Store state) {
    return leftToRight(
        simple.terms(), state, (values, after) -> primitives.perform(simple, values, after));
  }
}
