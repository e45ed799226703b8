package hoare.verifier.kernel.logic;

/** The sorts of the solver's logic. */
public enum Type {
  INTEGER,
  BOOLEAN,
  ARRAY
}
