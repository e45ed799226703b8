package hoare.syntax;

import hoare.parser.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A function or predicate of the user's. Its span is its name.
 *
 * @param domain its {@code requires} clause. Once sorts are known, the body has it too
 * @param measure the components of its {@code decreases} clause, if it has one
 */
public record Definition(
    String name,
    List<Expr.Variable> parameters,
    Expr body,
    Optional<Expr> domain,
    List<Expr> measure,
    Origin origin) {
  /** Every outermost expression. */
  public List<Expr> expressions() {
    return Stream.of(Stream.of(body), domain.stream(), measure.stream())
        .flatMap(all -> all)
        .toList();
  }

  /**
   * The same function, but with no value where the condition is false. A predicate is false there.
   */
  public Definition restrictedTo(Expr condition) {
    Expr none =
        switch (body.sort()) {
          case TRUTH -> Expr.Literal.FALSE;
          case SEQUENCE -> Expr.Apply.of(Operator.TAIL, Expr.Apply.of(Operator.SEQUENCE));
          case NUMBER, ARRAY, MATRIX ->
              Expr.Apply.of(Operator.HEAD, Expr.Apply.of(Operator.SEQUENCE));
        };
    return new Definition(
        name,
        parameters,
        Expr.Apply.of(Operator.IF, condition, body, none),
        domain,
        measure,
        origin);
  }

  /** The condition that {@link #restrictedTo} was given. */
  public Optional<Expr> restriction() {
    return body.is(Operator.IF) && body.span().equals(Span.NONE)
        ? Optional.of(body.operand(0))
        : Optional.empty();
  }

  public Expr writtenBody() {
    return restriction().isPresent() ? body.operand(1) : body;
  }

  /** The arguments of a call, by the names of the parameters. */
  public <T> Map<String, T> bind(List<T> arguments) {
    Map<String, T> byName = new HashMap<>();
    arguments.forEach(argument -> byName.put(parameters.get(byName.size()).name(), argument));
    return byName;
  }
}
