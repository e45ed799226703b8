package hoare.syntax;

import java.util.List;

/**
 * Takes the proof out of a command: the assertions between its parts, its invariants and variants.
 */
public final class Bare extends Rewriter {
  private final boolean keepClauses;

  private Bare(boolean keepClauses) {
    this.keepClauses = keepClauses;
  }

  public static Command of(Command command) {
    return command.accept(new Bare(false));
  }

  /** Keeps the loops' invariants and variants. */
  public static Command withClauses(Command command) {
    return command.accept(new Bare(true));
  }

  @Override
  public Command visit(Command.Assertion assertion) {
    return new Command.Skip(assertion.origin());
  }

  @Override
  public Command visit(Command.Sequence sequence) {
    return Command.sequence(
        sequence.parts().stream()
            .filter(part -> !(part instanceof Command.Assertion))
            .map(part -> part.accept(this))
            .toList(),
        sequence.origin());
  }

  @Override
  protected Clauses clauses(Clauses clauses) {
    return keepClauses ? clauses : new Clauses(clauses.loop(), List.of(), List.of());
  }
}
