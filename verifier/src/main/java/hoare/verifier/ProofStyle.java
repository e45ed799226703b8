package hoare.verifier;

import hoare.syntax.print.LatexDocument;
import java.util.List;

/** How a proof is written. */
public enum ProofStyle {
  /** Assertions between the commands. */
  OUTLINE,
  /** Numbered lines that cite their rules. */
  LINES,
  /** A derivation tree for {@code bussproofs}. */
  LATEX;

  /** One file with the proofs among the results of {@link Hoare#prove}; empty if there is none. */
  public String document(List<Result> results) {
    List<String> proofs = results.stream().flatMap(result -> result.text().stream()).toList();
    return this == LATEX && !proofs.isEmpty()
        ? LatexDocument.of(proofs)
        : String.join("\n", proofs);
  }
}
