package hoare.verifier;

import java.util.List;
import java.util.Optional;

/**
 * The steps of a written proof, from the top.
 *
 * @param triple whether the triple itself is {@code VERIFIED}, {@code REFUTED} or {@code UNKNOWN};
 *     absent if that was not asked
 */
public record Review(List<Step> steps, Optional<Verdict> triple) {
  /** What was found out about a step. */
  public enum Mark {
    RIGHT,
    WRONG,
    UNKNOWN
  }

  /** A step, by its lower assertion or its numbered line. */
  public record Step(int line, String rule, Mark mark, String text) {}

  public long rightSteps() {
    return steps.stream().filter(step -> step.mark() == Mark.RIGHT).count();
  }
}
