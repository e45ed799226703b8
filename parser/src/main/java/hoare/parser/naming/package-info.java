/** Turns each way to name a formula or a program into a {@code let}. */
@NullMarked
package hoare.parser.naming;

import org.jspecify.annotations.NullMarked;
