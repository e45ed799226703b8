/** Tokens to phrases: simple commands, assertions, and the parts of compound commands. */
@NullMarked
package hoare.parser.phrases;

import org.jspecify.annotations.NullMarked;
