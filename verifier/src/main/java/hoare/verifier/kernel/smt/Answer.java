package hoare.verifier.kernel.smt;

import java.util.Optional;

/**
 * Whether a formula can be satisfied. If it is neither impossible nor has a witness, it is
 * undecided.
 */
public record Answer<T>(boolean impossible, Optional<T> witness) {
  public static <T> Answer<T> unsatisfiable() {
    return new Answer<>(true, Optional.empty());
  }

  public static <T> Answer<T> undecided() {
    return new Answer<>(false, Optional.empty());
  }

  public static <T> Answer<T> of(T witness) {
    return new Answer<>(false, Optional.of(witness));
  }

  public boolean isDecided() {
    return impossible || witness.isPresent();
  }
}
