/**
 * Finds variants: ranking functions by Farkas' lemma, in phases, in pieces and over several turns.
 */
@NullMarked
package hoare.verifier.inference.ranking;

import org.jspecify.annotations.NullMarked;
