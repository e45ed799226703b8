/** Looks for a state that tells two programs apart. */
@NullMarked
package hoare.verifier.equivalence;

import org.jspecify.annotations.NullMarked;
