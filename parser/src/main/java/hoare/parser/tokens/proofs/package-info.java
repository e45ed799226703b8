/** The pass for what stands beside a proof: numbers, labels, cited rules and remarks. */
@NullMarked
package hoare.parser.tokens.proofs;

import org.jspecify.annotations.NullMarked;
