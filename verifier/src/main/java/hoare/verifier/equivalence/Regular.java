package hoare.verifier.equivalence;

import hoare.syntax.Bare;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.FirstValues;
import hoare.syntax.IntRange;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.Rewriter;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Questions about programs as relations, in which only the runs that end normally count. */
final class Regular {
  static final Command SKIP = new Command.Skip(Origin.NONE);

  private Regular() {}

  /** Without what makes no difference to the relation. */
  static Command plain(Command command) {
    return Bare.withClauses(command)
        .accept(
            new Rewriter() {
              @Override
              public Command visit(Command.Read read) {
                return read.asAssignment();
              }

              @Override
              public Command visit(Command.Assert check) {
                return new Command.Assume(check.formula(), check.origin());
              }
            });
  }

  /**
   * The program with logical variables for its first values, after the assumption that they are
   * those.
   */
  static Command withoutOld(Program program, Map<String, Expr.Variable> olds) {
    List<Command> commands = new ArrayList<>();
    olds.forEach(
        (name, old) -> {
          Expr now = new Expr.Variable(name, old.sort(), Origin.NONE);
          commands.add(assumeEqual(old, now));
          if (program.sizedArrays().contains(name)) {
            commands.add(assumeSameLength(old, now));
          }
        });
    commands.add(FirstValues.named(plain(program.body()), olds));
    return sequence(commands);
  }

  static Command assumeSameLength(Expr first, Expr second) {
    return assumeEqual(
        Expr.Apply.of(Operator.LENGTH, first), Expr.Apply.of(Operator.LENGTH, second));
  }

  private static Command assumeEqual(Expr left, Expr right) {
    return new Command.Assume(Expr.Apply.of(Operator.EQUAL, left, right), Origin.NONE);
  }

  static Command sequence(List<Command> commands) {
    return Command.sequence(
        commands.stream().filter(command -> !command.equals(SKIP)).toList(), Origin.NONE);
  }

  static Command test(Expr condition) {
    return new Command.Test(condition, Origin.NONE);
  }

  static Expr not(Expr condition) {
    return Expr.Apply.of(Operator.NOT, condition);
  }

  static boolean hasLoop(Command command) {
    return !Trees.loops(command).isEmpty();
  }

  /**
   * The row cut at its commands that hold a loop. Those have the odd places, with the rest between
   * them.
   */
  static List<Command> chunks(Command command) {
    List<Command> chunks = new ArrayList<>();
    List<Command> straight = new ArrayList<>();
    for (Command part : Trees.row(command)) {
      if (hasLoop(part)) {
        chunks.add(sequence(straight));
        chunks.add(part);
        straight.clear();
      } else {
        straight.add(part);
      }
    }
    chunks.add(sequence(straight));
    return chunks;
  }

  /**
   * Whether a program's condition is sure to have a value, and so means what it would as an
   * assertion.
   */
  static boolean isTotal(Expr condition, Program program, Optional<IntRange> range) {
    return range.isEmpty()
        && Trees.expressions(condition).stream().allMatch(part -> isTotalHere(part, program));
  }

  private static boolean isTotalHere(Expr expr, Program program) {
    if (!(expr instanceof Expr.Apply apply)) {
      return !(expr instanceof Expr.Call || expr instanceof Expr.Binding);
    }
    return switch (apply.operator()) {
      case DIVIDE, MOD ->
          apply.operand(1) instanceof Expr.Numeral divisor && divisor.value().signum() != 0;
      case INDEX ->
          Trees.arrayOf(apply.operand(0))
              .filter(name -> !program.sizedArrays().contains(name))
              .isPresent();
      case POWER, FACTORIAL, HEAD, TAIL, OLD, READ, READ_TRUTH, ANY, ANY_TRUTH -> false;
      default -> true;
    };
  }
}
