/** The row of tokens that the passes work on, and the words and types that it may hold. */
@NullMarked
package hoare.parser.tokens.row;

import org.jspecify.annotations.NullMarked;
