package hoare.verifier.kernel.proving;

import hoare.semantics.Value;
import hoare.semantics.evaluation.World;
import hoare.syntax.Expr;
import hoare.vcgen.Condition;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Values for which a condition is false, as the interpreter's evaluator has confirmed. No run need
 * reach them.
 *
 * @param unknowns what the condition leaves open; a variable's own name holds its first value
 * @param values those and the values of all other names
 */
public record Failure(
    Condition condition,
    Map<String, Value> unknowns,
    Map<String, Value> values,
    List<BigInteger> choices) {

  public static Optional<Failure> of(
      World world, Condition condition, Map<String, Value> unknowns) {
    Walk walk = new Walk(world, condition.context(), unknowns);
    return walk.breaks(condition.goal())
        ? Optional.of(new Failure(condition, unknowns, walk.values(), walk.choices()))
        : Optional.empty();
  }

  /** The variables where the goal is to hold. */
  public Map<String, Value> state() {
    return state(condition.point().names());
  }

  /** The variables at the head of the last loop, or at the start if there is none. */
  public Map<String, Value> stateAtLastLoop() {
    return condition.point().lastLoop().isEmpty()
        ? unknowns
        : state(condition.point().atLastLoop());
  }

  public Map<String, Value> state(Map<String, Expr.Variable> names) {
    Map<String, Value> state = new HashMap<>();
    names.forEach(
        (variable, name) ->
            Optional.ofNullable(values.get(name.name()))
                .ifPresent(value -> state.put(variable, value)));
    return state;
  }
}
