/** What the textbook semantics take for granted, and so share. */
@NullMarked
package hoare.semantics.textbook;

import org.jspecify.annotations.NullMarked;
