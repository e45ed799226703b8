/** Selects an invariant from many conjectures, with questions that have no quantifiers. */
@NullMarked
package hoare.verifier.inference.selection;

import org.jspecify.annotations.NullMarked;
