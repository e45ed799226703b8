package hoare.vcgen.proof;

import hoare.syntax.Expr;
import hoare.syntax.ProofRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A derivation in words, with short names for its long formulas and commands.
 *
 * @param meanings each name with its text, which uses only earlier names
 */
public record ProofTree(Node root, Map<String, String> meanings) {
  /** In characters. */
  private static final int LONG_PART = 24;

  /** A triple by its rule, or without one, an implication that is taken as given. */
  public record Node(Optional<ProofRule> rule, String conclusion, List<Node> premises) {}

  /** {@code taken} holds the names to avoid. */
  public static ProofTree of(Derivation proof, boolean total, Set<String> taken) {
    Abbreviations names = new Abbreviations(taken);
    proof.all().stream()
        .filter(part -> part.rule() == ProofRule.WHILE || part.rule() == ProofRule.STAR)
        .forEach(loop -> names.nameIfLonger(LONG_PART / 2, "I", loop.pre()));
    for (Derivation part : proof.all()) {
      names.nameIfLonger(LONG_PART, "P", part.post());
      names.nameIfLonger(LONG_PART, "P", part.pre());
      names.nameIfLonger(LONG_PART, part.command());
    }
    return new ProofTree(node(proof, total, names), names.meanings());
  }

  private static Node node(Derivation proof, boolean total, Abbreviations names) {
    List<Node> row = new ArrayList<>();
    Consumer<Expr> given =
        needed -> row.add(new Node(Optional.empty(), names.printImplication(needed), List.of()));
    proof.implication(true).ifPresent(given);
    proof.premises().forEach(premise -> row.add(node(premise, total, names)));
    proof.implication(false).ifPresent(given);
    return new Node(Optional.of(proof.rule()), names.print(proof, total), row);
  }
}
