package hoare.verifier;

import hoare.verifier.kernel.smt.Backend;
import java.util.Locale;

/** The solvers. {@code toString} gives the name that {@code --solver} takes. */
public enum SolverName {
  /** The strongest. Where its native library cannot be loaded, Princess stands in. */
  Z3,
  /** Pure Java. Linear arithmetic and arrays, without quantifiers. */
  SMTINTERPOL,
  /** Pure Java. It also tries quantifiers and products. */
  PRINCESS;

  Backend backend() {
    return Backend.valueOf(name());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
