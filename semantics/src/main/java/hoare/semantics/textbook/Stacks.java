package hoare.semantics.textbook;

import hoare.semantics.Value;
import java.util.Iterator;
import java.util.List;
import org.pcollections.PStack;

/** What the machines do with their value stacks. */
public final class Stacks {
  private Stacks() {}

  /** So many values from the top, in the order in which they were pushed. */
  public static List<Value> top(PStack<Value> stack, int count) {
    Value[] values = new Value[count];
    Iterator<Value> rest = stack.iterator();
    for (int i = count - 1; i >= 0; i--) {
      values[i] = rest.next();
    }
    return List.of(values);
  }
}
