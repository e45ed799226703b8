package hoare.syntax;

import java.util.List;
import java.util.Optional;

/**
 * An operation on the control flow of a command: the view that the schemas of the rules, {@code
 * wp}, {@code sp} and equivalence share. It carries an argument, such as a postcondition.
 */
public interface Flow<A, R> {
  /** One way through a fork, which is open to the runs that pass its guard. */
  record Branch(Optional<Command.Test> guard, Command body) {}

  R basic(Command.Basic command, A argument);

  R row(List<Command> parts, A argument);

  /** A run takes any one branch that is open to it. */
  R fork(Command command, List<Branch> branches, A argument);

  R loop(Command.Loop loop, A argument);

  default R derived(Command.Derived command, A argument) {
    return command.lowered().flow(this, argument);
  }
}
