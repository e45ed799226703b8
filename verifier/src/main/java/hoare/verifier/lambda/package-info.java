/** Words what is found about λ terms as results. The kernel has no part in it. */
@NullMarked
package hoare.verifier.lambda;

import org.jspecify.annotations.NullMarked;
