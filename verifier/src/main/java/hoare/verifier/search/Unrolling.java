package hoare.verifier.search;

import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.Rewriter;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.List;

/**
 * Replaces each loop by its first turns, blocking the runs that need more. The result makes the
 * same choices in the same order, and has no loop, so its conditions need no invariant.
 */
public final class Unrolling extends Rewriter {
  private final int turns;
  private final Target target;
  private int loops;

  private Unrolling(int turns, Target target) {
    this.turns = turns;
    this.target = target;
  }

  public static Program of(Program program, int turns, Target target) {
    return program.with(program.body().accept(new Unrolling(turns, target)));
  }

  /** About how many commands the result has. */
  public static double size(Command command, int turns) {
    double inside = command.parts().stream().mapToDouble(part -> size(part, turns)).sum();
    return (command instanceof Command.Loop ? turns : 1) * (1 + inside);
  }

  @Override
  public Command visit(Command.Assertion assertion) {
    return Command.sequence(watch(assertion.assertions()), assertion.origin());
  }

  private List<Command> watch(List<Expr> annotations) {
    return annotations.stream()
        .flatMap(formula -> Trees.conjuncts(formula).stream())
        .filter(target.watched())
        .<Command>map(conjunct -> new Command.Assertion(conjunct, conjunct.origin()))
        .toList();
  }

  @Override
  public Command visit(Command.While loop) {
    return unroll(loop, loop.condition());
  }

  @Override
  public Command visit(Command.Star loop) {
    return unroll(loop, Expr.Apply.of(Operator.ANY_TRUTH));
  }

  private Command unroll(Command.Loop loop, Expr guard) {
    int number = loops++;
    Command body = loop.body().accept(this);
    Origin origin = loop.origin();
    Command rest = new Command.Test(Expr.Apply.of(Operator.NOT, guard), origin);
    for (int turn = turns; ; turn--) {
      List<Command> head = new ArrayList<>(watch(loop.invariants()));
      if (target.endless()) {
        head.addAll(cycleCheck(loop, number, turn));
      }
      head.add(rest);
      if (turn == 0) {
        return Command.sequence(head, origin);
      }
      head.add(0, body);
      rest =
          new Command.If(guard, Command.sequence(head, origin), new Command.Skip(origin), origin);
    }
  }

  /** Asserts that the state differs from a copy, which is renewed after 0, 1, 2, 4, … turns. */
  private static List<Command> cycleCheck(Command.Loop loop, int number, int turn) {
    List<Command> commands = new ArrayList<>();
    List<Expr> same = new ArrayList<>();
    for (Expr.Variable variable : Trees.feedback(loop)) {
      Expr copy =
          new Expr.Variable(variable.name() + " in loop " + number, variable.sort(), Origin.NONE);
      same.add(Expr.Apply.of(Operator.EQUAL, variable, copy));
      if (Integer.bitCount(turn) <= 1) {
        commands.add(new Command.Assign(List.of(copy), List.of(variable), loop.origin()));
      }
    }
    if (turn > 0) {
      commands.add(
          0,
          new Command.Assertion(
              Expr.Apply.of(Operator.NOT, Trees.join(Operator.AND, same)), loop.origin()));
    }
    return commands;
  }
}
