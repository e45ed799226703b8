/** Small passes over the tokens that settle spelling, so that the grammar needs no context. */
@NullMarked
package hoare.parser.tokens;

import org.jspecify.annotations.NullMarked;
