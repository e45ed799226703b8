package hoare.verifier.kernel.logic;

/** The forms of a term. */
public enum Kind {
  NUMERAL,
  /** True if its number is 1. */
  LITERAL,
  /** An uninterpreted function; without arguments, a constant. */
  APPLY,
  /** A bound variable. Its number is its de Bruijn index. */
  BOUND,
  ADD,
  MULTIPLY,
  DIVIDE,
  MOD,
  EQUAL,
  AT_MOST,
  NOT,
  AND,
  OR,
  IF,
  SELECT,
  STORE,
  FORALL,
  /** An array given by a formula for its cells. */
  LAMBDA;

  boolean binds() {
    return this == FORALL || this == LAMBDA;
  }
}
