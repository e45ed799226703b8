/** Work is counted, not timed: the budget of an item, and the one place that reads the clock. */
@NullMarked
package hoare.verifier.kernel.budget;

import org.jspecify.annotations.NullMarked;
