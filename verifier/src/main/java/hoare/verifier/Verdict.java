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

  /** Every step of the written proof is right. */
  ACCEPTED,
  /** A step of the written proof is wrong, or it proves something other than the task. */
  REJECTED,
  /** What was asked for is in the result's text. */
  WRITTEN,
  /** The run ended normally. */
  FINISHED,
  /** An operation or an {@code assert} failed. */
  FAULT,
  /** An {@code assume} or a test was false. */
  BLOCKED,
  /** The run was stopped at a limit. */
  UNFINISHED,
  /** The item was not decided. {@link Result#reason} says why. */
  UNKNOWN,
  /** The item could not be read. */
  ERROR,
  /** The two sides of {@code ~} are proved to have the same final states, from every state. */
  EQUIVALENT,
  /** From one state, a side has a final state that the other lacks. */
  DIFFERENT;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
