package hoare.verifier;

/** How verification conditions are written. */
public enum Notation {
  TEXT,
  SMT2
}
