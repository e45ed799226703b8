/** Writes complete proofs: as an outline, as numbered lines, or as a tree in LaTeX. */
@NullMarked
package hoare.vcgen.derivations;

import org.jspecify.annotations.NullMarked;
