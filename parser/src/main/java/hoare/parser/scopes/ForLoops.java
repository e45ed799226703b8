package hoare.parser.scopes;

import hoare.parser.phrases.Phrase;
import hoare.parser.text.Names;
import hoare.parser.text.Rejection;
import hoare.parser.tree.Sort;
import hoare.syntax.Anatomy;
import hoare.syntax.Bare;
import hoare.syntax.Command;
import hoare.syntax.Counter;
import hoare.syntax.Expr;
import hoare.syntax.For;
import hoare.syntax.Local;
import hoare.syntax.Origin;
import hoare.syntax.ProcedureCall;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Gives the header of a {@code for} its body. */
public final class ForLoops {
  private ForLoops() {}

  public static Command of(Phrase header, For empty, Command body) {
    if (header.name().equals(Phrase.COUNTED)) {
      return counted(empty, body);
    }
    For loop =
        For.of(
            empty.start(), empty.condition(), empty.step(), body, empty.clauses(), empty.origin());
    if (!header.name().equals(Phrase.DECLARING)) {
      return loop;
    }
    List<String> names = new ArrayList<>();
    for (Command first : loop.start()) {
      Expr.Variable variable = Trees.variableOf(((Command.Assign) first).targets().get(0));
      if (((Command.Assign) first).values().get(0).mentionsAny(List.of(variable))) {
        throw new Rejection(
            first.span(),
            "`" + variable.name() + "` has no value yet",
            "give the counter another name");
      }
      names.add(variable.name());
    }
    return new Local(names, loop, loop.origin());
  }

  /** A bound that could change is read once, into a variable of its own. */
  private static Command counted(For empty, Command body) {
    Command.Assign first = (Command.Assign) empty.start().get(0);
    Expr.Variable counter = (Expr.Variable) first.targets().get(0);
    requireKept(counter, body);
    Set<Expr.Variable> changed =
        Trees.assigned(
            Command.sequence(
                List.of(first, new Command.Test(empty.condition(), Origin.NONE), body),
                Origin.NONE));
    Set<String> taken =
        LocalScopes.names(Bare.of(Command.sequence(List.of(empty, body), Origin.NONE)));
    List<Expr> bounds =
        new ArrayList<>(List.of(first.values().get(0), empty.condition().operand(1)));
    if (!ProcedureCall.in(body).isEmpty()) {
      // What a call changes is not known yet.
      changed.addAll(Trees.freeVariables(bounds));
    }
    List<Command> start = new ArrayList<>();
    List<String> saved = new ArrayList<>();
    for (int i = 0; i < bounds.size(); i++) {
      if (!Counter.isFixed(bounds.get(i), changed)) {
        saved.add(Names.fresh(counter.name() + (i == 0 ? "_first" : "_last"), taken));
        Expr kept =
            new Expr.Variable(saved.get(saved.size() - 1), Sort.NUMBER, bounds.get(i).origin());
        start.add(new Command.Assign(List.of(kept), List.of(bounds.set(i, kept)), empty.origin()));
      }
    }
    start.add(new Command.Assign(first.targets(), List.of(bounds.get(0)), first.origin()));
    For loop =
        For.of(
            start,
            Trees.withOperands(empty.condition(), List.of(counter, bounds.get(1))),
            empty.step(),
            body,
            empty.clauses(),
            empty.origin());
    return saved.isEmpty() ? loop : new Local(saved, loop, loop.origin());
  }

  /** For the loops that count, once their calls say what they change. */
  static void requireCountersKept(Command root) {
    for (Command command : Trees.commands(root)) {
      // Nobody wrote the step of such a loop, so it has the place of the header.
      if (command instanceof For loop
          && loop.step().size() == 1
          && loop.step().get(0).span().equals(loop.span())) {
        Trees.assigned(loop.step().get(0)).forEach(counter -> requireKept(counter, loop.body()));
      }
    }
  }

  private static void requireKept(Expr.Variable counter, Command body) {
    changes(body, counter)
        .findFirst()
        .ifPresent(
            change -> {
              throw new Rejection(
                  change.span(),
                  "the body of a `for` may not assign its counter `" + counter.name() + "`",
                  "write the loop with `while`; a procedure that has a counter of this name needs `local "
                      + counter.name()
                      + "`");
            });
  }

  private static Stream<Command> changes(Command command, Expr.Variable variable) {
    if (command instanceof Local block && block.names().contains(variable.name())) {
      return Stream.empty();
    }
    return Anatomy.of(command).targets().contains(variable)
        ? Stream.of(command)
        : command.parts().stream().flatMap(part -> changes(part, variable));
  }
}
