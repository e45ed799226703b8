/** Turns the text of a {@code .lam} file into typed terms, chains and equivalences. */
@NullMarked
package hoare.lambda.reading;

import org.jspecify.annotations.NullMarked;
