/** Gives each local variable a name of its own, and writes out exits and calls. */
@NullMarked
package hoare.parser.scopes;

import org.jspecify.annotations.NullMarked;
