package hoare.semantics.denotational;

import hoare.semantics.Primitives;
import hoare.semantics.Primitives.Valued;
import hoare.semantics.State;
import hoare.semantics.Statement;
import hoare.semantics.Term;
import hoare.semantics.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** 𝒯⟦t⟧ and ℬ⟦b⟧: the meaning of a term, from the meanings of its operands. */
public final class Meanings {
  /** A condition's truth value, and the state after it. */
  public record Tested(boolean holds, State state) {}

  private final Primitives primitives;

  public Meanings(Primitives primitives) {
    this.primitives = primitives;
  }

  private Valued of(Term term, State state) {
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

  private <T> T leftToRight(List<Term> terms, State start, BiFunction<List<Value>, State, T> use) {
    List<Value> values = new ArrayList<>(terms.size());
    State state = start;
    for (Term term : terms) {
      Valued operand = of(term, state);
      values.add(operand.value());
      state = operand.state();
    }
    return use.apply(values, state);
  }

  public Tested tested(Term condition, State state) {
    Valued result = of(condition, state);
    return new Tested(primitives.isTrue(result.value(), condition), result.state());
  }

  /** The state after an assignment, an output or a check. */
  public State performed(Statement simple, State state) {
    return leftToRight(
        simple.terms(), state, (values, after) -> primitives.perform(simple, values, after));
  }
}
