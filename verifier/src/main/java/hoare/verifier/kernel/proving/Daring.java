package hoare.verifier.kernel.proving;

/** How far a probe goes with a formula that is not linear. */
public enum Daring {
  /** A few rounds of linearisation, and no search for a model. */
  BRIEF,
  /** All that cannot stall. */
  CAREFUL,
  /**
   * Z3's own arithmetic too. It stalls in looking for models, so the goal should be likely to hold.
   */
  BOLD
}
