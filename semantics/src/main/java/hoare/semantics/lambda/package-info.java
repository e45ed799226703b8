/** A program as a term of the λ metalanguage, which is then reduced. */
@NullMarked
package hoare.semantics.lambda;

import org.jspecify.annotations.NullMarked;
