/** Looks for real runs. The solver and chance only propose: each run is made by the interpreter. */
@NullMarked
package hoare.verifier.search;

import org.jspecify.annotations.NullMarked;
