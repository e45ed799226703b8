/** Z3, through JavaSMT. No other package sees either. */
@NullMarked
package hoare.verifier.smt;

import org.jspecify.annotations.NullMarked;
