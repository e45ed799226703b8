/** What must be proved: the rules of Hoare logic, as labelled conditions. No solver, no I/O. */
@NullMarked
package hoare.vcgen;

import org.jspecify.annotations.NullMarked;
