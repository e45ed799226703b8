/** Prints trees in one spelling, which parses back to the same tree. */
@NullMarked
package hoare.syntax.print;

import org.jspecify.annotations.NullMarked;
