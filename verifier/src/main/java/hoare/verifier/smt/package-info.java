/** {@link hoare.verifier.smt.SolverUnavailable}, under its released name. */
@NullMarked
package hoare.verifier.smt;

import org.jspecify.annotations.NullMarked;
