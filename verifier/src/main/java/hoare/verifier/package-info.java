/** The Java API: {@link hoare.verifier.Hoare} takes text and gives results. */
@NullMarked
package hoare.verifier;

import org.jspecify.annotations.NullMarked;
