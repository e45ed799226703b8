/** The rules by which two programs are proved equivalent. */
@NullMarked
package hoare.verifier.kernel.relations;

import org.jspecify.annotations.NullMarked;
