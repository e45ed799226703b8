package hoare.server.playground;

import hoare.verifier.Draft;
import hoare.verifier.Proof;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A {@link Proof}, with its findings placed. */
record ProofView(
    boolean written,
    List<Proof.Line> lines,
    Optional<Proof.Node> tree,
    Map<String, String> names,
    List<FindingView> findings) {

  /** Nobody could read a higher one, and JSON writers and browsers limit how deep things nest. */
  private static final int HIGHEST_TREE = 100;

  private static boolean fits(Proof.Node node, int height) {
    return height > 0 && node.premises().stream().allMatch(premise -> fits(premise, height - 1));
  }

  static ProofView of(Proof proof, Draft draft) {
    return new ProofView(
        proof.isWritten(),
        proof.lines(),
        proof.tree().filter(root -> fits(root, HIGHEST_TREE)),
        proof.names(),
        FindingView.of(proof.findings(), draft));
  }
}
