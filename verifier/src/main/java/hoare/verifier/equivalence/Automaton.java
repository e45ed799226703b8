package hoare.verifier.equivalence;

import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A regular program as an automaton over its tests and its actions. State 0 is the start, and 1 the
 * end.
 */
final class Automaton {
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
    connect(state(), program, state());
  }

  List<Edge> from(int state) {
    return edges.get(state);
  }

  private int state() {
    edges.add(new ArrayList<>());
    return edges.size() - 1;
  }

  /** Adds no edge into {@code from} and none out of {@code to}, so that branches can share both. */
  private void connect(int from, Command command, int to) {
    if (command instanceof Command.Sequence) {
      int at = from;
      for (Command part : command.parts()) {
        int next = state();
        connect(at, part, next);
        at = next;
      }
      from(at).add(new Silent(to));
    } else if (command instanceof Command.Choice) {
      command.parts().forEach(branch -> connect(from, branch, to));
    } else if (command instanceof Command.If conditional) {
      connect(after(from, conditional.condition(), true), conditional.then(), to);
      connect(after(from, conditional.condition(), false), conditional.otherwise(), to);
    } else if (command instanceof Command.Loop loop) {
      Expr guard =
          loop instanceof Command.While guarded
              ? guarded.condition()
              : Expr.Apply.of(Operator.ANY_TRUTH);
      int head = state();
      from(from).add(new Silent(head));
      connect(after(head, guard, true), loop.body(), head);
      from(after(head, guard, false)).add(new Silent(to));
    } else if (command instanceof Command.Test test) {
      from(after(from, test.condition(), true)).add(new Silent(to));
    } else if (command instanceof Command.Assume assume) {
      from(from).add(new Guarded(new Proposition(assume.formula(), true), true, to));
    } else {
      from(from)
          .add(
              command instanceof Command.Skip
                  ? new Silent(to)
                  : new Action(letters.apply(command), to));
    }
  }

  /** A new state, which is reached if the condition evaluates to the value. */
  private int after(int from, Expr condition, boolean value) {
    if (condition.is(Operator.NOT)) {
      return after(from, condition.operands().get(0), !value);
    }
    int to = state();
    Expr passed = value ? condition : Regular.not(condition);
    if (condition.is(Operator.ANY_TRUTH)) {
      from(from).add(new Silent(to));
    } else if (Trees.firstEffect(condition).isPresent()) {
      from(from).add(new Action(Regular.test(passed), to));
    } else if (condition instanceof Expr.Literal || isTotal.test(condition)) {
      from(from).add(new Guarded(new Proposition(condition, true), value, to));
    } else {
      from(from).add(new Guarded(new Proposition(passed, false), true, to));
    }
    return to;
  }
}
