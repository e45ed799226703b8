package hoare.verifier.kernel.relations;

import hoare.syntax.Anatomy;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Flow;
import hoare.syntax.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A regular program as an automaton over its tests and its actions. State 0 is the start, and 1 the
 * end.
 */
final class Automaton implements Flow<Integer, Integer> {
  static final int START = 0;
  static final int END = 1;

  /**
   * Something that is true or false of a state.
   *
   * @param exact whether that is the formula's truth as an assertion; if not, it is that a program
   *     evaluates the formula to true without a fault
   */
  record Proposition(Expr formula, boolean exact) {}

  /** Where a state leads. */
  sealed interface Edge {
    int to();
  }

  /** Always open. */
  record Silent(int to) implements Edge {}

  /** Open in the states in which the proposition has this value. */
  record Guarded(Proposition proposition, boolean value, int to) implements Edge {}

  /** A command that may change the state. */
  record Action(Command letter, int to) implements Edge {}

  private final List<List<Edge>> edges = new ArrayList<>();
  private final Predicate<Expr> isTotal;
  private final UnaryOperator<Command> letters;

  /** {@code letters} gives one command for all that do the same. */
  Automaton(Command program, Predicate<Expr> isTotal, UnaryOperator<Command> letters) {
    this.isTotal = isTotal;
    this.letters = letters;
    int start = state();
    int end = state();
    from(program.flow(this, start)).add(new Silent(end));
  }

  List<Edge> from(int state) {
    return edges.get(state);
  }

  private int state() {
    edges.add(new ArrayList<>());
    return edges.size() - 1;
  }

  /** A new state, which the edge leads to. Only a loop has an edge back, to a head of its own. */
  private int along(int from, IntFunction<Edge> edge) {
    int to = state();
    from(from).add(edge.apply(to));
    return to;
  }

  @Override
  public Integer basic(Command.Basic command, Integer from) {
    Anatomy own = Anatomy.of(command);
    if (own.assertedGuard().isPresent()) {
      return along(
          from, to -> new Guarded(new Proposition(own.assertedGuard().get(), true), true, to));
    }
    if (own.guard().isPresent()) {
      return after(from, own.guard().get(), true);
    }
    return command instanceof Command.Skip
        ? from
        : along(from, to -> new Action(letters.apply(command), to));
  }

  @Override
  public Integer row(List<Command> parts, Integer from) {
    int at = from;
    for (Command part : parts) {
      at = part.flow(this, at);
    }
    return at;
  }

  private int after(int from, Optional<? extends Command> command) {
    return command.map(present -> present.flow(this, from)).orElse(from);
  }

  @Override
  public Integer fork(Command command, List<Branch> branches, Integer from) {
    int to = state();
    branches.forEach(
        branch -> from(branch.body().flow(this, after(from, branch.guard()))).add(new Silent(to)));
    return to;
  }

  @Override
  public Integer loop(Command.Loop loop, Integer from) {
    int head = along(from, Silent::new);
    int test = after(head, loop.beforeTest());
    from(loop.body().flow(this, after(test, loop.test(true)))).add(new Silent(head));
    return after(test, loop.test(false));
  }

  /** The state that is reached if the condition evaluates to the value. */
  private int after(int from, Expr condition, boolean value) {
    if (condition.is(Operator.NOT)) {
      return after(from, condition.operand(0), !value);
    }
    if (condition.is(Operator.ANY_TRUTH)) {
      return from;
    }
    Command.Test passed = Command.Test.of(condition, value);
    if (!condition.isPure()) {
      return along(from, to -> new Action(passed, to));
    }
    boolean exact = condition instanceof Expr.Literal || isTotal.test(condition);
    return along(
        from,
        to ->
            exact
                ? new Guarded(new Proposition(condition, true), value, to)
                : new Guarded(new Proposition(passed.condition(), false), true, to));
  }
}
