package hoare.syntax;

import hoare.parser.text.Span;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * {@code left ~ right}. Of two terms, each side assigns its term to {@link #VALUE}.
 *
 * @param span that of the {@code ~}, or of both terms
 */
public record Equivalence(Program left, Program right, boolean ofTerms, Span span)
    implements Content {
  /** No variable of a user's has this name. */
  public static final String VALUE = "the value";

  /** The program that runs either side. Its start states suit both. */
  public Program either() {
    return left.with(new Command.Choice(List.of(left.body(), right.body()), new Origin(span)));
  }

  @Override
  public List<Program> programs() {
    return List.of(left, right);
  }

  @Override
  public Equivalence map(UnaryOperator<Program> change) {
    return new Equivalence(change.apply(left), change.apply(right), ofTerms, span);
  }
}
