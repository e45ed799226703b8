/**
 * Proposes invariants for loops without an {@code invariant} clause. The proof checks each anew.
 */
@NullMarked
package hoare.verifier.invariants;

import org.jspecify.annotations.NullMarked;
