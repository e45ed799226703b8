/** Works out formulas, proofs and hints for a reader. No verdict rests on it. */
@NullMarked
package hoare.vcgen.suggest;

import org.jspecify.annotations.NullMarked;
