package hoare.verifier.kernel.smt;

import hoare.verifier.kernel.logic.Term;
import java.math.BigInteger;

/** The solver's values for closed terms. It may be wrong about anything that was left open. */
public interface Model {
  BigInteger number(Term term);

  boolean truth(Term term);
}
