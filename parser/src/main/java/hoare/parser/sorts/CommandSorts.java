package hoare.parser.sorts;

import static java.util.Objects.requireNonNull;

import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Procedure;
import hoare.syntax.ProcedureCall;
import hoare.syntax.Trees;
import java.util.List;
import java.util.Map;

/** What each command demands of the sorts of its own expressions. */
record CommandSorts(Constraints constraints, Map<String, Procedure> procedures)
    implements Command.BasicVisitor<Command> {
  void constrainAll(Command command) {
    if (command instanceof ProcedureCall call) {
      Procedure callee = requireNonNull(procedures.get(call.name()));
      visit(new Command.Assign(List.copyOf(callee.parameters()), call.arguments(), call.origin()));
      visit(new Command.Assign(call.targets(), List.copyOf(callee.results()), call.origin()));
    } else {
      constrain(command);
      command.parts().forEach(this::constrainAll);
    }
  }

  /** All that a compound command evaluates itself is a condition. */
  private void constrain(Command command) {
    if (command instanceof Command.Basic basic) {
      basic.match(this);
      return;
    }
    command.terms().forEach(constraints::expectGuard);
    if (command instanceof Command.Loop loop) {
      expect(loop, loop.invariants(), Sort.TRUTH);
      expect(loop, loop.variant(), Sort.NUMBER);
    }
  }

  private Command expect(Command command, List<Expr> expressions, Sort sort, Sort... others) {
    expressions.forEach(expr -> constraints.expect(expr, sort, others));
    return command;
  }

  private Unknown target(Expr target) {
    if (target.is(Operator.INDEX) && Trees.indices(target).size() == 1) {
      constraints.expect(target.operand(0), Sort.ARRAY);
    }
    return constraints.of(target);
  }

  @Override
  public Command visit(Command.Skip skip) {
    return skip;
  }

  @Override
  public Command visit(Command.Assign assign) {
    for (int i = 0; i < assign.targets().size(); i++) {
      constraints.expect(assign.values().get(i), target(assign.targets().get(i)));
    }
    return assign;
  }

  @Override
  public Command visit(Command.Read read) {
    target(read.target());
    return expect(read, List.of(read.target()), Sort.NUMBER, Sort.TRUTH);
  }

  @Override
  public Command visit(Command.Output output) {
    return expect(output, output.terms(), Sort.NUMBER, Sort.TRUTH, Sort.SEQUENCE);
  }

  @Override
  public Command visit(Command.Assume assume) {
    return expect(assume, assume.assertions(), Sort.TRUTH);
  }

  @Override
  public Command visit(Command.Test test) {
    return expect(test, test.terms(), Sort.TRUTH);
  }

  @Override
  public Command visit(Command.Assert check) {
    return expect(check, check.assertions(), Sort.TRUTH);
  }

  @Override
  public Command visit(Command.Assertion assertion) {
    return expect(assertion, assertion.assertions(), Sort.TRUTH);
  }
}
