package hoare.verifier;

import java.util.Locale;

/** Which redex is next. {@code toString} gives the name that {@code --strategy} takes. */
public enum Strategy {
  /** The leftmost of the outermost. */
  NORMAL,
  /** Arguments before the call. The branches of a conditional and the body of a λ wait. */
  APPLICATIVE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
