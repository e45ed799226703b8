package hoare.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A command with the assertions around it: a triple if it has both, a bare program if neither.
 *
 * @param total whether it claims total correctness
 * @param definitions the functions that it uses, directly or not, by name
 * @param sizedArrays the arrays whose length it mentions, so that an index can be out of bounds
 */
public record Program(
    Optional<Expr> precondition,
    Command body,
    Optional<Expr> postcondition,
    boolean total,
    Map<String, Definition> definitions,
    Set<String> sizedArrays) {

  public Program with(Command newBody) {
    return new Program(precondition, newBody, postcondition, total, definitions, sizedArrays);
  }

  public Program withSized(Set<String> arrays) {
    return new Program(precondition, body, postcondition, total, definitions, Set.copyOf(arrays));
  }

  public Program between(Optional<Expr> pre, Optional<Expr> post) {
    return new Program(pre, body, post, total, definitions, sizedArrays);
  }

  /** Every outermost expression, in the order of the text. */
  public List<Expr> expressions() {
    List<Expr> all = new ArrayList<>();
    precondition.ifPresent(all::add);
    for (Command command : Trees.commands(body)) {
      all.addAll(command.terms());
      all.addAll(command.assertions());
    }
    postcondition.ifPresent(all::add);
    return all;
  }

  /** The variables that it mentions, in the order of the text. */
  public Set<Expr.Variable> variables() {
    Set<Expr.Variable> all = Trees.freeVariables(expressions());
    all.addAll(Trees.assigned(body));
    return all;
  }

  /** The variables whose values the commands handle, as opposed to the assertions alone. */
  public Set<Expr.Variable> programVariables() {
    List<Expr> terms = Trees.commands(body).stream().flatMap(c -> c.terms().stream()).toList();
    Set<Expr.Variable> all = Trees.freeVariables(terms);
    all.addAll(Trees.assigned(body));
    return all;
  }
}
