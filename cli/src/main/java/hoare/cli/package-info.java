/** The command line: reading files and options, and writing reports. */
@NullMarked
package hoare.cli;

import org.jspecify.annotations.NullMarked;
