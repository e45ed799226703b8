package hoare.verifier.kernel.logic;

/** The sorts of the solver's logic. */
public enum Type {
  INTEGER,
  BOOLEAN,
  ARRAY,
  /** An array of arrays. */
  MATRIX;

  public boolean hasCells() {
    return this == ARRAY || this == MATRIX;
  }
}
