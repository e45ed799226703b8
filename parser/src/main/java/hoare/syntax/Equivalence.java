package hoare.syntax;

import hoare.parser.text.Span;
import java.util.List;

/**
 * {@code left ~ right}. Of two terms, each side assigns its term to {@link #VALUE}.
 *
 * @param span that of the {@code ~}, or of both terms
 */
public record Equivalence(Program left, Program right, boolean ofTerms, Span span) {
  /** No variable of a user's has this name. */
  public static final String VALUE = "the value";

  /** From a program that chooses between the two sides. */
  public static Equivalence of(Program both, boolean ofTerms) {
    List<Command> sides = both.body().parts();
    return new Equivalence(
        both.with(sides.get(0)), both.with(sides.get(1)), ofTerms, both.body().span());
  }
}
