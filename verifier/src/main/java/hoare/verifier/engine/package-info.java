/** For each command, the order in which the kernel and the proposers are asked. */
@NullMarked
package hoare.verifier.engine;

import org.jspecify.annotations.NullMarked;
