package hoare.syntax;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Copies a command. A subclass overrides the cases that it wants changed. */
public class Rewriter implements Command.Visitor<Command> {
  private final UnaryOperator<Expr> terms;
  private final UnaryOperator<Expr> assertions;

  protected Rewriter() {
    this(UnaryOperator.identity(), UnaryOperator.identity());
  }

  /**
   * The first change is made to what the program evaluates, the second to all other expressions.
   */
  public Rewriter(UnaryOperator<Expr> terms, UnaryOperator<Expr> assertions) {
    this.terms = terms;
    this.assertions = assertions;
  }

  /** The command with other clauses for each loop. */
  public static Command ofClauses(Command command, UnaryOperator<Clauses> change) {
    return command.accept(
        new Rewriter() {
          @Override
          protected Clauses clauses(Clauses clauses) {
            return change.apply(clauses);
          }
        });
  }

  /** For a second use of a command, whose loops may need other invariants. */
  public static Command withNewLoops(Command command) {
    return ofClauses(command, own -> new Clauses(new LoopId(), own.invariants(), own.variant()));
  }

  /** The same in core commands alone. */
  public static Command lowered(Command command) {
    return inCore(command, Command.Derived::lowered);
  }

  /** The same, without the facts that only a proof needs. */
  public static Command plain(Command command) {
    return inCore(command, Command.Derived::plain);
  }

  static Command loweredButCalls(Command command) {
    return inCore(
        command, derived -> derived instanceof ProcedureCall ? derived : derived.lowered());
  }

  /** A command that the lowering gives back stays. */
  private static Command inCore(Command command, Function<Command.Derived, Command> lowering) {
    return command.accept(
        new Rewriter() {
          @Override
          public Command visit(Command.Derived derived) {
            Command lowered = lowering.apply(derived);
            return lowered.equals(derived) ? derived : lowered.accept(this);
          }
        });
  }

  final Expr term(Expr term) {
    return terms.apply(term);
  }

  /** For commands that nobody wrote, which are no parts. */
  final Command expressionsOf(Command command) {
    return command.accept(new Rewriter(terms, assertions));
  }

  /** Rewrites a command that stands inside another. */
  protected Command part(Command part) {
    return part.accept(this);
  }

  protected Clauses clauses(Clauses clauses) {
    return new Clauses(
        clauses.loop(), all(clauses.invariants(), assertions), all(clauses.variant(), assertions));
  }

  private static <T> List<T> all(List<T> nodes, UnaryOperator<T> change) {
    return nodes.stream().map(change).toList();
  }

  @Override
  public Command visit(Command.Skip skip) {
    return skip;
  }

  @Override
  public Command visit(Command.Assign assign) {
    return new Command.Assign(
        all(assign.targets(), terms), all(assign.values(), terms), assign.origin());
  }

  @Override
  public Command visit(Command.Read read) {
    return new Command.Read(term(read.target()), read.origin());
  }

  @Override
  public Command visit(Command.Output output) {
    return new Command.Output(term(output.value()), output.origin());
  }

  @Override
  public Command visit(Command.Assume assume) {
    return new Command.Assume(assertions.apply(assume.formula()), assume.origin());
  }

  @Override
  public Command visit(Command.Test test) {
    return new Command.Test(term(test.condition()), test.origin());
  }

  @Override
  public Command visit(Command.Assert check) {
    return new Command.Assert(assertions.apply(check.formula()), check.rule(), check.origin());
  }

  @Override
  public Command visit(Command.Assertion assertion) {
    return new Command.Assertion(assertions.apply(assertion.formula()), assertion.origin());
  }

  @Override
  public Command visit(Command.Sequence sequence) {
    return Command.sequence(all(sequence.parts(), this::part), sequence.origin());
  }

  @Override
  public Command visit(Command.If fork) {
    return new Command.If(
        term(fork.condition()), part(fork.then()), part(fork.otherwise()), fork.origin());
  }

  @Override
  public Command visit(Command.Choice choice) {
    return new Command.Choice(all(choice.parts(), this::part), choice.origin());
  }

  @Override
  public Command visit(Command.While loop) {
    return new Command.While(
        loop.beforeTest().map(this::part),
        term(loop.condition()),
        part(loop.body()),
        clauses(loop.clauses()),
        loop.rule(),
        loop.origin());
  }

  @Override
  public Command visit(Command.Star loop) {
    return loop.with(clauses(loop.clauses()), this::part);
  }

  @Override
  public Command visit(Command.Label label) {
    return label;
  }

  @Override
  public Command visit(Command.Goto jump) {
    return jump;
  }

  @Override
  public Command visit(Command.Derived derived) {
    return derived.rewritten(this);
  }
}
