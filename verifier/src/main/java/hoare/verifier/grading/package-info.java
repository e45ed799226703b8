/** What {@link hoare.verifier.Task} does: it matches a submission with its task. */
@NullMarked
package hoare.verifier.grading;

import org.jspecify.annotations.NullMarked;
