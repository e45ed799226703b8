/** Denotational semantics: each command means a function, and a loop a least fixed point. */
@NullMarked
package hoare.semantics.denotational;

import org.jspecify.annotations.NullMarked;
