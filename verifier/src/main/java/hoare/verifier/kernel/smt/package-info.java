/** The solvers, through JavaSMT. No other package sees it or Z3. */
@NullMarked
package hoare.verifier.kernel.smt;

import org.jspecify.annotations.NullMarked;
