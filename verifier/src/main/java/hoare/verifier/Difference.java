package hoare.verifier;

import hoare.semantics.Value;
import java.util.List;
import java.util.Map;

/**
 * What the two sides of {@code ~} do from one state.
 *
 * @param witness the side that has a final state which the other lacks
 */
public record Difference(Side witness, Behaviour left, Behaviour right) {
  /**
   * What one side does.
   *
   * @param outcome {@code finished}, {@code fault}, {@code blocked} or {@code diverges}; or {@code
   *     excluded} if all that is known is that it cannot end as the witness does
   * @param finals of the witness, the final state in question; of the other, some that it has
   */
  public record Behaviour(String outcome, String description, List<Map<String, Value>> finals) {}
}
