/** What terms and assertions mean in a run. It shares no code with the prover. */
@NullMarked
package hoare.semantics.evaluation;

import org.jspecify.annotations.NullMarked;
