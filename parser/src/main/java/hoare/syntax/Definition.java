package hoare.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  /** The arguments of a call, by the names of the parameters. */
  public <T> Map<String, T> bind(List<T> arguments) {
    Map<String, T> byName = new HashMap<>();
    arguments.forEach(argument -> byName.put(parameters.get(byName.size()).name(), argument));
    return byName;
  }
}
