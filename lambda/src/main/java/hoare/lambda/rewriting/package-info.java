/** The rules α, β, γ and η, and the strategies that apply them. */
@NullMarked
package hoare.lambda.rewriting;

import org.jspecify.annotations.NullMarked;
