package hoare.verifier;

import hoare.semantics.Transcript;
import hoare.semantics.Value;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * A run of the interpreter, or of a textbook semantics.
 *
 * @param unused the variables of {@code initial} whose first values make no difference
 * @param choices in order: the value of {@code *} as a term, 0 or 1 for {@code *} as a condition
 *     and for each round of {@code (p)*}, and the branch of {@code +}, counted from 1
 * @param last the variables when the run ended
 * @param steps how many commands and conditions it took
 * @param omittedSteps how many steps lie between {@code firstSteps} and {@code lastSteps}
 * @param transcript of a textbook semantics; the steps are then its lines
 * @param difference of a run that tells the sides of {@code ~} apart
 * @param stopped whether it would go on with endless choices, so that a replay must stop where it
 *     does
 */
public record Execution(
    Map<String, Value> initial,
    Set<String> unused,
    List<BigInteger> choices,
    Map<String, Value> last,
    long steps,
    List<Step> firstSteps,
    long omittedSteps,
    List<Step> lastSteps,
    Optional<Transcript> transcript,
    Optional<Difference> difference,
    boolean stopped) {

  public Execution(
      Map<String, Value> initial,
      Set<String> unused,
      List<BigInteger> choices,
      Map<String, Value> last,
      long steps,
      List<Step> firstSteps,
      long omittedSteps,
      List<Step> lastSteps,
      Optional<Transcript> transcript,
      Optional<Difference> difference) {
    this(
        initial,
        unused,
        choices,
        last,
        steps,
        firstSteps,
        omittedSteps,
        lastSteps,
        transcript,
        difference,
        false);
  }

  public Execution(
      Map<String, Value> initial,
      Set<String> unused,
      List<BigInteger> choices,
      Map<String, Value> last,
      long steps,
      List<Step> firstSteps,
      long omittedSteps,
      List<Step> lastSteps) {
    this(
        initial,
        unused,
        choices,
        last,
        steps,
        firstSteps,
        omittedSteps,
        lastSteps,
        Optional.empty(),
        Optional.empty());
  }

  public Execution stoppedThere() {
    return new Execution(
        initial,
        unused,
        choices,
        last,
        steps,
        firstSteps,
        omittedSteps,
        lastSteps,
        transcript,
        difference,
        true);
  }

  /** The first values that matter. */
  public Map<String, Value> start() {
    Map<String, Value> start = new TreeMap<>(initial);
    start.keySet().removeAll(unused);
    return start;
  }

  /** What a command or condition did, in words; or a line of a {@link Transcript}. */
  public record Step(int line, String effect, String rule, int depth) {
    public Step(int line, String effect) {
      this(line, effect, "", 0);
    }
  }
}
