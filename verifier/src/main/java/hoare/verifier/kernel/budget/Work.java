package hoare.verifier.kernel.budget;

/** What is counted besides runs and evaluations, each with its price in the interpreter's steps. */
public enum Work {
  /** One of Z3's resource units. */
  RESOURCE_UNIT(32),
  /** One of those that its Horn solver uses. */
  HORN_UNIT(64),
  /** Setting a solver up. */
  PROVER(200_000),
  /** Putting a question to a solver that is set up. */
  QUESTION(15_000),
  /** Handing the solver one term of a formula. */
  TERM_SHOWN(200),
  /** Making a term of the solver's logic, or finding it made. */
  TERM_MADE(40),
  /** Applying the rules to one command or expression. */
  SYMBOL(30),
  /** Making a start state. */
  TEST(500),
  /** Making one candidate for an invariant, or for a simpler state. */
  CANDIDATE(2_000);

  private final long steps;

  Work(long steps) {
    this.steps = steps;
  }

  public long steps() {
    return steps;
  }
}
