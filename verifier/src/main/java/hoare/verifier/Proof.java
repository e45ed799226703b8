package hoare.verifier;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The proof of an entry, for display.
 *
 * @param isWritten whether the lines are the user's own, and not a model solution
 * @param lines none if there is no proof
 * @param tree only if the triple is verified
 * @param names what the abbreviations in the tree stand for, in order
 * @param findings why a step is wrong, or why there is no proof
 */
public record Proof(
    boolean isWritten,
    List<Line> lines,
    Optional<Node> tree,
    Map<String, String> names,
    List<Finding> findings) {
  /** A line of the outline, with the steps that end in it. */
  public record Line(String text, Optional<Range> source, List<Review.Step> steps) {}

  /** A triple by its rule. An implication, which the solver proves, has an empty rule. */
  public record Node(String rule, String conclusion, List<Node> premises) {}
}
