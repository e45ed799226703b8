package hoare.parser.scopes;

import hoare.parser.phrases.Exit;
import hoare.syntax.Anatomy;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.For;
import hoare.syntax.Origin;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.List;

/** Whether a run may read a variable before it has assigned it. */
final class FirstUse {
  private final Expr.Variable variable;
  private boolean read;

  private FirstUse(Expr.Variable variable) {
    this.variable = variable;
  }

  static boolean mayRead(Command command, Expr.Variable variable) {
    FirstUse use = new FirstUse(variable);
    use.assigns(command);
    return use.read;
  }

  /** Whether each run that gets through has assigned it. A jump may land anywhere. */
  private boolean assigns(Command command) {
    Anatomy own = Anatomy.of(command);
    List<Expr> evaluated = new ArrayList<>(own.terms());
    own.targets().stream().filter(variable::equals).forEach(evaluated::remove);
    own.assertedGuard().ifPresent(evaluated::add);
    boolean reads = Trees.freeVariables(evaluated).contains(variable);
    if (command instanceof Command.Loop loop) {
      // A `continue` or `break` may leave the part before the test early.
      boolean first =
          loop.beforeTest()
              .map(part -> assigns(part) && Trees.firstJump(part).isEmpty())
              .orElse(false);
      read |= reads && !first;
      if (!first) {
        assigns(loop.body());
      }
      return first;
    }
    read |= reads || (command instanceof Command.Goto && Exit.as(command).isEmpty());
    if (command instanceof For loop && Trees.firstJump(loop.body()).isPresent()) {
      read |=
          Trees.variables(Command.sequence(loop.step(), Origin.NONE)).contains(variable)
              && !Trees.assigned(Command.sequence(loop.start(), Origin.NONE)).contains(variable);
    }
    if (command instanceof Command.Sequence || command instanceof Command.Derived) {
      return command.parts().stream().anyMatch(this::assigns);
    }
    return command.parts().isEmpty()
        ? own.targets().contains(variable)
        : command.parts().stream().filter(this::assigns).count() == command.parts().size();
  }
}
