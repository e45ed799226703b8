package hoare.verifier;

import java.util.Optional;

/**
 * An item of a {@link Draft}.
 *
 * @param index counted from 0
 */
public record Entry(int index, Optional<String> name, Kind kind, Range range) {
  /** What can be asked about it. */
  public enum Kind {
    TRIPLE,
    NUMBERED_PROOF,
    EQUIVALENCE,
    /** With nothing to prove. */
    PROGRAM,
    UNREADABLE
  }
}
