/** The entry points: the command line, and what the build makes from it. */
@NullMarked
package hoare.cli;

import org.jspecify.annotations.NullMarked;
