package hoare.semantics.wskea;

import hoare.parser.text.Span;
import hoare.semantics.Value;
import hoare.semantics.textbook.Expression;
import hoare.semantics.textbook.Notes;
import hoare.semantics.textbook.Primitives;
import hoare.semantics.textbook.Shorthand;
import hoare.semantics.textbook.Stacks;
import hoare.semantics.textbook.Statement;
import hoare.semantics.textbook.Store;
import hoare.semantics.wskea.Control.Evaluate;
import hoare.semantics.wskea.Control.Execute;
import hoare.semantics.wskea.Control.Finish;
import hoare.semantics.wskea.Control.Operate;
import hoare.syntax.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pcollections.ConsPStack;
import org.pcollections.PStack;

/** The transition function Δ on states ⟨W | S | K | E | A⟩, by cases on the top of K. */
public final class Wskea {
  private final Primitives primitives;
  private PStack<Value> values = ConsPStack.empty();
  private PStack<Control> control = ConsPStack.empty();

  /** S, E and A. */
  private Store state;

  private Wskea(Primitives primitives) {
    this.primitives = primitives;
    state = primitives.start();
  }

  public static Store run(Statement program, Primitives primitives, Notes notes) {
    Wskea machine = new Wskea(primitives);
    machine.schedule(List.of(new Execute(program)));
    machine.show("  ", program.source().span(), notes);
    while (!machine.control.isEmpty()) {
      Control top = machine.control.get(0);
      machine.control = machine.control.subList(1);
      machine.delta(top);
      machine.show("→ ", top.span(), notes);
    }
    return machine.state;
  }

  private void delta(Control top) {
    if (top instanceof Execute execute) {
      takeApart(execute.command());
    } else if (top instanceof Evaluate evaluate) {
      evaluate.opens().ifPresent(primitives::count);
      takeApart(evaluate.term());
    } else if (top instanceof Operate operate) {
      operate(operate.term(), pop(operate.operands()));
    } else {
      Statement command = ((Finish) top).command();
      finish(command, pop(command.terms().size()));
    }
  }

  private void takeApart(Statement c) {
    switch (c.kind()) {
      case SKIP -> {}
      case SEQUENCE -> schedule(List.of(new Execute(c.part(0)), new Execute(c.part(1))));
      case ASSIGN, OUTPUT, CHECK, IF, WHILE -> schedule(begun(c));
      case CHOICE, STAR, LABEL, GOTO ->
          throw new IllegalArgumentException(c.kind() + " has no rule");
    }
  }

  /** The command's terms and its symbol. It counts as a step when its first term comes up. */
  private static List<Control> begun(Statement c) {
    List<Control> entries = new ArrayList<>();
    c.terms()
        .forEach(
            term ->
                entries.add(
                    new Evaluate(term, entries.isEmpty() ? Optional.of(c) : Optional.empty())));
    entries.add(new Finish(c));
    return entries;
  }

  private void finish(Statement c, List<Value> operands) {
    if (c.kind() == Statement.Kind.IF) {
      schedule(
          List.of(new Execute(c.part(primitives.isTrue(operands.get(0), c.condition()) ? 0 : 1))));
    } else if (c.kind() != Statement.Kind.WHILE) {
      state = primitives.perform(c, operands, state);
    } else if (primitives.isTrue(operands.get(0), c.condition())) {
      schedule(begun(c));
      schedule(List.of(new Execute(c.part(0))));
    }
  }

  private void takeApart(Expression t) {
    switch (t.kind()) {
      case CONSTANT, VARIABLE, READ, ANY, MATHEMATICS, FORMULA -> {
        Primitives.Valued leaf = primitives.leaf(t, state);
        values = values.plus(leaf.value());
        state = leaf.state();
      }
      case OPERATION, ADDRESS -> evaluateThen(t.operands(), new Operate(t, t.arity()));
      case CONNECTIVE, CONDITIONAL -> evaluateThen(List.of(t.operand(0)), new Operate(t, 1));
    }
  }

  private void operate(Expression t, List<Value> operands) {
    if (t.kind() == Expression.Kind.CONDITIONAL) {
      schedule(
          List.of(
              new Evaluate(t.operand(primitives.isTrue(operands.get(0), t.operand(0)) ? 1 : 2))));
    } else if (t.kind() != Expression.Kind.CONNECTIVE) {
      values = values.plus(primitives.operate(t, operands, state));
    } else if (operands.size() == 2) {
      values = values.plus(new Value.Truth(primitives.isTrue(operands.get(1), t.operand(1))));
    } else if (primitives.isTrue(operands.get(0), t.operand(0)) == t.stopsAt()) {
      values = values.plus(t.whenStopped());
    } else {
      values = values.plus(operands.get(0));
      evaluateThen(List.of(t.operand(1)), new Operate(t, 2));
    }
  }

  private void evaluateThen(List<Expression> terms, Control next) {
    control = control.plus(next);
    for (int i = terms.size() - 1; i >= 0; i--) {
      control = control.plus(new Evaluate(terms.get(i)));
    }
  }

  /** Puts the entries on K so that the first is on top. */
  private void schedule(List<Control> entries) {
    for (int i = entries.size() - 1; i >= 0; i--) {
      control = control.plus(entries.get(i));
    }
  }

  private List<Value> pop(int count) {
    List<Value> operands = Stacks.top(values, count);
    values = values.subList(count);
    return operands;
  }

  private void show(String arrow, Span span, Notes notes) {
    PStack<Value> w = values;
    PStack<Control> k = control;
    Store now = state;
    notes.add(
        0,
        span,
        "",
        () ->
            arrow
                + "⟨"
                + String.join(
                    " | ",
                    Shorthand.stack(w, Shorthand::of),
                    Shorthand.store(now),
                    Shorthand.stack(k, entry -> entry.written(notes.names())),
                    Shorthand.tape(now, Expr.Variable.INPUT),
                    Shorthand.tape(now, Expr.Variable.OUTPUT))
                + "⟩");
  }
}
