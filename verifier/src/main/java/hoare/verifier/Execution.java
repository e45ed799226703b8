package hoare.verifier;

import hoare.semantics.Value;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * A run of the interpreter.
 *
 * @param unused the variables of {@code initial} whose first values make no difference
 * @param choices in order: the value of {@code *} as a term, 0 or 1 for {@code *} as a condition
 *     and for each round of {@code (p)*}, and the branch of {@code +}, counted from 1
 * @param last the variables when the run ended
 * @param steps how many commands and conditions it took
 * @param omittedSteps how many steps lie between {@code firstSteps} and {@code lastSteps}
 */
public record Execution(
    Map<String, Value> initial,
    Set<String> unused,
    List<BigInteger> choices,
    Map<String, Value> last,
    long steps,
    List<Step> firstSteps,
    long omittedSteps,
    List<Step> lastSteps) {

  /** The first values that matter. */
  public Map<String, Value> start() {
    Map<String, Value> start = new TreeMap<>(initial);
    start.keySet().removeAll(unused);
    return start;
  }

  /** What a command or condition did, in words. */
  public record Step(int line, String effect) {}
}
