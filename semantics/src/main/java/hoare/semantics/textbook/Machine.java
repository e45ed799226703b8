package hoare.semantics.textbook;

import hoare.semantics.Value;
import hoare.syntax.Expr;
import java.util.List;
import java.util.function.Supplier;
import org.pcollections.ConsPStack;
import org.pcollections.PStack;

/** What the abstract machines share: a stack of values, and the state. */
public final class Machine {
  private final Primitives primitives;
  private PStack<Value> values = ConsPStack.empty();
  private Store state;

  public Machine(Primitives primitives) {
    this.primitives = primitives;
    state = primitives.start();
  }

  public Store state() {
    return state;
  }

  public void push(Value value) {
    values = values.plus(value);
  }

  /** Pushes the value of a term without operands. */
  public void load(Expression leaf) {
    Primitives.Valued loaded = primitives.leaf(leaf, state);
    push(loaded.value());
    state = loaded.state();
  }

  /** Replaces the operands by the result. */
  public void operate(Expression operation) {
    push(primitives.operate(operation, pop(operation.arity()), state));
  }

  /** Takes the values of an assignment, an output or a check. */
  public void perform(Statement simple) {
    state = primitives.perform(simple, pop(simple.terms().size()), state);
  }

  /** Takes the value of the condition. */
  public boolean test(Expression condition) {
    return primitives.isTrue(pop(1).get(0), condition);
  }

  /** In the order in which they were pushed. */
  private List<Value> pop(int count) {
    Value[] top = new Value[count];
    for (int i = count - 1; i >= 0; i--, values = values.subList(1)) {
      top[i] = values.get(0);
    }
    return List.of(top);
  }

  /** As it is now, with {@code control} after the variables. */
  public Supplier<String> written(Supplier<String> control) {
    PStack<Value> stack = values;
    Store now = state;
    return () ->
        "⟨%s | %s%s | %s | %s⟩"
            .formatted(
                Shorthand.stack(stack, Shorthand::of),
                Shorthand.store(now),
                control.get(),
                Shorthand.tape(now, Expr.Variable.INPUT),
                Shorthand.tape(now, Expr.Variable.OUTPUT));
  }
}
