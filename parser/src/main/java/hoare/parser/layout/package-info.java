/** Phrases to items and nested commands, by closers, brackets and indentation. */
@NullMarked
package hoare.parser.layout;

import org.jspecify.annotations.NullMarked;
