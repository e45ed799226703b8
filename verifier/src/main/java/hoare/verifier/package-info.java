/**
 * The released Java API, and nothing else. {@link hoare.verifier.Hoare} takes text and gives
 * results.
 */
@NullMarked
package hoare.verifier;

import org.jspecify.annotations.NullMarked;
