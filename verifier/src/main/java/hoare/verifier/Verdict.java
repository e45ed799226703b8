package hoare.verifier;

import java.util.Locale;

/** The answer for one item. {@code toString} gives the word that reports use. */
public enum Verdict {
  /** The solver proved every condition. */
  VERIFIED,
  /** The interpreter broke the spec, from a state that satisfies the precondition. */
  REFUTED,
  /** A condition made from the annotations is false, but no run was found that breaks the spec. */
  UNPROVED,
  /** Time ran out, the solver gave up, or a loop lacks an invariant or a variant. */
  UNKNOWN,
  /** The run ended normally. */
  FINISHED,
  /** An operation or an {@code assert} failed. */
  FAULT,
  /** An {@code assume} or a test was false. */
  BLOCKED,
  /** The run was stopped at a limit. */
  UNFINISHED,
  /** The item could not be read. */
  ERROR;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
