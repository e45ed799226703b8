package hoare.semantics.stack;

import hoare.semantics.Transcript;
import hoare.semantics.textbook.Machine;
import hoare.semantics.textbook.Notes;
import hoare.semantics.textbook.Primitives;
import hoare.semantics.textbook.Statement;
import hoare.semantics.textbook.Store;
import java.util.Optional;
import java.util.function.Supplier;

/** Runs stack code on states ⟨stack | store | input | output⟩. */
public final class StackMachine {
  private StackMachine() {}

  public static Store run(Statement program, Primitives primitives, Notes notes) {
    Code code = new Code(program);
    if (notes.areWanted()) {
      notes.listCode(code.listing());
    }
    Machine machine = new Machine(primitives);
    notes.add(0, program.source().span(), "", machine.written(() -> ""));
    for (int next = 0; next < code.instructions().size(); ) {
      int address = next;
      code.commandStartingAt(address).ifPresent(primitives::count);
      next =
          execute(code.instructions().get(address), machine)
              .map(code::addressOf)
              .orElse(address + 1);
      Supplier<String> after = machine.written(() -> "");
      notes.add(
          () ->
              new Transcript.Line(
                  0, address + ": " + code.written(address), after.get(), code.spanOf(address)));
    }
    return machine.state();
  }

  /** Gives the target, if it jumps. */
  private static Optional<Object> execute(Instruction instruction, Machine machine) {
    if (instruction instanceof Instruction.Jump jump) {
      return Optional.of(jump.target());
    } else if (instruction instanceof Instruction.Branch branch) {
      return machine.test(branch.condition()) == branch.when()
          ? Optional.of(branch.target())
          : Optional.empty();
    } else if (instruction instanceof Instruction.Push push) {
      machine.load(push.leaf());
    } else if (instruction instanceof Instruction.Operate operate) {
      machine.operate(operate.operation());
    } else {
      machine.perform(((Instruction.Perform) instruction).simple());
    }
    return Optional.empty();
  }
}
