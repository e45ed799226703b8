/** Source text, places in it, and what can be said about a place. */
@NullMarked
package hoare.parser.text;

import org.jspecify.annotations.NullMarked;
