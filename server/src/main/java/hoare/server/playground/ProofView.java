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

  static ProofView of(Proof proof, Draft draft) {
    return new ProofView(
        proof.isWritten(),
        proof.lines(),
        proof.tree(),
        proof.names(),
        FindingView.of(proof.findings(), draft));
  }
}
