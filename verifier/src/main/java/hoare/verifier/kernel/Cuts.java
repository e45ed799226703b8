package hoare.verifier.kernel;

import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Cuts a row of commands at intermediate assertions, as rule A.5 does. Each is proved, and is then
 * all that is known of the numbers that were assigned since the last one. The result has every run
 * of the program, so what holds of it holds of the program.
 */
final class Cuts {
  private Cuts() {}

  static Program addTo(Program program, Map<Integer, Expr> cuts) {
    List<Command> row = new ArrayList<>();
    Set<Expr.Variable> assigned = new LinkedHashSet<>();
    int passed = 0;
    for (Command command : Trees.row(program.body())) {
      row.add(command);
      assigned.addAll(Trees.assigned(command));
      Expr fact = cuts.get(++passed);
      if (fact != null) {
        row.add(new Command.Assertion(fact, Origin.NONE));
        assigned.stream()
            .filter(variable -> variable.sort() == Sort.NUMBER)
            .forEach(variable -> row.add(Command.Assign.of(variable, Expr.Apply.of(Operator.ANY))));
        row.add(new Command.Assume(fact, Origin.NONE));
        assigned.clear();
      }
    }
    return program.with(Command.sequence(row, Origin.NONE));
  }
}
