package hoare.verifier.inference;

import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/**
 * The assertions beside a loop that may be meant as its invariant.
 *
 * @param before the assertion just before it
 * @param opening the one that opens its body
 * @param isPrecondition whether {@code before} is the triple's own precondition
 */
record Neighbours(Optional<Expr> before, Optional<Expr> opening, boolean isPrecondition) {
  /** For each loop that has no invariant clause. */
  static IdentityHashMap<Command.Loop, Neighbours> in(Program program) {
    IdentityHashMap<Command.Loop, Neighbours> found = new IdentityHashMap<>();
    for (Command command : Trees.commands(program.body())) {
      if (command instanceof Command.Loop loop && loop.invariants().isEmpty()) {
        found.putIfAbsent(
            loop, new Neighbours(Optional.empty(), formula(first(loop.body())), false));
      }
    }
    precede(found, first(program.body()), program.precondition(), true);
    for (Command command : Trees.commands(program.body())) {
      List<Command> row = Trees.row(command);
      for (int i = 1; i < row.size(); i++) {
        precede(found, row.get(i), formula(row.get(i - 1)), false);
      }
    }
    return found;
  }

  private static void precede(
      IdentityHashMap<Command.Loop, Neighbours> found,
      Command command,
      Optional<Expr> before,
      boolean isPrecondition) {
    if (command instanceof Command.Loop loop && before.isPresent()) {
      found.computeIfPresent(
          loop, (key, known) -> new Neighbours(before, known.opening, isPrecondition));
    }
  }

  private static Command first(Command command) {
    return Trees.row(command).get(0);
  }

  private static Optional<Expr> formula(Command command) {
    return command instanceof Command.Assertion assertion
        ? Optional.of(assertion.formula())
        : Optional.empty();
  }
}
