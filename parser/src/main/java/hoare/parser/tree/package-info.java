/** {@link hoare.parser.tree.Sort}, under the name by which the released API knows it. */
@NullMarked
package hoare.parser.tree;

import org.jspecify.annotations.NullMarked;
