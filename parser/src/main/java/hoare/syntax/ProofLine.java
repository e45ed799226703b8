package hoare.syntax;

import hoare.parser.text.Span;
import java.util.List;

/**
 * A line of a numbered proof.
 *
 * @param claim its triple; a formula {@code P} stands as {@code {true} skip {P}}
 */
public record ProofLine(
    String number,
    Program claim,
    boolean isFormula,
    ProofRule rule,
    List<String> premises,
    Span span) {
  public ProofLine with(Program newClaim) {
    return new ProofLine(number, newClaim, isFormula, rule, premises, span);
  }
}
