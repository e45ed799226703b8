package hoare.verifier;

import java.util.Locale;

/** Why a verdict is {@link Verdict#UNKNOWN}. {@code toString} gives the word that reports use. */
public enum Reason {
  /** The budget ran out, so more {@linkplain Options#withEffort effort} may decide the item. */
  EFFORT,
  /** The clock ended some of the work, so the result depends on the machine. */
  CLOCK,
  /** More effort would give the same result. The findings say what may help. */
  INCOMPLETE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
