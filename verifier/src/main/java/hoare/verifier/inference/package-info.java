/**
 * Finds invariants and variants. It only proposes: what it finds goes through the ordinary
 * conditions.
 */
@NullMarked
package hoare.verifier.inference;

import org.jspecify.annotations.NullMarked;
