package hoare.verifier.search;

import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.Rewriter;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
    return program.with(new Unrolling(turns, target).part(Rewriter.lowered(program.body())));
  }

  /** About how many commands the result has. */
  public static double size(Command command, int turns) {
    double inside = command.parts().stream().mapToDouble(part -> size(part, turns)).sum();
    return (command instanceof Command.Loop loop
            ? turns + (loop.beforeTest().isPresent() ? 1 : 0)
            : 1)
        * (1 + inside);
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
  protected Command part(Command part) {
    return part instanceof Command.Loop loop ? unroll(loop) : part.accept(this);
  }

  private Command unroll(Command.Loop loop) {
    int number = loops++;
    Expr guard = loop.guard().orElse(Apply.of(Operator.ANY_TRUTH));
    Optional<Command> beforeTest = loop.beforeTest().map(this::part);
    Command body = part(loop.body());
    Origin origin = loop.origin();
    Command rest = Command.Test.of(guard, false);
    for (int turn = turns; ; turn--) {
      List<Command> head = new ArrayList<>(watch(loop.invariants()));
      if (target.endless()) {
        head.addAll(cycleCheck(loop, number, turn));
      }
      beforeTest.ifPresent(head::add);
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
      Expr copy = Expr.Variable.of(variable.name() + " in loop " + number, variable.sort());
      same.add(variable.equalTo(copy));
      if (Integer.bitCount(turn) <= 1) {
        commands.add(new Command.Assign(List.of(copy), List.of(variable), loop.origin()));
      }
    }
    if (turn > 0) {
      commands.add(
          0, new Command.Assertion(Expr.Apply.of(Operator.NOT, Trees.and(same)), loop.origin()));
    }
    return commands;
  }
}
