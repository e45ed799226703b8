/** Proposes invariants, variants and measures. The kernel checks each like a written one. */
@NullMarked
package hoare.verifier.inference;

import org.jspecify.annotations.NullMarked;
