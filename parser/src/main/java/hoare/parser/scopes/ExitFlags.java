package hoare.parser.scopes;

import hoare.parser.phrases.Exit;
import hoare.parser.text.Names;
import hoare.parser.text.Rejection;
import hoare.parser.tree.Sort;
import hoare.syntax.Bare;
import hoare.syntax.Clauses;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.For;
import hoare.syntax.Local;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Repeat;
import hoare.syntax.Rewriter;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Writes {@code break}, {@code continue} and {@code return} out with a local flag. Each way through
 * a body ends by setting it, so no assertion or invariant need mention it. A loop that may be left
 * early tests the flag last, and so keeps at its exit all that is known at the {@code break}.
 */
public final class ExitFlags extends Rewriter {
  private static final int NONE = 0;

  private final Expr.Variable flag;

  private ExitFlags(Command command, Set<String> taken) {
    Set<String> names = LocalScopes.names(Bare.of(command));
    names.addAll(taken);
    flag = Expr.Variable.of(Names.fresh("jump", names), Sort.NUMBER);
  }

  /** The flag gets none of the {@code taken} names. */
  static Command writtenOut(Command body, Set<String> taken) {
    if (Trees.firstJump(body).isEmpty()) {
      return body;
    }
    exits(body)
        .filter(exit -> !isReturn(exit))
        .findFirst()
        .ifPresent(
            stray -> {
              throw new Rejection(
                  stray.span(),
                  "this `"
                      + Exit.as(stray).orElseThrow().word()
                      + "` is in no `while`, `for` or `repeat` loop",
                  "");
            });
    return new ExitFlags(body, taken).going(withoutLastReturns(body));
  }

  private static boolean isReturn(Command command) {
    return Exit.as(command).equals(Optional.of(Exit.RETURN));
  }

  /** A {@code return} with nothing after it needs no flag. */
  private static Command withoutLastReturns(Command command) {
    if (command instanceof Command.Sequence) {
      List<Command> parts = new ArrayList<>(command.parts());
      Command last = parts.remove(parts.size() - 1);
      parts.addAll(isReturn(last) ? List.of() : List.of(withoutLastReturns(last)));
      return Command.sequence(parts, command.origin());
    }
    if (command instanceof Command.If fork) {
      return new Command.If(
          fork.condition(),
          withoutLastReturns(fork.then()),
          withoutLastReturns(fork.otherwise()),
          fork.origin());
    }
    if (command instanceof Local block) {
      return new Local(block.names(), withoutLastReturns(block.body()), block.origin());
    }
    return isReturn(command) ? new Command.Skip(command.origin()) : command;
  }

  /** Those that leave the command, and not just a loop inside it. */
  private static Stream<Command> exits(Command command) {
    return Exit.as(command).isPresent()
        ? Stream.of(command)
        : command.parts().stream()
            .flatMap(ExitFlags::exits)
            .filter(exit -> isReturn(exit) || !(command instanceof Command.While));
  }

  private static boolean breaks(Command body) {
    return exits(body).anyMatch(exit -> Exit.as(exit).orElseThrow() != Exit.CONTINUE);
  }

  private static boolean returns(Command body) {
    return exits(body).anyMatch(ExitFlags::isReturn);
  }

  /** That the loop with this body is to end. */
  private Expr isLeft(Command body) {
    return returns(body) ? is(code(Exit.BREAK)).or(is(code(Exit.RETURN))) : is(code(Exit.BREAK));
  }

  /** After a loop that may return, the flag is still needed. */
  private Command left(Command loop, Command body) {
    return returns(body)
        ? row(loop, when(is(code(Exit.RETURN)).not(), setting(NONE)))
        : scope(loop, loop.origin());
  }

  private static int code(Exit exit) {
    return switch (exit) {
      case BREAK -> 1;
      case CONTINUE -> 2;
      case RETURN -> 3;
    };
  }

  private Command setting(int code) {
    return Command.Assign.of(flag, Expr.Numeral.of(code));
  }

  private Expr is(int code) {
    return flag.equalTo(Expr.Numeral.of(code));
  }

  private static Command row(Command... parts) {
    return Command.sequence(List.of(parts), Origin.NONE);
  }

