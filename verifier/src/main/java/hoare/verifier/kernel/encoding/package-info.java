/** Puts conditions into the solver's logic, with the laws of the functions that they use. */
@NullMarked
package hoare.verifier.kernel.encoding;

import org.jspecify.annotations.NullMarked;
