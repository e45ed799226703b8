/** Each command with its options. */
@NullMarked
package hoare.cli.commands;

import org.jspecify.annotations.NullMarked;
