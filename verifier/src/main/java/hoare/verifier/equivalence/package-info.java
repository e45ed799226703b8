/** Proves two programs equivalent, or finds a state that tells them apart. */
@NullMarked
package hoare.verifier.equivalence;

import org.jspecify.annotations.NullMarked;
