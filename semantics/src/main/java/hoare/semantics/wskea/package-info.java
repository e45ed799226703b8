/** The WSKEA machine: a value stack, a store, a control stack, the input and the output. */
@NullMarked
package hoare.semantics.wskea;

import org.jspecify.annotations.NullMarked;
