package hoare.semantics.wskea;

import hoare.parser.text.Span;
import hoare.semantics.Value;
import hoare.semantics.textbook.Expression;
import hoare.semantics.textbook.Machine;
import hoare.semantics.textbook.Notes;
import hoare.semantics.textbook.Primitives;
import hoare.semantics.textbook.Shorthand;
import hoare.semantics.textbook.Statement;
import hoare.semantics.textbook.Store;
import hoare.semantics.wskea.Control.Evaluate;
import hoare.semantics.wskea.Control.Execute;
import hoare.semantics.wskea.Control.Finish;
import hoare.semantics.wskea.Control.Operate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.pcollections.ConsPStack;
import org.pcollections.PStack;

/** The transition function Δ on states ⟨W | S | K | E | A⟩, by cases on the top of K. */
public final class Wskea {
  private final Primitives primitives;

  /** W, S, E and A. */
  private final Machine machine;

  private PStack<Control> control = ConsPStack.empty();

  private Wskea(Primitives primitives) {
    this.primitives = primitives;
    machine = new Machine(primitives);
  }

  public static Store run(Statement program, Primitives primitives, Notes notes) {
    Wskea wskea = new Wskea(primitives);
    wskea.schedule(List.of(new Execute(program)));
    wskea.show("  ", program.source().span(), notes);
    while (!wskea.control.isEmpty()) {
      Control top = wskea.control.get(0);
      wskea.control = wskea.control.subList(1);
      wskea.delta(top);
      wskea.show("→ ", top.span(), notes);
    }
    return wskea.machine.state();
  }

  private void delta(Control top) {
    if (top instanceof Execute execute) {
      takeApart(execute.command());
    } else if (top instanceof Evaluate evaluate) {
      evaluate.opens().ifPresent(primitives::count);
      takeApart(evaluate.term());
    } else if (top instanceof Operate operate) {
      operate(operate.term(), operate.operands());
    } else {
      finish(((Finish) top).command());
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

  private void finish(Statement c) {
    if (c.kind() == Statement.Kind.IF) {
      schedule(List.of(new Execute(c.part(machine.test(c.condition()) ? 0 : 1))));
    } else if (c.kind() != Statement.Kind.WHILE) {
      machine.perform(c);
    } else if (machine.test(c.condition())) {
      schedule(begun(c));
      schedule(List.of(new Execute(c.part(0))));
    }
  }

  private void takeApart(Expression t) {
    switch (t.kind()) {
      case CONSTANT, VARIABLE, READ, ANY, MATHEMATICS, FORMULA -> machine.load(t);
      case OPERATION, ADDRESS -> evaluateThen(t.operands(), new Operate(t, t.arity()));
      case CONNECTIVE, CONDITIONAL -> evaluateThen(List.of(t.operand(0)), new Operate(t, 1));
    }
  }

  private void operate(Expression t, int operands) {
    if (t.kind() == Expression.Kind.CONDITIONAL) {
      schedule(List.of(new Evaluate(t.operand(machine.test(t.operand(0)) ? 1 : 2))));
    } else if (t.kind() != Expression.Kind.CONNECTIVE) {
      machine.operate(t);
    } else if (operands == 2) {
      Value second = new Value.Truth(machine.test(t.operand(1)));
      machine.test(t.operand(0));
      machine.push(second);
    } else if (machine.test(t.operand(0)) == t.stopsAt()) {
      machine.push(t.whenStopped());
    } else {
      machine.push(new Value.Truth(!t.stopsAt()));
      evaluateThen(List.of(t.operand(1)), new Operate(t, 2));
    }
  }

  private void evaluateThen(List<Expression> terms, Control next) {
    control = control.plus(next);
    schedule(terms.stream().<Control>map(Evaluate::new).toList());
  }

  /** Puts the entries on K so that the first is on top. */
  private void schedule(List<Control> entries) {
    for (int i = entries.size() - 1; i >= 0; i--) {
      control = control.plus(entries.get(i));
    }
  }

  private void show(String arrow, Span span, Notes notes) {
    PStack<Control> k = control;
    Supplier<String> state =
        machine.written(() -> " | " + Shorthand.stack(k, entry -> entry.written(notes.names())));
    notes.add(0, span, "", () -> arrow + state.get());
  }
}
