package hoare.verifier.smt;

import hoare.verifier.logic.Term;
import java.math.BigInteger;

/** The solver's values for closed terms. It may be wrong about anything that was left open. */
public interface Model {
  BigInteger number(Term term);

  boolean truth(Term term);
}
