/** Reads spec files: text to tokens, tokens to phrases, phrases to nested and sorted items. */
@NullMarked
package hoare.parser;

import org.jspecify.annotations.NullMarked;
