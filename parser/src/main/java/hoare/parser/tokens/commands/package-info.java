/** The passes that give each spelling of a command or a procedure the plain tokens. */
@NullMarked
package hoare.parser.tokens.commands;

import org.jspecify.annotations.NullMarked;