  private static Command when(Expr condition, Command then) {
    return new Command.If(condition, then, Command.Skip.NOWHERE, Origin.NONE);
  }

  private Command scope(Command body, Origin origin) {
    return new Local(List.of(flag.name()), body, origin);
  }

  /** The command, such that each way through it ends by setting the flag. */
  private Command flagging(Command command) {
    List<Command> parts = Trees.row(command);
    int first = (int) parts.stream().takeWhile(part -> exits(part).findAny().isEmpty()).count();
    List<Command> all = new ArrayList<>(parts.subList(0, first).stream().map(this::part).toList());
    if (first == parts.size()) {
      all.add(setting(NONE));
      return Command.sequence(all, command.origin());
    }
    Command leaving = parts.get(first);
    List<Command> rest = parts.subList(first + 1, parts.size());
    all.add(Exit.as(leaving).map(exit -> setting(code(exit))).orElseGet(() -> inside(leaving)));
    // The shape must not depend on the assertions, or a proof would change its program.
    if (Exit.as(leaving).isEmpty()
        || !rest.stream().allMatch(Command.Assertion.class::isInstance)) {
      all.add(
          when(
              is(NONE),
              rest.isEmpty() ? setting(NONE) : flagging(Command.sequence(rest, Origin.NONE))));
    }
    return Command.sequence(all, command.origin());
  }

  private Command inside(Command leaving) {
    if (leaving instanceof Command.Star) {
      throw Rejection.unsupported(
          leaving.span(),
          "`break`, `continue` and `return` cannot leave `(p)*`",
          "write the loop with `while`");
    }
    if (leaving instanceof Command.Annotated) {
      return part(leaving);
    }
    return leaving.accept(
        new Rewriter() {
          @Override
          protected Command part(Command part) {
            return part.isLeftOutOf(leaving) ? setting(NONE) : flagging(part);
          }
        });
  }

  /** The body of a loop that it does not break out of. */
  private Command going(Command body) {
    return exits(body).findAny().isEmpty() ? part(body) : scope(flagging(body), body.origin());
  }

  private Command untilBreak(
      Expr guard, Command body, Command step, Clauses clauses, Origin origin) {
    Command turn = step instanceof Command.Skip ? flagging(body) : row(flagging(body), step);
    return left(
        new Repeat(
            new Command.If(guard, turn, setting(code(Exit.BREAK)), origin),
            isLeft(body),
            true,
            clauses,
            origin),
        body);
  }

  @Override
  public Command visit(Command.While loop) {
    return breaks(loop.body())
        ? untilBreak(
            loop.condition(), loop.body(), Command.Skip.NOWHERE, loop.clauses(), loop.origin())
        : new Command.While(loop.condition(), going(loop.body()), loop.clauses(), loop.origin());
  }

  @Override
  public Command visit(Command.Derived derived) {
    if (derived instanceof For loop) {
      return breaks(loop.body())
          ? broken(loop)
          : For.of(
              loop.start(),
              loop.condition(),
              loop.step(),
              going(loop.body()),
              loop.clauses(),
              loop.origin());
    }
    if (!(derived instanceof Repeat loop)) {
      return super.visit(derived);
    }
    if (!breaks(loop.body())) {
      return new Repeat(
          going(loop.body()), loop.condition(), loop.until(), loop.clauses(), loop.origin());
    }
    Expr broken = isLeft(loop.body());
    Expr test =
        new Expr.Apply(
            loop.until() ? Operator.OR : Operator.AND,
            List.of(loop.until() ? broken : broken.not(), loop.condition()),
            loop.condition().origin());
    Command turns =
        new Repeat(flagging(loop.body()), test, loop.until(), loop.clauses(), loop.origin());
    return left(turns, loop.body());
  }

  private Command broken(For loop) {
    Command step =
        when(
            isLeft(loop.body()).not(),
            row(Command.sequence(loop.step(), Origin.NONE), setting(NONE)));
    List<Command> all = new ArrayList<>(loop.start());
    all.add(untilBreak(loop.guard(), loop.body(), step, loop.withVariant(), loop.origin()));
    all.addAll(loop.atExit());
    return Command.sequence(all, loop.origin());
  }
}
