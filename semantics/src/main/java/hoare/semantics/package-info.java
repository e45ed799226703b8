/** Values and transcripts, as the released API hands them out. */
@NullMarked
package hoare.semantics;

import org.jspecify.annotations.NullMarked;
