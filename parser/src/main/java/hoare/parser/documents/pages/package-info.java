/** Writes LaTeX and Markdown as the page shows them, and trees as numbered lines. */
@NullMarked
package hoare.parser.documents.pages;

import org.jspecify.annotations.NullMarked;
