/** Runs a program. Every counterexample is one of its runs. */
@NullMarked
package hoare.semantics.interpreter;

import org.jspecify.annotations.NullMarked;
