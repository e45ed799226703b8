/** What {@link hoare.verifier.Draft} does: it answers an editor. */
@NullMarked
package hoare.verifier.editor;

import org.jspecify.annotations.NullMarked;
