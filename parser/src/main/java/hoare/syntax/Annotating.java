package hoare.syntax;

import java.util.List;
import java.util.function.Function;

/** Gives each loop of a command other clauses. */
public final class Annotating extends Rewriter {
  private final Function<Command.Loop, List<Expr>> invariants;
  private final Function<Command.Loop, List<Expr>> variant;

  private Annotating(
      Function<Command.Loop, List<Expr>> invariants, Function<Command.Loop, List<Expr>> variant) {
    this.invariants = invariants;
    this.variant = variant;
  }

  /** The functions are given the loops of {@code command} itself. */
  public static Command loops(
      Command command,
      Function<Command.Loop, List<Expr>> invariants,
      Function<Command.Loop, List<Expr>> variant) {
    return command.accept(new Annotating(invariants, variant));
  }

  /** Only the loops without an invariant get one. */
  public static Command bareLoops(Command command, Function<Command.Loop, List<Expr>> invariants) {
    return loops(
        command,
        loop -> loop.invariants().isEmpty() ? invariants.apply(loop) : loop.invariants(),
        Command.Loop::variant);
  }

  @Override
  public Command visit(Command.While loop) {
    return annotated(loop);
  }

  @Override
  public Command visit(Command.Star loop) {
    return annotated(loop);
  }

  private Command annotated(Command.Loop loop) {
    return loop.with(invariants.apply(loop), variant.apply(loop), loop.body().accept(this));
  }
}
