/**
 * The rules as a textbook applies them, by substitution. Nothing here is trusted: what it gives is
 * shown to a reader, or goes through the ordinary conditions.
 */
@NullMarked
package hoare.vcgen.calculus;

import org.jspecify.annotations.NullMarked;
