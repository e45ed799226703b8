/** Infers the types of λ terms. */
@NullMarked
package hoare.lambda.types;

import org.jspecify.annotations.NullMarked;
