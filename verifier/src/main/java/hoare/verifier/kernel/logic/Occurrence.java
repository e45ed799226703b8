package hoare.verifier.kernel.logic;

import org.jspecify.annotations.Nullable;

/** A term under so many binders. */
public record Occurrence(Term term, int depth) {
  // Written out: the generated methods are slow to link and to run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Occurrence that && term.equals(that.term) && depth == that.depth;
  }

  @Override
  public int hashCode() {
    return 31 * term.id() + depth;
  }
}
