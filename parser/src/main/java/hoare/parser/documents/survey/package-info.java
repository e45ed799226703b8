/** Tells the assertions and the code of a page from its prose. */
@NullMarked
package hoare.parser.documents.survey;

import org.jspecify.annotations.NullMarked;
