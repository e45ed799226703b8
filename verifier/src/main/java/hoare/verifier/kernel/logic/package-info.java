/** The solver's logic: integers, arrays, uninterpreted functions and quantifiers. */
@NullMarked
package hoare.verifier.kernel.logic;

import org.jspecify.annotations.NullMarked;
