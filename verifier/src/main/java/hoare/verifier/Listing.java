package hoare.verifier;

import java.util.List;
import java.util.Optional;

/**
 * The conditions of one item.
 *
 * @param text absent if one of the findings is an error
 */
public record Listing(
    Optional<String> name, int line, Optional<String> text, List<Finding> findings) {
  /** How conditions are written. */
  public enum Notation {
    TEXT,
    SMT2
  }
}
