/** A compiler to stack code, and the machine that runs it. */
@NullMarked
package hoare.semantics.stack;

import org.jspecify.annotations.NullMarked;
