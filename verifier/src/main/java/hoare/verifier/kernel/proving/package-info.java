/**
 * Decides conditions. Whatever the solver calls false is checked by the interpreter's evaluator.
 */
@NullMarked
package hoare.verifier.kernel.proving;

import org.jspecify.annotations.NullMarked;
