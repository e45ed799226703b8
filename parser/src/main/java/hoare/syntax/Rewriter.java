package hoare.syntax;

import hoare.syntax.Command.Assert;
import hoare.syntax.Command.Assertion;
import hoare.syntax.Command.Assign;
import hoare.syntax.Command.Assume;
import hoare.syntax.Command.Choice;
import hoare.syntax.Command.If;
import hoare.syntax.Command.Output;
import hoare.syntax.Command.Read;
import hoare.syntax.Command.Sequence;
import hoare.syntax.Command.Skip;
import hoare.syntax.Command.Star;
import hoare.syntax.Command.Test;
import hoare.syntax.Command.While;
import java.util.List;
import java.util.function.UnaryOperator;

/** Copies a command. A subclass overrides the cases that it wants changed. */
public class Rewriter implements Command.Visitor<Command> {
  /** One that makes the same change to every term, condition and assertion. */
  public static Rewriter ofExpressions(UnaryOperator<Expr> change) {
    return new Rewriter() {
      @Override
      protected Expr term(Expr term) {
        return change.apply(term);
      }

      @Override
      protected Expr formula(Expr formula) {
        return change.apply(formula);
      }
    };
  }

  /** Rewrites a term or target. */
  protected Expr term(Expr term) {
    return term;
  }

  /** Rewrites a condition or an assertion. */
  protected Expr formula(Expr formula) {
    return formula;
  }

  private List<Expr> terms(List<Expr> terms) {
    return terms.stream().map(this::term).toList();
  }

  private List<Expr> formulas(List<Expr> formulas) {
    return formulas.stream().map(this::formula).toList();
  }

  private List<Command> commands(List<Command> commands) {
    return commands.stream().map(command -> command.accept(this)).toList();
  }

  @Override
  public Command visit(Skip skip) {
    return skip;
  }

  @Override
  public Command visit(Assign assign) {
    return new Assign(terms(assign.targets()), terms(assign.values()), assign.origin());
  }

  @Override
  public Command visit(Read read) {
    return new Read(term(read.target()), read.origin());
  }

  @Override
  public Command visit(Output output) {
    return new Output(term(output.value()), output.origin());
  }

  @Override
  public Command visit(Sequence sequence) {
    return Command.sequence(commands(sequence.parts()), sequence.origin());
  }

  @Override
  public Command visit(If conditional) {
    return new If(
        formula(conditional.condition()),
        conditional.then().accept(this),
        conditional.otherwise().accept(this),
        conditional.origin());
  }

  @Override
  public Command visit(While loop) {
    return new While(
        formula(loop.condition()),
        formulas(loop.invariants()),
        terms(loop.variant()),
        loop.body().accept(this),
        loop.origin());
  }

  @Override
  public Command visit(Assume assume) {
    return new Assume(formula(assume.formula()), assume.origin());
  }

  @Override
  public Command visit(Assert check) {
    return new Assert(formula(check.formula()), check.origin());
  }

  @Override
  public Command visit(Assertion assertion) {
    return new Assertion(formula(assertion.formula()), assertion.origin());
  }

  @Override
  public Command visit(Test test) {
    return new Test(formula(test.condition()), test.origin());
  }

  @Override
  public Command visit(Choice choice) {
    return new Choice(commands(choice.parts()), choice.origin());
  }

  @Override
  public Command visit(Star loop) {
    return new Star(
        formulas(loop.invariants()),
        terms(loop.variant()),
        loop.body().accept(this),
        loop.origin());
  }

  @Override
  public Command visit(Command.Label label) {
    return label;
  }

  @Override
  public Command visit(Command.Goto jump) {
    return jump;
  }
}
