/** Writes results, in each format, for a terminal or a file. */
@NullMarked
package hoare.cli.reports;

import org.jspecify.annotations.NullMarked;
