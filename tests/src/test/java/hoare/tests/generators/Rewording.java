package hoare.tests.generators;

import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Program;
import hoare.syntax.Rewriter;
import hoare.syntax.Trees;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Ways to write a program a little differently, which should not matter to inference. */
public enum Rewording {
  /** Each constant of 10 and more grows by a third. This alone may change what is true. */
  CONSTANTS {
    @Override
    public Program of(Program program) {
      UnaryOperator<Expr> grown =
          everywhere(
              term ->
                  term instanceof Expr.Numeral numeral
                          && numeral.value().compareTo(BigInteger.TEN) >= 0
                      ? Expr.Numeral.of(
                          numeral.value().add(numeral.value().divide(BigInteger.valueOf(3))))
                      : term);
      return program
          .with(program.body().accept(new Rewriter(grown, grown)))
          .between(program.precondition().map(grown), program.postcondition().map(grown));
    }
  },
  /** Neighbouring assignments that do not touch each other's variables change places. */
  ORDER {
    @Override
    public Program of(Program program) {
      return program.with(
          program
              .body()
              .accept(
                  new Rewriter() {
                    @Override
                    public Command visit(Command.Sequence sequence) {
                      List<Command> parts = new ArrayList<>(Trees.row(super.visit(sequence)));
                      int next = 1;
                      while (next < parts.size()) {
                        if (leavesAlone(parts.get(next - 1), parts.get(next))
                            && leavesAlone(parts.get(next), parts.get(next - 1))) {
                          Collections.swap(parts, next - 1, next);
                          next++;
                        }
                        next++;
                      }
                      return Command.sequence(parts, sequence.origin());
                    }
                  }));
    }
  },
  /** {@code a < b} becomes {@code b > a}. */
  MIRRORED {
    @Override
    public Program of(Program program) {
      return tests(
          program,
          test -> Expr.Apply.of(test.operator().mirrored(), test.operand(1), test.operand(0)));
    }
  },
  /** {@code a < b} becomes {@code ¬(a ≥ b)}. */
  NEGATED {
    @Override
    public Program of(Program program) {
      return tests(
          program,
          test ->
              Expr.Apply.of(test.operator().opposite(), test.operand(0), test.operand(1)).not());
    }
  },
  /** {@code a < b} becomes {@code a ≤ b - 1}, and {@code a ≤ b} becomes {@code a < b + 1}. */
  SHIFTED {
    @Override
    public Program of(Program program) {
      return tests(
          program,
          test -> {
            Operator operator = test.operator();
            int shift = operator.holds(0) ? operator.direction() : -operator.direction();
            Expr one = Expr.Numeral.of(1);
            return shift == 0
                ? test
                : Expr.Apply.of(
                    operator.mirrored().opposite(),
                    test.operand(0),
                    shift > 0 ? test.operand(1).plus(one) : test.operand(1).minus(one));
          });
    }
  };

  public abstract Program of(Program program);

  private static boolean leavesAlone(Command command, Command other) {
    return command instanceof Command.Assign
        && command.terms().stream().allMatch(Expr::isPure)
        && Collections.disjoint(Trees.assigned(command), Trees.variables(other));
  }

  private static Program tests(Program program, Function<Expr.Apply, Expr> change) {
    UnaryOperator<Expr> reworded =
        everywhere(
            term ->
                term.comparesNumbers() && term.isPure() ? change.apply((Expr.Apply) term) : term);
    return program.with(program.body().accept(new Rewriter(reworded, UnaryOperator.identity())));
  }

  private static UnaryOperator<Expr> everywhere(UnaryOperator<Expr> change) {
    return term -> change.apply(Trees.mapOperands(term, everywhere(change)));
  }
}
