/** The tree that every module shares: immutable, sorted, and the same for every spelling. */
@NullMarked
package hoare.syntax;

import org.jspecify.annotations.NullMarked;
