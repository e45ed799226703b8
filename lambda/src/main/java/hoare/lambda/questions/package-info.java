/** Judges written reductions, tells terms apart, and tabulates approximants. */
@NullMarked
package hoare.lambda.questions;

import org.jspecify.annotations.NullMarked;
