package hoare.semantics.stack;

import hoare.semantics.Transcript;
import hoare.semantics.Value;
import hoare.semantics.textbook.Notes;
import hoare.semantics.textbook.Primitives;
import hoare.semantics.textbook.Shorthand;
import hoare.semantics.textbook.Stacks;
import hoare.semantics.textbook.Statement;
import hoare.semantics.textbook.Store;
import hoare.syntax.Expr;
import java.util.List;
import java.util.function.Supplier;
import org.pcollections.ConsPStack;
import org.pcollections.PStack;

/** Runs stack code on states ⟨stack | store | input | output⟩. */
public final class StackMachine {
  private final Primitives primitives;
  private final Code code;
  private PStack<Value> stack = ConsPStack.empty();
  private Store state;

  private StackMachine(Primitives primitives, Code code) {
    this.primitives = primitives;
    this.code = code;
    state = primitives.start();
  }

  public static Store run(Statement program, Primitives primitives, Notes notes) {
    Code code = new Code(program);
    if (notes.areWanted()) {
      notes.listCode(code.listing());
    }
    StackMachine machine = new StackMachine(primitives, code);
    Supplier<String> first = machine.written();
    notes.add(0, program.source().span(), "", first);
    for (int next = 0; next < code.instructions().size(); ) {
      int address = next;
      code.commandStartingAt(address).ifPresent(primitives::count);
      next = machine.execute(code.instructions().get(address), address + 1);
      Supplier<String> after = machine.written();
      notes.add(
          () ->
              new Transcript.Line(
                  0, address + ": " + code.written(address), after.get(), code.spanOf(address)));
    }
    return machine.state;
  }

  /** Gives the address of the next instruction. */
  private int execute(Instruction instruction, int following) {
    if (instruction instanceof Instruction.Jump jump) {
      return code.addressOf(jump.target());
    }
    if (instruction instanceof Instruction.Branch branch) {
      return primitives.isTrue(pop(1).get(0), branch.condition()) == branch.when()
          ? code.addressOf(branch.target())
          : following;
    }
    if (instruction instanceof Instruction.Push push) {
      Primitives.Valued leaf = primitives.leaf(push.leaf(), state);
      stack = stack.plus(leaf.value());
      state = leaf.state();
    } else if (instruction instanceof Instruction.Operate operate) {
      Value result =
          primitives.operate(operate.operation(), pop(operate.operation().arity()), state);
      stack = stack.plus(result);
    } else {
      Statement simple = ((Instruction.Perform) instruction).simple();
      state = primitives.perform(simple, pop(simple.terms().size()), state);
    }
    return following;
  }

  private List<Value> pop(int count) {
    List<Value> operands = Stacks.top(stack, count);
    stack = stack.subList(count);
    return operands;
  }

  private Supplier<String> written() {
    PStack<Value> values = stack;
    Store now = state;
    return () ->
        "⟨"
            + String.join(
                " | ",
                Shorthand.stack(values, Shorthand::of),
                Shorthand.store(now),
                Shorthand.tape(now, Expr.Variable.INPUT),
                Shorthand.tape(now, Expr.Variable.OUTPUT))
            + "⟩";
  }
}
