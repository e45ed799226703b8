/** Conjectures about arrays, from the text of a program and from its runs. */
@NullMarked
package hoare.verifier.inference.arrays;

import org.jspecify.annotations.NullMarked;
