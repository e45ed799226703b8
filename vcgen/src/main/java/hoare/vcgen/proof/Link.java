package hoare.vcgen.proof;

import hoare.parser.text.Span;
import hoare.syntax.Expr;
import java.util.List;
import java.util.Optional;

/**
 * A place where a rule's schema has an assertion, with the ways that lead there.
 *
 * @param forms first what must hold, then other forms in which the proof may say so
 * @param turn of the innermost loop around it
 */
public record Link(Role role, List<Path> paths, List<Expr> forms, Span place, Optional<Turn> turn) {
  /** Whose assertion it is. */
  public enum Role {
    ASSERTION,
    PREMISE,
    /** A written invariant, before the first turn. */
    ENTRY,
    /** The same for one that is taken from the assertion that opens the body. */
    OPENING,
    END_OF_TURN,
    CONCLUSION
  }

  public Expr below() {
    return forms.get(0);
  }
}
