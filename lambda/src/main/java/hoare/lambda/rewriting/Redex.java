package hoare.lambda.rewriting;

import hoare.lambda.terms.LambdaTerm;

/** One use of a rule: a part of a term, where it stands, and what takes its place. */
public record Redex(Rule rule, Hole place, LambdaTerm term, LambdaTerm contractum) {
  /** The rules of the calculus. */
  public enum Rule {
    /** Renames a bound variable. */
    ALPHA("α"),
    /** Puts an argument in for a parameter. */
    BETA("β"),
    /** Computes with constants. */
    GAMMA("γ"),
    /** Takes {@code λx. t x} to {@code t}. */
    ETA("η");

    private final String letter;

    Rule(String letter) {
      this.letter = letter;
    }

    @Override
    public String toString() {
      return letter;
    }
  }

  /** The whole term after the step. */
  public LambdaTerm result() {
    return place.around(contractum);
  }
}
