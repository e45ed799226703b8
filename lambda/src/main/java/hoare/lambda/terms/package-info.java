/** The terms of the λ metalanguage, with substitution and printing. */
@NullMarked
package hoare.lambda.terms;

import org.jspecify.annotations.NullMarked;
