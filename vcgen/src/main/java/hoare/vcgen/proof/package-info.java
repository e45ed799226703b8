/** The proof graph: its readers, the schemas by which its nodes are judged, and its printers. */
@NullMarked
package hoare.vcgen.proof;

import org.jspecify.annotations.NullMarked;
