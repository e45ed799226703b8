/** Makes the verdicts that say yes, from the user's item and proposed annotations. */
@NullMarked
package hoare.verifier.kernel;

import org.jspecify.annotations.NullMarked;
