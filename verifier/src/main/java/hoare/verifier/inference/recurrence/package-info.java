/** Finds loops that never end: a recurrent set, and a real run into it. */
@NullMarked
package hoare.verifier.inference.recurrence;

import org.jspecify.annotations.NullMarked;
