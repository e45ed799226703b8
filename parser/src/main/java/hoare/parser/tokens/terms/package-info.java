/** The passes that give each spelling of a symbol, a term or a formula the plain tokens. */
@NullMarked
package hoare.parser.tokens.terms;

import org.jspecify.annotations.NullMarked;
