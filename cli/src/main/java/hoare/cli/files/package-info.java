/** Finds and reads spec files and submissions. */
@NullMarked
package hoare.cli.files;

import org.jspecify.annotations.NullMarked;
