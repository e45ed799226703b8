package hoare.verifier.kernel.encoding;

import hoare.parser.tree.Sort;
import hoare.verifier.kernel.logic.Term;

/** What an expression means. Where it is not defined, its value is of no account. */
record Meaning(Symbolic value, Term defined) {
  static Meaning of(Symbolic value) {
    return new Meaning(value, value.term().terms().truth(true));
  }

  static Meaning of(Term value) {
    return of(Symbolic.of(value));
  }

  /** Undefined unless the condition holds; a formula is then false instead. */
  Meaning provided(Term condition) {
    return value.sort() == Sort.TRUTH
        ? of(condition.and(value.term()))
        : new Meaning(value, condition.and(defined));
  }
}
