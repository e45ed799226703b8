/** What programs do and what assertions mean. It shares no evaluation code with the prover. */
@NullMarked
package hoare.semantics;

import org.jspecify.annotations.NullMarked;
