/** Decides the steps of written proofs, and finds the assertions for proofs that hoare writes. */
@NullMarked
package hoare.verifier.checking;

import org.jspecify.annotations.NullMarked;
