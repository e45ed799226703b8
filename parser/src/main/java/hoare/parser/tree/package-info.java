/** The syntax tree: immutable, sorted, and the same for every spelling. */
@NullMarked
package hoare.parser.tree;

import org.jspecify.annotations.NullMarked;
