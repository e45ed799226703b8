/** Infers the sort of every name, and checks names and arrays. */
@NullMarked
package hoare.parser.sorts;

import org.jspecify.annotations.NullMarked;
