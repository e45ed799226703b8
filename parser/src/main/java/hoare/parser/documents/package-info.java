/** Finds the items in LaTeX, Markdown and prose. */
@NullMarked
package hoare.parser.documents;

import org.jspecify.annotations.NullMarked;
