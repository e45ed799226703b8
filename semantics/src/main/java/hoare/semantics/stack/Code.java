package hoare.semantics.stack;

import static java.util.Objects.requireNonNull;

import hoare.parser.text.Span;
import hoare.semantics.Value;
import hoare.semantics.stack.Instruction.Branch;
import hoare.semantics.stack.Instruction.Jump;
import hoare.semantics.stack.Instruction.Operate;
import hoare.semantics.stack.Instruction.Perform;
import hoare.semantics.stack.Instruction.Push;
import hoare.semantics.textbook.Expression;
import hoare.semantics.textbook.Statement;
import hoare.syntax.Expr;
import hoare.syntax.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** A program compiled to stack code: each term in postorder, and jumps for the control flow. */
final class Code {
  private static final int MAX_LISTED = 5_000;

  private final List<Instruction> instructions = new ArrayList<>();
  private final Map<Object, Integer> addresses = new HashMap<>();

  /** The commands, by the address of their first instruction. */
  private final NavigableMap<Integer, Statement> commands = new TreeMap<>();

  Code(Statement program) {
    compile(program);
  }

  List<Instruction> instructions() {
    return instructions;
  }

  int addressOf(Object target) {
    return requireNonNull(addresses.get(target));
  }

  Optional<Statement> commandStartingAt(int address) {
    return Optional.ofNullable(commands.get(address));
  }

  Span spanOf(int address) {
    return requireNonNull(commands.floorEntry(address)).getValue().source().span();
  }

  private void place(Object target) {
    addresses.put(target, instructions.size());
  }

  private void compile(Statement c) {
    switch (c.kind()) {
      case SKIP -> {}
      case SEQUENCE -> c.parts().forEach(this::compile);
      case ASSIGN, OUTPUT, CHECK -> {
        commands.put(instructions.size(), c);
        c.terms().forEach(this::compile);
        instructions.add(new Perform(c));
      }
      case IF -> {
        commands.put(instructions.size(), c);
        conditional(c.condition(), () -> compile(c.part(0)), () -> compile(c.part(1)));
      }
      case WHILE -> {
        Object head = new Object();
        Object end = new Object();
        place(head);
        commands.put(instructions.size(), c);
        branch(false, c.condition(), end);
        compile(c.part(0));
        instructions.add(new Jump(head));
        place(end);
      }
      case LABEL -> place(c.label());
      case GOTO -> {
        commands.put(instructions.size(), c);
        instructions.add(new Jump(c.label()));
      }
      case CHOICE, STAR -> throw new IllegalArgumentException("a choice has no code");
    }
  }

  private void compile(Expression t) {
    switch (t.kind()) {
      case CONSTANT, VARIABLE, READ, ANY, MATHEMATICS, FORMULA -> instructions.add(new Push(t));
      case OPERATION, ADDRESS -> {
        t.operands().forEach(this::compile);
        instructions.add(new Operate(t));
      }
      case CONDITIONAL ->
          conditional(t.operand(0), () -> compile(t.operand(1)), () -> compile(t.operand(2)));
      case CONNECTIVE -> {
        boolean early = t.whenStopped().equals(new Value.Truth(true));
        Object decided = new Object();
        Object end = new Object();
        branch(t.stopsAt(), t.operand(0), decided);
        branch(early, t.operand(1), decided);
        push(!early);
        instructions.add(new Jump(end));
        place(decided);
        push(early);
        place(end);
      }
    }
  }

  private void push(boolean truth) {
    instructions.add(
        new Push(new Expression(Expression.Kind.CONSTANT, new Expr.Literal(truth, Origin.NONE))));
  }

  private void branch(boolean when, Expression condition, Object target) {
    compile(condition);
    instructions.add(new Branch(when, condition, target));
  }

  private void conditional(Expression condition, Runnable then, Runnable otherwise) {
    Object second = new Object();
    Object end = new Object();
    branch(false, condition, second);
    then.run();
    instructions.add(new Jump(end));
    place(second);
    otherwise.run();
    place(end);
  }

  String written(int address) {
    return instructions.get(address).written(this::addressOf);
  }

  /** A line for each command and each target of a jump, with the address at which it starts. */
  List<String> listing() {
    Set<Integer> targets = new HashSet<>(addresses.values());
    List<String> lines = new ArrayList<>();
    for (int address = 0; address < Math.min(instructions.size(), MAX_LISTED); address++) {
      if (commands.containsKey(address) || targets.contains(address)) {
        lines.add(address + ": " + written(address));
      } else {
        lines.add(lines.remove(lines.size() - 1) + "; " + written(address));
      }
    }
    lines.add(instructions.size() > MAX_LISTED ? "…" : instructions.size() + ": (end)");
    return lines;
  }
}
