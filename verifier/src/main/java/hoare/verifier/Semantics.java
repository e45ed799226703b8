package hoare.verifier;

import java.util.Locale;

/** The textbook semantics. {@code toString} gives the name that {@code --semantics} takes. */
public enum Semantics {
  BIG_STEP,
  SMALL_STEP,
  REDUCTION,
  WSKEA,
  STACK,
  DENOTATIONAL,
  CONTINUATION,
  LAMBDA;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
