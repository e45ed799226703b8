/** Puts what was found into words. */
@NullMarked
package hoare.verifier.report;

import org.jspecify.annotations.NullMarked;
