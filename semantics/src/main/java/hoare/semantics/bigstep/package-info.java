/** Big-step semantics: a derivation tree for the whole run. */
@NullMarked
package hoare.semantics.bigstep;

import org.jspecify.annotations.NullMarked;
