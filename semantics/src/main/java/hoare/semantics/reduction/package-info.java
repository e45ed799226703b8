/** Reduction semantics: terms and commands are rewritten until they are normal forms. */
@NullMarked
package hoare.semantics.reduction;

import org.jspecify.annotations.NullMarked;
