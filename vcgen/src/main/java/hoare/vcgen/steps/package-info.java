/** Cuts a written proof into steps, each with the triples that must be true for it to be right. */
@NullMarked
package hoare.vcgen.steps;

import org.jspecify.annotations.NullMarked;
