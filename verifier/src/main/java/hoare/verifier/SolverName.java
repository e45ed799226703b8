package hoare.verifier;

import java.util.Locale;

/** The solvers. {@code toString} gives the name that {@code --solver} takes. */
public enum SolverName {
  /** The strongest. Where its native library cannot be loaded, Princess stands in. */
  Z3,
  /** Pure Java. Linear arithmetic and arrays, without quantifiers. */
  SMTINTERPOL,
  /** Pure Java. It also tries quantifiers and products. */
  PRINCESS;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
