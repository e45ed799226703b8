/** Small-step semantics: one transition at a time, and the transition system. */
@NullMarked
package hoare.semantics.smallstep;

import org.jspecify.annotations.NullMarked;
