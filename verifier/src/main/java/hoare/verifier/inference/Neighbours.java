package hoare.verifier.inference;

import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.LoopId;
import hoare.syntax.Program;
import hoare.syntax.Rewriter;
import hoare.syntax.Trees;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The assertions beside a loop that may be meant as its invariant.
 *
 * @param before the assertion just before it
 * @param opening the one that opens its body
 * @param isPrecondition whether {@code before} is the triple's own precondition
 */
record Neighbours(Optional<Expr> before, Optional<Expr> opening, boolean isPrecondition) {
  static final Neighbours NONE = new Neighbours(Optional.empty(), Optional.empty(), false);

  /** For each loop that has no invariant clause. */
  static Map<LoopId, Neighbours> in(Program triple) {
    Map<LoopId, Neighbours> found = new HashMap<>();
    Command body = Rewriter.lowered(triple.body());
    Trees.loops(body).forEach(loop -> note(found, loop, Optional.empty(), false));
    note(found, Trees.row(body).get(0), triple.precondition(), true);
    for (Command command : Trees.commands(body)) {
      List<Command> row = Trees.row(command);
      for (int i = 1; i < row.size(); i++) {
        note(found, row.get(i), Trees.assertionAt(row.get(i - 1), false), false);
      }
    }
    return found;
  }

  private static void note(
      Map<LoopId, Neighbours> found,
      Command command,
      Optional<Expr> before,
      boolean isPrecondition) {
    if (command instanceof Command.Loop loop && loop.invariants().isEmpty()) {
      found.put(
          loop.id(),
          new Neighbours(before, Trees.assertionAt(loop.parts().get(0), true), isPrecondition));
    }
  }
}
