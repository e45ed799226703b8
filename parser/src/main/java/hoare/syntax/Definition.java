package hoare.syntax;

import java.util.List;
import java.util.stream.Stream;

/**
 * A function or predicate of the user's. Its span is its name.
 *
 * @param measure the components of its {@code decreases} clause, if it has one
 */
public record Definition(
    String name, List<Expr.Variable> parameters, Expr body, List<Expr> measure, Origin origin) {
  /** Every outermost expression, in the order of the text. */
  public List<Expr> expressions() {
    return Stream.concat(Stream.of(body), measure.stream()).toList();
  }
}
