/** Continuation semantics: a command is given the rest of the program, and so can jump. */
@NullMarked
package hoare.semantics.continuation;

import org.jspecify.annotations.NullMarked;
