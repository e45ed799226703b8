/**
 * Decides conditions. Whatever the solver calls false is checked by the interpreter's evaluator.
 */
@NullMarked
package hoare.verifier.proving;

import org.jspecify.annotations.NullMarked;
