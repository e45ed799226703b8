/**
 * The last pass over the tokens, which decides from its scope what each word and bracket is for.
 */
@NullMarked
package hoare.parser.tokens.roles;

import org.jspecify.annotations.NullMarked;
